. "$PSScriptRoot/Common.ps1"

# Buildings of 6 to 30 m on a square of 8 km around the air base's radars. One in ten is proposed.
function Write-Town([int] $Count) {
    $random = [Random]::new(1)
    $path = "$scratch/town-$Count.csv"
    1..$Count | ForEach-Object {
        do { $east, $north = $random.Next(-4000, 4000), $random.Next(-4000, 4000) } while ([Math]::Max([Math]::Abs($east), [Math]::Abs($north)) -lt 1500)
        [pscustomobject]@{
            Name = "Building $_"; Status = $_ % 10 ? 'Existing' : 'Proposed'; Kind = 'Building'
            Latitude = "$(38.004 + $north / 111000)"; Longitude = "$(23.5 + $east / 87800)"
            HeightM = $random.Next(6, 31); WidthM = $random.Next(10, 30); LengthM = $random.Next(15, 50); AzimuthDeg = $random.Next(180)
        }
    } | Export-Csv $path
    $path
}

$site = "$root/samples/air-base.csv"
$small, $large = (Write-Town 1000), (Write-Town 10000)
$jobs = [ordered]@{
    'Shadows'          = { param($town) Find-Shadowing $site -Obstacle $town -IncludeExisting }
    'Study and report' = { param($town) Invoke-SiteStudy $site -Obstacle $town -NoRecommendation | Export-SiteReport "$scratch/town.html" -Force }
}
foreach ($job in $jobs.Keys) {
    $smallMs = Measure-Median { & $jobs[$job] $small } -Runs 3 -WarmUps 2
    $ms = Measure-Median { & $jobs[$job] $large } -Runs 3 -WarmUps 0
    Write-Figure "$job, 10,000 buildings" $ms '1,000 buildings' $smallMs ('{0:N1} times as long; the target is 10' -f ($ms / $smallMs))
}

# An invented town on a grid of 45 m, and in its middle the building that the antennas stand on.
function Get-Town([int] $Count) {
    $random = [Random]::new(1)
    $side = [Math]::Ceiling([Math]::Sqrt($Count + 1))
    $shared = @{ Status = 'Existing'; Kind = 'Building'; RoofAccess = 'Occupational'; FloorAccess = 'Public'; RoofLossDb = 15; WallLossDb = 3 }
    $places = 0..($side * $side - 1) | ForEach-Object { @{ EastM = 45 * ($_ % $side - [int]($side / 2)); NorthM = 45 * ([Math]::Floor($_ / $side) - [int]($side / 2)) } }
    $shared + @{ Name = 'Host'; EastM = 0; NorthM = 0; HeightM = 20; WidthM = 30; LengthM = 20; AzimuthDeg = 0 }
    $places | Where-Object { $_.EastM -or $_.NorthM } | Select-Object -First $Count | ForEach-Object {
        $shared + $_ + @{ Name = "At $($_.EastM) $($_.NorthM)"; HeightM = $random.Next(8, 30); WidthM = $random.Next(12, 28); LengthM = $random.Next(12, 28); AzimuthDeg = $random.Next(90) }
    }
}

if (-not (Test-Path -LiteralPath "$data/sites")) { return 'The roof of 52 radios is not available here.' }
$roof = @{ Path = "$data/sites/rooftop-full.csv"; WarningAction = 'Ignore' }
foreach ($job in @{ Name = 'checks'; More = @{ NoRecommendation = $true }; Counts = 200, 2000 }, @{ Name = 'with recommendations'; More = @{}; Counts = , 200 }) {
    $more = $job.More
    $bareMs = Measure-Median { Invoke-SiteStudy @roof @more } -Runs 3
    foreach ($count in $job.Counts) {
        $town = Get-Town $count
        Write-Figure "52 radios and $count buildings, $($job.Name)" (Measure-Median { Invoke-SiteStudy @roof @more -Obstacle $town } -Runs 3 -WarmUps 1) 'with no buildings' $bareMs
    }
}
