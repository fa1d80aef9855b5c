@{
    'EmcSite.SiteStudy'      = @{
        List = @(
            @{ Property = 'Name' }
            @{
                Property = 'Verdict'
                Colour   = @{
                    Compatible = 'Green'; CompatibleWithRestrictions = 'Yellow'
                    Incompatible = 'Red'; Incomplete = 'Yellow'
                }
            }
            @{
                Property = 'Causes'; Margin = 22; Bullets = $true
                Script   = @'
$most = 6
foreach ($cause in $_.Causes | Select-Object -First $most) {
    $count = switch ($cause.ProblemCount) { 0 { '' } 1 { ', 1 problem' } default { ', {0:N0} problems' -f $_ } }
    $where = @($cause.Victims | Select-Object -First 2) -join ', '
    if ($cause.Victims.Count -gt 2) { $where += " and $($cause.Victims.Count - 2) more" }
    "$($cause.Title)$(if ($where) { ", at $where" }) ($($cause.Basis)$count)"
}
if ($_.Causes.Count -gt $most) { "And $($_.Causes.Count - $most) more in .Causes." }
'@
            }
            @{ Property = 'ProblemCount'; Format = 'N0' }
            @{ Property = 'Questions'; Margin = 22; Bullets = $true }
            @{ Property = 'Reasons'; Margin = 22; Bullets = $true }
            @{ Property = 'NotAssessed'; Margin = 22; Bullets = $true }
            @{
                Property = 'Recommendations'; Margin = 22; Bullets = $true
                Script   = @'
if ($_.Recommendations.Count -gt 0) {
    $best = $_.Recommendations[0]
    $steps = @("$best" -split '(?<=\.) (?=[A-Z])')
    $steps | Select-Object -First 8
    if ($steps.Count -gt 8) { "And $($steps.Count - 8) more in .Recommendations[0].Action." }
    $left = '{0:N0} problems' -f $best.RemainingCount -replace '^0 ', 'no ' -replace '^1 problems', '1 problem'
    $verdict = "$($best.VerdictAfter)".Replace('WithRestrictions', ' with restrictions').ToLowerInvariant()
    "That leaves $left, and the verdict is then: $verdict."
}
$others = $_.Recommendations.Count - 1
if ($others -eq 1) { 'There is another choice in .Recommendations.' }
if ($others -gt 1) { "There are $others other choices in .Recommendations." }
'@
            }
            @{ Property = 'Uncured'; Margin = 22; Bullets = $true }
            @{ Property = 'AlreadyThere'; Margin = 22; Bullets = $true }
            @{ Property = 'Exposure'; CountOf = 'antenna' }
            @{ Property = 'Standard' }
            @{ Property = 'Assumptions'; CountOf = 'assumption' }
        )
    }
    'EmcSite.Cause'          = @(
        @{ Property = 'Kind'; Width = 17 }
        @{ Property = 'Basis'; Width = 7; Colour = @{ Given = 'Red'; Assumed = 'Yellow' } }
        @{ Property = 'ProblemCount'; Width = 12; Format = 'N0' }
        @{ Property = 'WorstDb'; Width = 7; Format = '0.0' }
        @{ Property = 'Description'; Margin = 49; Wrap = $true }
    )
    'EmcSite.Question'       = @(
        @{ Property = 'Column'; Width = 22 }
        @{ Property = 'Value'; Width = 5; Format = '0.##' }
        @{ Property = 'Unit'; Width = 6 }
        @{ Property = 'Text'; Margin = 38; Wrap = $true }
    )
    'EmcSite.Recommendation' = @(
        @{ Property = 'Kind'; Width = 15 }
        @{ Property = 'ClearedCount'; Width = 12; Format = 'N0' }
        @{ Property = 'RemainingCount'; Width = 14; Format = 'N0' }
        @{
            Property = 'VerdictAfter'; Width = 12
            Script   = '"$($_.VerdictAfter)".Replace("CompatibleWithRestrictions", "Restrictions")'
            Colour   = @{
                Compatible = 'Green'; CompatibleWithRestrictions = 'Yellow'
                Incompatible = 'Red'; Incomplete = 'Yellow'
            }
        }
        @{ Property = 'Action'; Margin = 59; Wrap = $true }
    )
}
