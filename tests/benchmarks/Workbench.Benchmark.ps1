. "$PSScriptRoot/Common.ps1"
. "$root/tests/module/Workbench.ps1"
$WarningPreference = 'Ignore'

# From the request to the answer, which has the verdict and the plan.
function Measure-Edit([string] $Job, [object] $Project) {
    $checksMs = Measure-Median { $Project | Invoke-SiteStudy -NoRecommendation } -Runs 9 -WarmUps 8
    $bench = Open-Bench @{ InputObject = $Project }
    $systems = (Invoke-Bench $bench state).systems
    $row = 0..($systems.Count - 1) | Where-Object { $systems[$_].fields.Status -eq 'Proposed' } | Select-Object -First 1
    foreach ($field in 'EastM', 'HeightM', 'DowntiltDeg', 'PowerW', 'TxFrequencyMHz') {
        $times = foreach ($run in 1..21) {
            $body = @{ row = $row; field = $field; text = "$([double]$systems[$row].fields.$field + 0.05 * $run)" }
            $time = Measure-Command { $answer = (Send-Bench $bench set $body).Result.Content.ReadAsStringAsync().Result }
            if ($answer.StartsWith('{"error"')) { throw $answer }
            $time.TotalMilliseconds
        }
        Write-Figure "One edit of $field, $Job" (Get-Median ($times | Select-Object -Last 11)) 'its checks from scratch' $checksMs
    }
    $bench.Shell.Dispose()
}

$rooftop = "$data/sites/rooftop-full.csv"
if (Test-Path $rooftop) {
    $building = @{ Name = 'Host'; Status = 'Existing'; EastM = 0; NorthM = 0; HeightM = 20; WidthM = 30; LengthM = 20; AzimuthDeg = 0; RoofAccess = 'Occupational'; FloorAccess = 'Public'; RoofLossDb = 15 }
    $study = Invoke-SiteStudy $rooftop -Point "$data/sites/rooftop-points.csv" -NoRecommendation
    Measure-Edit "$($study.Systems.Count) radios" $study.GetProject()
    Measure-Edit 'with their building' ($study | Invoke-SiteStudy -Obstacle $building -NoRecommendation).GetProject()
}
else { 'rooftop-full.csv is not available here.' }

# Among its neighbours the radar is clear nowhere. Alone it is clear everywhere, and each place needs its coverage.
$airBase = (Invoke-SiteStudy "$root/samples/air-base.csv" -TerrainPath "$root/samples/terrain" -NoRecommendation).GetProject()
$sites = [ordered]@{ 'the air base' = $airBase; 'the radar alone' = $airBase.Without('Receiver R', 'Radar Y', 'Radar Z') }
foreach ($job in $sites.Keys) {
    $project = $sites[$job]
    $studyMs = Measure-Median { $project | Invoke-SiteStudy -NoRecommendation } -Runs 9 -WarmUps 8
    $searchMs = (Measure-Command { $map = $project | Find-SiteLocation -Name 'Radar X' -RadiusM 1130 -StepM 20 -Map }).TotalMilliseconds
    Write-Figure ('{0:N0} places, {1}' -f $map.CandidateCount, $job) $searchMs 'as many studies' ($studyMs * $map.CandidateCount) ('{0:N0} work' -f $map.ViableCount)
}
