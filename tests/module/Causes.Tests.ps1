BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/StudySystems.ps1"

    # The class, the antenna and the groups of a row, from how its site is built and run.
    function Get-SiteColumn([string] $Site, [string] $Name) {
        switch -Regex ("$Site/$Name") {
            '^rooftop/(..)-3500' { return @{ EquipmentClass = 'CellularTdd'; AntennaId = "$($Matches[1]) beam"; SyncGroup = 'TDD' } }
            '^rooftop/(..)-' { return @{ EquipmentClass = 'CellularFdd'; AntennaId = "$($Matches[1]) panel" } }
            '^rooftop/MW' { return @{ EquipmentClass = 'MicrowaveLink' } }
            '^hilltop/Trunk TX' { return @{ EquipmentClass = 'Repeater'; AntennaId = 'Trunk' } }
            '^hilltop/Paging' { return @{ EquipmentClass = 'Paging' } }
            '^hilltop/FM' { return @{ EquipmentClass = 'FmBroadcast' } }
            '^hilltop/' { return @{ EquipmentClass = 'Repeater' } }
            '^amateur/2m' { return @{ EquipmentClass = 'BaseStation'; ExclusiveGroup = 'Operator' } }
            '^amateur/' { return @{ EquipmentClass = 'HfStation'; ExclusiveGroup = 'Operator' } }
            '^airfield/(.*) [TR]X$' { return @{ EquipmentClass = 'AirGround'; SyncGroup = $Matches[1] } }
        }
        $classes = @{
            ASR = 'PrimaryRadar'; SSR = 'SecondaryRadar'; 'ILS LOC' = 'Localizer'; 'ILS GP' = 'GlidePath'
            DVOR = 'Vor'; DME = 'Dme'; HF = 'HfStation'; 'New WX radar' = 'WeatherRadar'
        }
        @{ EquipmentClass = $classes[$Name] }
    }

    # An outside site's basic columns with those added. Change has cells by the name of their row.
    function Invoke-OutsideStudy([string] $Site, [hashtable] $Change = @{}, [switch] $Recommend) {
        $path = Get-OutsideData "sites/$Site-basic.csv"
        $rows = foreach ($line in Import-Csv $path) {
            $row = Get-SiteColumn $Site $line.Name
            $line.PSObject.Properties | ForEach-Object { $row[$_.Name] = $_.Value }
            foreach ($cells in $Change.Keys | Where-Object { $line.Name -like $_ } | ForEach-Object { $Change[$_] }) {
                $cells.Keys | ForEach-Object { $row[$_] = $cells[$_] }
            }
            $row
        }
        $options = @{ NoRecommendation = -not $Recommend; WarningAction = 'Ignore' }
        if ($Site -in 'hilltop', 'amateur') { $options.Standard = 'Fcc' }
        foreach ($table in 'Point', 'Obstacle') {
            $file = $path.Replace('-basic', "-$($table.ToLowerInvariant())s")
            if (Test-Path -LiteralPath $file) { $options[$table] = $file }
        }
        $rows | Invoke-SiteStudy @options
    }

    # The first cause of the report's summary, as text.
    function Get-ReportLead($Study) {
        $Study | Export-SiteReport "$TestDrive/lead.html" -Force
        $summary = (Get-Content "$TestDrive/lead.html" -Raw) -replace '(?s)^.*?<div class=.verdict'
        [Net.WebUtility]::HtmlDecode(([regex]::Match($summary, '(?s)<td.*?</tr>').Value -replace '<[^>]+>', ' '))
    }
}

Describe 'A site that works' {
    It 'the <_> has no given interference, and few causes' -ForEach 'rooftop', 'hilltop', 'airfield', 'amateur' {
        $study = Invoke-OutsideStudy $_
        $study.Interference | Where-Object Basis -EQ Given | Should -BeNullOrEmpty
        $study.Causes.Count | Should -BeLessOrEqual 5
        $study.Causes.Kind | Where-Object { $_ -in 'Unsynchronised', 'Duplexer', 'Harmonic', 'ProductOnChannel', 'ProductOnMast' } | Should -BeNullOrEmpty
    }
}

Describe 'The printed report' {
    It 'of the <_> has a first page that stands alone, and a body of at most 15 pages' -ForEach 'rooftop', 'hilltop', 'airfield', 'amateur' {
        $chromium, $pdftotext = 'chromium', 'pdftotext' | ForEach-Object { Get-OutsideProgram $_ }
        $page = Invoke-OutsideStudy $_ -Recommend | Export-SiteReport "$TestDrive/$_.html" -PassThru
        & $chromium --headless --no-sandbox --disable-background-networking --user-data-dir="$TestDrive/profile" --print-to-pdf="$TestDrive/$_.pdf" $page.FullName 2>$null
        $pages = (& $pdftotext "$TestDrive/$_.pdf" - | Out-String) -split "`f"
        $pages[0] | Should -Match '(?s)Installation study.*Prepared by'
        $appendix = (0..($pages.Count - 1)).Where({ $pages[$_] -cmatch '(?m)^Appendix\r?$' }, 'First')[0]
        $appendix | Should -BeIn (1..14)
    }
}

Describe 'A planted fault' {
    It 'leads the report: <Fault>' -ForEach @(
        @{ Fault = 'an unsynchronised neighbour'; Site = 'rooftop'; Change = @{ 'C?-3500' = @{ SyncGroup = 'Its own' } }; Kind = 'Unsynchronised'; Says = 'C\d-3500' }
        # 2 × 460.275 − 463.925 = 456.625
        @{ Fault = 'a direct hit'; Site = 'hilltop'; Change = @{ 'New UHF' = @{ TxFrequencyMHz = 463.925; RxFrequencyMHz = 468.925 } }; Kind = 'ProductOnMast'; Says = '456\.625 MHz' }
        @{ Fault = 'a missing duplexer'; Site = 'hilltop'; Change = @{ 'New UHF' = @{ DuplexIsolationDb = 0 } }; Kind = 'Duplexer'; Says = 'New UHF is interfered with by New UHF' }
        # 2 × 121.5 = 243, from a transmitter that moves to the receivers' site.
        @{ Fault = 'a harmonic on the guard channel'; Site = 'airfield'; Change = @{ 'Guard TX' = @{ Status = 'Proposed'; EastM = 335; NorthM = 450; HeightM = 25 } }; Kind = 'Harmonic'; Says = 'UHF Guard RX .* harmonic 2 at 243 MHz' }
    ) {
        $study = Invoke-OutsideStudy $Site $Change
        $study.Causes[0].Kind | Should -Be $Kind
        $study.Causes[0].Description | Should -Match $Says
        Get-ReportLead $study | Should -Match ([regex]::Escape($study.Causes[0].Title))
    }
}

Describe 'Causes and questions' {
    BeforeAll { $study = Invoke-SiteStudy "$samples/air-base.csv" }

    It 'come before the reasons at the console' {
        ($study | Out-String -Width 120) -replace '\s+', ' ' | Should -Match 'Verdict : .* Causes : - .* Questions : - .* Reasons : - '
    }

    It 'give one count at the console, in the report and in the recommendations' {
        $count = $study.ProblemCount
        ($study.Causes | Measure-Object ProblemCount -Sum).Sum | Should -Be $count
        $study.Recommendations | ForEach-Object { $_.ClearedCount + $_.RemainingCount | Should -Be $count }
        $study | Out-String | Should -Match "ProblemCount +: $count\b"
        $study | Export-SiteReport "$TestDrive/count.html"
        Get-Content "$TestDrive/count.html" -Raw | Should -Match "(?s)<p>$count problems, with $($study.Causes.Count) causes.*Of the study's $count problems"
    }

    It 'are in the JSON file, where a cause points to its findings' {
        $study | Export-SiteReport "$TestDrive/study.json"
        $file = Get-Content "$TestDrive/study.json" -Raw | ConvertFrom-Json
        $file.Causes.Title | Should -Be $study.Causes.Title
        $file.Questions.Value | Should -Be $study.Questions.Value
        $file.Interference.Basis | Should -Be ($study.Interference.Basis | ForEach-Object ToString)
        $file.Interference[$file.Causes[0].Findings.Interference].MarginDb | Should -Be $study.Causes[0].Findings.MarginDb
    }

    It 'are in the CSV file' {
        $study | Export-SiteReport "$TestDrive/study.csv"
        $lines = Import-Csv "$TestDrive/study.csv"
        ($lines | Where-Object Area -EQ Cause).Details | Should -Be $study.Causes.Description
        ($lines | Where-Object Area -EQ Question).Details | Should -Be $study.Questions.Text
        ($lines | Where-Object Area -EQ Interference).Basis | Should -Be ($study.Interference.Basis | ForEach-Object ToString)
    }

    It 'keep a place over its limit in sight, however many faults are surer' {
        $pairs = 1..8 | ForEach-Object {
            New-Row "Tx $_" @{ Status = 'Proposed'; TxFrequencyMHz = 400 + $_ * $_; PowerW = 1; EastM = 1000 * $_ }
            New-Row "Rx $_" @{ RxFrequencyMHz = 400 + $_ * $_; EastM = 1000 * $_; NorthM = 300 }
        }
        $causes = (@($low) + $pairs | Invoke-SiteStudy -Point @{ Name = 'Office'; EastM = 2; NorthM = 0; HeightM = 3 } -Method FarField -NoRecommendation).Causes
        @($causes | Where-Object Kind -EQ SharedChannel).Basis | Should -Be (, 'Given' * 8)
        $causes[1].Kind | Should -Be 'PlaceOverLimit'
        $causes[1].Description | Should -BeLike 'Office is at 25? %*reach people on the ground*'
    }

    It 'ask for the duty cycle that would bring a place under its limit' {
        # 257 % with the transmitter always on, so 0.35 is the last step under the limit.
        $office = @{ Point = @{ Name = 'Office'; EastM = 2; NorthM = 0; HeightM = 3 }; Method = 'FarField'; NoRecommendation = $true }
        $question = ($low | Invoke-SiteStudy @office).Questions[0]
        $question.Column | Should -Be 'DutyCycle'
        $question.Value | Should -Be 0.35
        ($question.GetSystems() | Invoke-SiteStudy @office).Points.Exceeds | Should -BeFalse
    }

    It 'ask for the power share of a steered panel before its duty cycle' {
        # 100 W × 24 dBi × 1.6² / (4π × 25²) = 8.19 W/m² ahead, and 2.44 times as much at 16 m: twice the limit of 10.
        $panel = New-Row Beam @{ Status = 'Proposed'; TxFrequencyMHz = 3500; PowerW = 100; GainDbi = 24; AntennaType = 'Steered'; AzimuthDeg = 0; HeightM = 30 }
        $question = ($panel | Invoke-SiteStudy -Point @{ Name = 'Flat'; EastM = 0; NorthM = 15.9; HeightM = 30 } -NoRecommendation).Questions[0]
        $question.Column | Should -Be 'PowerShare'
        $question.Value | Should -Be 0.45
    }

    It 'find a cure for people at a place whose fuel stays over its own limit' {
        $limits = "$TestDrive/fuel.csv"
        'FromMHz,ToMHz,OccupationalWm2,PublicWm2', '1,10000,0.000001,0.000001' | Set-Content $limits
        $place = @{ Name = 'Pump'; EastM = 2; NorthM = 0; HeightM = 3; Hazard = 'Fuel'; LimitPath = $limits }
        $advice = ($low | Invoke-SiteStudy -Point $place -Method FarField).Recommendations | Where-Object Kind -NE Fence
        $after = $advice[0].GetSystems() | Get-PowerDensity -Point $place -Method FarField
        $after.PublicRatio | Should -BeLessThan 1
        $after.HazardRatio | Should -BeGreaterThan 1
    }

    It 'are not tried out for a row with hundreds of channels, and the study says so' {
        $many = New-Row Many @{ Status = 'Proposed'; TxFrequencyMHz = (0..500 | ForEach-Object { 449 + $_ / 80 }) -join ';'; PowerW = 1 }
        $crowded = $many, $receiver | Invoke-SiteStudy
        $crowded.Verdict | Should -Be 'Incompatible'
        $crowded.Recommendations + $crowded.Questions | Should -BeNullOrEmpty
        $crowded.Assumptions -join ' ' | Should -BeLike '*Many has too many channels*'
    }

    It 'are not sought for a duplex row of 5,000 channels, which is refused' {
        $channels = 400, 470 | ForEach-Object { $from = $_; (0..4999 | ForEach-Object { $from + $_ / 80 }) -join ';' }
        $many = New-Row Many @{ TxFrequencyMHz = $channels[0]; RxFrequencyMHz = $channels[1]; PowerW = 10; DuplexIsolationDb = 90; SensitivityDbm = -116 }
        { $many | Invoke-SiteStudy } | Should -Throw -ErrorId 'SearchTooLarge*'
    }

    It 'name a shared antenna once where it stands in a red zone' {
        $bands = 800, 1800 | ForEach-Object { New-Row "Band $_" @{ Status = 'Proposed'; AntennaId = 'Panel'; TxFrequencyMHz = $_; PowerW = 0.01; EastM = 2; HeightM = 50 } }
        $cause = (@(New-Row FM @{ TxFrequencyMHz = 98; PowerW = 5000; HeightM = 50 }) + $bands | Invoke-SiteStudy -NoRecommendation).Causes
        $cause.ProblemCount | Should -Be 1
        $cause.Description | Should -BeLike 'Restriction: Panel is in the red zone*'
    }

    It 'keep a structure''s shadow and its protected areas together' {
        $radar = @{ Name = 'Radar'; EquipmentClass = 'PrimaryRadar'; FrequencyMHz = 2800; PowerW = 1; GainDbi = 30; EastM = 0; NorthM = 0; HeightM = 20; RangeKm = 50 }
        $mast = @{ Name = 'Mast'; Status = 'Proposed'; Kind = 'Mast'; EastM = 1000; NorthM = 0; HeightM = 100; WidthM = 10 }
        $cause = ($radar | Invoke-SiteStudy -Obstacle $mast -NoRecommendation).Causes
        $cause.Title | Should -Be 'Mast casts a shadow, and a protected area is breached'
        $cause.Description | Should -BeLike '*Mast shadows Radar*rises into the protected area of Radar*'
    }

    It 'put shadows down to what is proposed' {
        $radar = @{ Name = 'Radar'; Kind = 'Radar'; FrequencyMHz = 2800; PowerW = 1; GainDbi = 30; SensitivityDbm = -100; EastM = 0; NorthM = 0; HeightM = 20; RangeKm = 50 }
        $masts = 1000, -1000 | ForEach-Object { @{ Name = "At $_"; Status = 'Proposed'; Kind = 'Mast'; EastM = $_; NorthM = 0; HeightM = 400; WidthM = 10 } }
        ($radar | Invoke-SiteStudy -Obstacle $masts -NoRecommendation).Causes.Title | Sort-Object | Should -Be ('At 1000 casts a shadow', 'At -1000 casts a shadow' | Sort-Object)

        $masts | ForEach-Object { $_.Status = 'Existing' }
        ($radar + @{ Status = 'Proposed' } | Invoke-SiteStudy -Obstacle $masts -NoRecommendation).Causes.Title | Should -Be 'Radar stands in a shadow'
    }
}
