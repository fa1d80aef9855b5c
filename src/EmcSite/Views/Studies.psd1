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
    'EmcSite.SiteProject'    = @{
        List = @(
            @{ Property = 'Name' }
            @{ Property = 'Systems'; CountOf = 'system' }
            @{ Property = 'Tables'; Script = '$_.Tables -join ", "' }
            @{
                Property = 'Options'
                Script   = '@($_.Options.GetEnumerator() | ForEach-Object { "-$($_.Key) $($_.Value)" }) -join " "'
            }
            @{ Property = 'TerrainPath'; Script = '$_.TerrainPath -join ", "' }
        )
    }
    'EmcSite.StudyChange'    = @(
        @{ Property = 'Change'; Width = 6; Colour = @{ New = 'Red'; Worse = 'Red'; Better = 'Green'; Gone = 'Green' } }
        @{ Property = 'Subject'; Width = 20 }
        @{ Property = 'Before'; Width = 9; Format = '#,0.#' }
        @{ Property = 'After'; Width = 9; Format = '#,0.#' }
        @{ Property = 'Unit'; Width = 8 }
        @{ Property = 'Description'; Margin = 58; Wrap = $true }
    )
    'EmcSite.SiteLocation'   = @(
        @{ Property = 'Rank'; Width = 4; Format = '0' }
        @{ Property = 'EastM'; Width = 8; Format = '0.#' }
        @{ Property = 'NorthM'; Width = 8; Format = '0.#' }
        @{ Property = 'HeightM'; Width = 7; Format = '0.#' }
        @{ Property = 'AzimuthDeg'; Width = 10; Format = '0.#' }
        @{ Property = 'CoverageKm2'; Width = 11; Format = 'N0' }
        @{ Property = 'ProblemCount'; Width = 12; Format = 'N0' }
        @{ Property = 'Verdict'; Width = 26 }
        @{ Property = 'Candidate' }
    )
    'EmcSite.PlacementMap'   = @{
        List = @(
            @{ Property = 'Summary'; Margin = 22; Bullets = $true }
            @{ Property = 'StepM' }
            @{ Property = 'CandidateCount'; Format = 'N0' }
            @{ Property = 'Cells'; CountOf = 'place' }
            @{ Property = 'Locations'; Margin = 22; Bullets = $true }
        )
    }
    'EmcSite.PlacementCell'  = @(
        @{ Property = 'EastM'; Width = 8; Format = '0.#' }
        @{ Property = 'NorthM'; Width = 8; Format = '0.#' }
        @{ Property = 'HeightM'; Width = 7; Format = '0.#' }
        @{ Property = 'Verdict'; Width = 26 }
        @{ Property = 'Objection'; Width = 12 }
        @{ Property = 'Concerns' }
    )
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
