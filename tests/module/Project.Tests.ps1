BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $WarningPreference = 'Ignore'
    $samples = "$root/samples"

    # Everything that a study says, but for its time and the folders of its files.
    function Get-Result($Study) {
        (Get-Content ($Study | Export-SiteReport "$TestDrive/result.json" -Force -PassThru)) -notmatch '"(Created|\w+Path)":' -join "`n"
    }

    function Copy-Sample { (Copy-Item $samples "$TestDrive/$(New-Guid)" -Recurse -PassThru)[0].FullName }
    function Edit-Text([string] $Path, [string] $From, [string] $To) { (Get-Content $Path -Raw) -replace $From, $To | Set-Content $Path }
    $radio = @{ Name = 'Radio'; Status = 'Proposed'; TxFrequencyMHz = 150; PowerW = 20; GainDbi = 2; EastM = 0; NorthM = 0; HeightM = 10 }
}

Describe 'A project' {
    It 'gives the same study of <Site> when its files are gone, and saves again as the same text' -ForEach @(
        @{ Site = 'cellular-roof'; Files = @{ Obstacle = 'cellular-roof-buildings.csv' }; Options = @{ Standard = 'Fcc'; MaxOrder = 2 } }
        @{ Site = 'rooftop'; Files = @{ Point = 'rooftop-points.csv'; LimitPath = 'site-limits.csv' }; Options = @{ Method = 'ThreeRegion' } }
        @{ Site = 'crowded-mast'; Files = @{ Isolation = 'crowded-mast-isolation.csv' }; Options = @{ InterferenceToNoiseDb = -10 } }
        @{ Site = 'uhf-repeater'; Files = @{ Measurement = 'uhf-repeater-survey.csv'; Uncertainty = 'uncertainty-budget.csv' }; Options = @{} }
        @{ Site = 'airfield'; Files = @{ ProtectedArea = 'protected-areas.csv' }; Options = @{ AverageRotation = $true } }
        @{ Site = 'air-base'; Files = @{ Obstacle = 'buildings.geojson'; Point = 'stores.csv' }; Options = @{ AltitudeM = 500, 900 } }
    ) {
        $folder = Copy-Sample
        $given = $Options.Clone()
        $Files.Keys | ForEach-Object { $given[$_] = "$folder/$($Files[$_])" }
        $study = Invoke-SiteStudy "$folder/$Site.csv" @given -NoRecommendation
        $study | Export-SiteProject "$TestDrive/$Site.emcsite"
        Remove-Item $folder -Recurse

        $again = Import-SiteProject "$TestDrive/$Site.emcsite" | Invoke-SiteStudy -NoRecommendation
        Get-Result $again | Should -BeExactly (Get-Result $study)
        $text = Get-Content "$TestDrive/$Site.emcsite" -Raw
        $text | Should -Not -Match ([regex]::Escape((Split-Path $folder -Leaf)))
        Use-Culture de-DE { $again | Export-SiteProject "$TestDrive/$Site.emcsite" -Force }
        Get-Content "$TestDrive/$Site.emcsite" -Raw | Should -BeExactly $text
    }

    It 'differs by one line for one changed value' {
        $project = (Invoke-SiteStudy "$samples/hilltop.csv" -NoRecommendation).GetProject()
        $project | Export-SiteProject "$TestDrive/a.emcsite"
        $project.With(($project.GetSystem('Ski patrol') | New-RadioSystem -PowerW 12)) | Export-SiteProject "$TestDrive/b.emcsite"
        (Compare-Object (Get-Content "$TestDrive/a.emcsite") (Get-Content "$TestDrive/b.emcsite")).InputObject.Trim() | Should -Be '"PowerW": 12,', '"PowerW": 40,'
    }

    It 'keeps two patterns of one name apart, and both cuts of a SPLAT! pattern' {
        $rows = foreach ($field in 0.5, 0.1) {
            $folder = New-Item "$TestDrive/pattern $field" -ItemType Directory
            @('0') + (0..359 | ForEach-Object { "$_ $($_ -lt 90 ? 1 : $field)" }) | Set-Content "$folder/p.az"
            @('0 0') + (-10..90 | ForEach-Object { "$_ $($_ -lt 5 ? 1 : $field)" }) | Set-Content "$folder/p.el"
            New-RadioSystem -Name "R$field" -TxFrequencyMHz 450 -PowerW 50 -GainDbi 9 -AzimuthDeg 0 -EastM (20 * $field) -NorthM 0 -HeightM 4 -PatternPath "$folder/p.az"
        }
        $study = $rows | Invoke-SiteStudy -Point @{ EastM = -3; NorthM = -3 } -NoRecommendation
        $study | Export-SiteProject "$TestDrive/splat.emcsite"
        Remove-Item "$TestDrive/pattern *" -Recurse
        (Invoke-SiteStudy "$TestDrive/splat.emcsite" -NoRecommendation).Points[0].PublicRatio | Should -Be $study.Points[0].PublicRatio
    }

    It 'keeps a decimal comma, and stays incomplete for a row that was rejected' {
        "Name;EastM;NorthM", 'Gate;1,500;2,25', 'Door;far;3' | Set-Content "$TestDrive/points.csv"
        $radio | Invoke-SiteStudy -Point "$TestDrive/points.csv" -ErrorAction Ignore | Export-SiteProject "$TestDrive/gap.emcsite"
        $study = Invoke-SiteStudy "$TestDrive/gap.emcsite" -ErrorAction SilentlyContinue -ErrorVariable errors
        $study.Points[0].EastM | Should -Be 1.5
        $study.Verdict | Should -Be Incomplete
        "$errors" | Should -BeLike '*points.csv, line 3*'
        (Invoke-SiteStudy "$TestDrive/gap.emcsite" -Point @{ EastM = 50; NorthM = 0 }).Verdict | Should -Not -Be Incomplete
    }

    It 'gives way to parameters, and takes more systems' {
        $project = ($radio | Invoke-SiteStudy -LimitPath "$samples/site-limits.csv" -KFactor 1 -MaxHarmonic 4).GetProject()
        $study = $project, @{ Name = 'More'; RxFrequencyMHz = 900 } | Invoke-SiteStudy -Standard Fcc -EffectiveRadiusKm 9000
        $study.Standard | Should -Be Fcc
        $study.Systems.Name | Should -Be 'Radio', 'More'
        $study.GetProject().Options.Keys | Sort-Object | Should -Be 'EffectiveRadiusKm', 'MaxHarmonic', 'Standard'
    }

    It 'holds what each recommendation changes, on <Site>' -ForEach @(
        @{ Site = 'air-base'; Obstacle = 'obstacles.csv' }, @{ Site = 'crowded-mast' }, @{ Site = 'cellular-roof' }
    ) {
        $given = $Obstacle ? @{ Obstacle = "$samples/$Obstacle" } : @{}
        $rows = Import-Csv "$samples/$Site.csv" | Select-Object * -ExcludeProperty SyncGroup
        $recommendations = ($rows | Invoke-SiteStudy @given).Recommendations
        $recommendations | Should -Not -BeNullOrEmpty
        foreach ($one in $recommendations) {
            $one | Export-SiteProject "$TestDrive/cured.emcsite" -Force
            (Invoke-SiteStudy "$TestDrive/cured.emcsite" -NoRecommendation).ProblemCount | Should -Be $one.RemainingCount -Because $one.Action
        }
    }

    It 'of version 1 opens whole' {
        $study = Invoke-SiteStudy "$PSScriptRoot/stored/project-1/site.emcsite" -NoRecommendation
        $study.Systems.Name | Should -Be 'Panel', 'Pager', 'Base', 'Radar'
        $study.GetProject().Tables | Sort-Object | Should -Be 'Isolation (1)', 'Measurement (1)', 'Obstacle (1)', 'Point (2)', 'ProtectedArea (1)', 'Uncertainty (1)'
        $study.Standard | Should -Be 'limits'
        $study.Gaps | Should -BeNullOrEmpty

        # 50 W and 3 dBi, 20 m away, with the field doubled by reflection, as it states.
        Assert-Near ($study.Points[0].GetShares() | Where-Object Source -EQ 'Pager').PowerDensityWm2 (4 * 50 * 1.9953 / (4 * [Math]::PI * 400)) 1e-4
    }

    It 'is refused by a cmdlet that would drop its options' {
        { ($radio | Invoke-SiteStudy).GetProject() | Get-ExposureMap } | Should -Throw "*project's Systems*"
        { Import-RadioSystem "$PSScriptRoot/stored/project-1/site.emcsite" -ErrorAction Stop } | Should -Throw '*Import-SiteProject opens it*'
    }

    It 'is refused after a job has stripped it' {
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(($radio | Invoke-SiteStudy).GetProject()))
        { $copy | Invoke-SiteStudy } | Should -Throw '*Export it in the job*'
    }
}

Describe 'A bad project' {
    BeforeEach {
        $folder = Copy-Sample
        $file = "$folder/site.emcsite"
        $rows = Import-RadioSystem "$folder/air-base.csv"
        $study = $rows[2] | New-RadioSystem -PatternPath "$folder/patterns/sector-65.msi" -AntennaType Panel -GainDbi 17 |
            Invoke-SiteStudy -TerrainPath "$folder/terrain" -MaxOrder 2 -NoRecommendation
        $study | Export-SiteProject $file
    }

    It 'is refused wherever it is cut short' {
        $text = (Get-Content $file -Raw).TrimEnd()
        foreach ($length in @(0, 1, ($text.Length - 1)) + (1..40 | ForEach-Object { [int]($_ * $text.Length / 41) })) {
            Set-Content $file $text.Substring(0, $length) -NoNewline
            { Import-SiteProject $file -ErrorAction Stop } | Should -Throw '*site.emcsite is cut short*' -ErrorId 'MalformedFile,*'
        }
    }

    It 'is refused for <Case>' -ForEach @(
        @{ Case = 'a later version'; From = '"Version": 1'; To = '"Version": 2'; Message = '*version 2*Install a later*' }
        @{ Case = 'another kind of file'; From = 'EmcSite project'; To = 'Other'; Message = '*is not a project*' }
        @{ Case = 'a misspelt part'; From = '"Options"'; To = '"Option"'; Message = '*Option, on line*' }
        @{ Case = 'a misspelt column'; From = '"HeightM"'; To = '"Hieght"'; Message = '*Hieght, on line*' }
        @{ Case = 'a bad value'; From = '"HeightM": 16'; To = '"HeightM": "tall"'; Message = "*row 1*'tall'*" }
        @{ Case = 'an option out of range'; From = '"MaxOrder": 2'; To = '"MaxOrder": 0'; Message = '*option MaxOrder*' }
        @{ Case = 'a file outside it'; From = '"PatternPath": "'; To = '"PatternPath": "../patterns/'; Message = "*one of the project's Files*" }
        @{ Case = 'a file that it lacks'; From = '"PatternPath": "'; To = '"PatternPath": "x'; Message = '*holds no file xsector*' }
    ) {
        Edit-Text $file $From $To
        { Invoke-SiteStudy $file -ErrorAction Stop } | Should -Throw $Message
    }

    It 'says that its terrain is missing, and takes it from elsewhere' {
        Rename-Item "$folder/terrain" moved
        { Import-SiteProject $file -ErrorAction Stop } | Should -Throw '*terrain*is missing*-TerrainPath*' -ErrorId 'TerrainMissing,*'
        (Import-SiteProject $file -TerrainPath "$folder/moved").TerrainPath | Should -BeLike '*moved'
    }

    It 'names the terrain that has changed, and says so in the study when forced' {
        Add-Content "$folder/terrain/synthetic-sea.tif" 'x'
        { Import-SiteProject $file -ErrorAction Stop } | Should -Throw '*synthetic-sea.tif*' -ErrorId 'ChecksumMismatch,*'
        (Import-SiteProject $file -Force | Invoke-SiteStudy).Assumptions -like '*terrain is not what*' | Should -HaveCount 1
    }

    It 'is left whole by a save that fails' {
        $before = Get-Content $file -Raw
        Remove-Item "$folder/patterns/sector-65.msi"
        { $study | Export-SiteProject $file -Force } | Should -Throw '*sector-65.msi*'
        Get-Content $file -Raw | Should -BeExactly $before
    }
}

Describe 'Compare-SiteStudy' {
    BeforeAll {
        function Get-Study([double] $PowerW, [double] $ListensMHz) {
            @{ Name = 'Sender'; Status = 'Proposed'; TxFrequencyMHz = 150; BandwidthKHz = 12.5; PowerW = $PowerW; GainDbi = 0; EastM = 0; NorthM = 0; HeightM = 20 },
            @{ Name = 'Listener'; Status = 'Existing'; RxFrequencyMHz = $ListensMHz; BandwidthKHz = 12.5; SensitivityDbm = -100; GainDbi = 0; EastM = 3000; NorthM = 0; HeightM = 20 } |
                Invoke-SiteStudy -Method FarField -Point @{ Name = 'Window'; EastM = 10; NorthM = 0; HeightM = 20 } -NoRecommendation
        }
        $first, $halved, $retuned = (Get-Study 100 150), (Get-Study 50 150), (Get-Study 100 437)
    }

    It 'finds nothing between two runs of one site' {
        Compare-SiteStudy $first (Get-Study 100 150) | Should -BeNullOrEmpty
    }

    It 'finds half the power 3 dB better, and the reverse worse' {
        $changes = Compare-SiteStudy $first $halved
        $changes.Change | Sort-Object -Unique | Should -Be Better
        $level = $changes | Where-Object Counts | Select-Object -First 1
        Assert-Near ($level.Before - $level.After) 3.0103 0.001
        $window = $changes | Where-Object Subject -EQ Window
        Assert-Near ($window.After / $window.Before) 0.5 1e-9
        (Compare-SiteStudy $halved $first).Change | Sort-Object -Unique | Should -Be Worse
        Compare-SiteStudy $first $halved -ToleranceDb 4 | Should -BeNullOrEmpty
    }

    It 'leads with the verdict, then what is new or gone' {
        $gone = Compare-SiteStudy $first $retuned
        "$($gone[0].Area) $($gone[0].Change)" | Should -Be 'Verdict Better'
        "$($gone[1].Subject) $($gone[1].Change)" | Should -Be 'Listener Gone'
        ($first | Compare-SiteStudy $retuned)[1].Change | Should -Be New
    }

    It 'warns that other options may be the whole difference' {
        $null = Compare-SiteStudy $first ($first | Invoke-SiteStudy -Standard Fcc) -WarningAction SilentlyContinue -WarningVariable said
        "$said" | Should -BeLike '*options too: Standard*'
    }

    It 'is a section of the report' {
        $retuned | Export-SiteReport "$TestDrive/a.html" -Before $first
        Compare-SiteStudy $first $retuned | Export-SiteReport "$TestDrive/b.html"
        Get-Content "$TestDrive/a.html" -Raw | Should -Match '(?s)What changed</h2>.*Gone'
        Get-Content "$TestDrive/b.html" -Raw | Should -BeExactly (Get-Content "$TestDrive/a.html" -Raw)
    }
}
