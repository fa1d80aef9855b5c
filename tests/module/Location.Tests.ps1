BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $WarningPreference = 'Ignore'
    $samples = "$root/samples"

    # Invented: a repeater that deafens a receiver from near by, and is too strong beside a window.
    $yard = @{
        InputObject = @(
            @{ Name = 'Listener'; Status = 'Existing'; RxFrequencyMHz = 440; BandwidthKHz = 12.5; SensitivityDbm = -100; BlockingDbm = 5; GainDbi = 0; EastM = -30; NorthM = 0; HeightM = 14 }
            @{ Name = 'New'; Status = 'Proposed'; TxFrequencyMHz = 460; BandwidthKHz = 12.5; PowerW = 200; TxNoiseDbcHz = -190; SpuriousSuppressionDbc = 150; GainDbi = 8; EastM = 0; NorthM = 0; HeightM = 14 }
        )
        Point       = @{ Name = 'Window'; EastM = 45; NorthM = 24; HeightM = 14 }
    }

    # Invented: an island's radar, and one that is to join it.
    $radar = @{ Kind = 'Radar'; PowerW = 100; DutyCycle = 0.001; GainDbi = 30; AntennaType = 'Dish'; AntennaSizeM = 2; Rotating = $true; RangeKm = 60; StructureWidthM = 6 }
    $island = @{
        InputObject = @(
            $radar + @{ Name = 'Old'; Status = 'Existing'; TxFrequencyMHz = 2800; Latitude = 38; Longitude = 23.5; HeightM = 15 }
            $radar + @{ Name = 'New'; Status = 'Proposed'; TxFrequencyMHz = 5600; Latitude = 38.004; Longitude = 23.506; HeightM = 15 }
        )
        TerrainPath = "$samples/terrain"; MaxLostPercent = 0.3; AltitudeM = 300
    }

    function Get-MovedStudy([hashtable] $Site, [hashtable] $Values) {
        $moved = $Site.Clone()
        $moved.InputObject = $Site.InputObject[0], ($Site.InputObject[1] | New-RadioSystem @Values)
        Invoke-SiteStudy @moved -NoRecommendation
    }
}

Describe 'Find-SiteLocation' {
    It 'agrees with a study of every place, and gives the nearest that work' {
        $map = Find-SiteLocation @yard -Name New -RadiusM 75 -StepM 22 -SpacingM 0 -Map
        $map.Cells | Should -HaveCount 37
        $studied = foreach ($cell in $map.Cells) {
            $verdict = (Get-MovedStudy $yard @{ EastM = $cell.EastM; NorthM = $cell.NorthM }).Verdict
            $cell.Verdict | Should -Be $verdict -Because $cell
            [pscustomobject]@{ Verdict = $verdict; DistanceM = $cell.DistanceM }
        }
        $map.Cells.Objection | Sort-Object -Unique | Should -Be 'None', 'Exposure', 'Interference'
        $map.Locations.DistanceM | Should -Be ($studied | Sort-Object Verdict, DistanceM | Select-Object -First 5).DistanceM
    }

    It 'agrees with a study of every place of a radar, and ranks by coverage' {
        $map = Find-SiteLocation @island -Name New -RadiusM 900 -StepM 300 -SpacingM 0 -Count 3 -Map
        $studied = foreach ($cell in $map.Cells) {
            $study = Get-MovedStudy $island @{ Latitude = $cell.Latitude; Longitude = $cell.Longitude }
            $cell.Verdict | Should -Be $study.Verdict -Because $cell
            [pscustomobject]@{ Verdict = $study.Verdict; AreaKm2 = [Math]::Round(($study.Coverage | Where-Object Radar -EQ New).AreaKm2) }
        }
        $studied.Verdict | Should -Contain Incompatible
        $map.Locations.CoverageKm2 | Should -Be ($studied | Sort-Object Verdict, { -$_.AreaKm2 } | Select-Object -First 3).AreaKm2
    }

    It 'gives distinct places outside what is forbidden, the same each time' {
        $search = { Find-SiteLocation @yard -Name New -RadiusM 100 -HeightM 10, 20 -SpacingM 30 -Forbidden 'POLYGON ((-200 -200, 200 -200, 200 5, -200 5, -200 -200))' }
        $places = & $search
        $places | Should -HaveCount 5
        ($places | Measure-Object NorthM -Minimum).Minimum | Should -BeGreaterOrEqual 5
        foreach ($one in $places) {
            @($places | Where-Object { [Math]::Sqrt([Math]::Pow($_.EastM - $one.EastM, 2) + [Math]::Pow($_.NorthM - $one.NorthM, 2)) -lt 30 }) | Should -HaveCount 1
            ($one.GetSystems() | Invoke-SiteStudy -Point $yard.Point).Verdict | Should -Be $one.Verdict
        }
        & $search | ConvertTo-Csv | Should -Be ($places | ConvertTo-Csv)
        Get-Content ($places | Export-SiteReport "$TestDrive/map.svg" -PassThru) -Raw | Should -Match 'Not, for a forbidden area'
    }

    It 'says so when no place is clear, and gives the least bad' {
        $places = Find-SiteLocation @yard -Name New -Area @{ EastM = -30; NorthM = 0; RadiusM = 8 } -StepM 3 -WarningAction SilentlyContinue -WarningVariable said
        "$said" | Should -BeLike 'No place is clear for New*interference (Listener)*'
        $places.Verdict | Sort-Object -Unique | Should -Be Incompatible
    }

    It 'takes a list of candidates, and turns a panel away from a window' {
        $site = @{ InputObject = @{ Name = 'Panel'; Status = 'Proposed'; TxFrequencyMHz = 900; PowerW = 100; GainDbi = 17; AntennaType = 'Panel'; HorizontalBeamwidthDeg = 65; HeightM = 30 }
            Point = @{ Name = 'Window'; EastM = 0; NorthM = 8; HeightM = 30 } }
        $place = Find-SiteLocation @site -Name Panel -Candidate @{ Name = 'Pole'; EastM = 0; NorthM = 0 } -AzimuthDeg 0, 180
        "$($place.Candidate) $($place.AzimuthDeg) $($place.Verdict)" | Should -Be 'Pole 180 Compatible'
    }

    It 'keeps an antenna to its roof, and agrees with a study of every place there' {
        $site = @{
            InputObject = $yard.InputObject[0], @{ Name = 'New'; Status = 'Proposed'; TxFrequencyMHz = 2100; PowerW = 100; GainDbi = 10; EastM = 200; NorthM = 0; HeightM = 23 }
            Method      = 'FarField'
            Obstacle    = @{ Name = 'Low'; Status = 'Existing'; EastM = 200; NorthM = 0; HeightM = 12; WidthM = 40; LengthM = 10; AzimuthDeg = 0; RoofAccess = 'Occupational'; FloorAccess = 'None' },
            @{ Name = 'Flats'; Status = 'Existing'; EastM = 228; NorthM = 0; HeightM = 30; WidthM = 10; LengthM = 10; AzimuthDeg = 0; RoofAccess = 'None'; FloorAccess = 'Public' },
            @{ Name = 'Plant'; Status = 'Existing'; EastM = 172; NorthM = 0; HeightM = 22; WidthM = 10; LengthM = 10; AzimuthDeg = 0; RoofAccess = 'Occupational'; FloorAccess = 'None' }
        }
        $map = Find-SiteLocation @site -Name New -RadiusM 100 -StepM 10 -Count 1 -Map
        $map.Summary | Should -BeLike '*5 places on the roof of Low*'
        $map.Cells.Verdict | Should -Be 'CompatibleWithRestrictions', 'Compatible', 'Compatible', 'Compatible', 'Incompatible'
        $map.Cells.Verdict | Should -Be ($map.Cells | ForEach-Object { (Get-MovedStudy $site @{ EastM = $_.EastM; NorthM = $_.NorthM }).Verdict })
    }

    It 'moves every row of an antenna' {
        $place = Find-SiteLocation "$samples/cellular-roof.csv" -Name 'Guest east 2100' -Candidate @{ EastM = 12; NorthM = -7; HeightM = 36 }
        $moved = $place.GetSystems() | Where-Object { $_.NorthM -eq -7 -and $_.HeightM -eq 36 }
        $moved.Name | Should -Be 'Guest east 900', 'Guest east 2100'
    }

    It 'places a structure with <Shape>, off its neighbours, and its project saves it' -ForEach @(
        @{ Shape = 'sides'; Row = @{ EastM = 60; NorthM = 0; WidthM = 30; LengthM = 40; AzimuthDeg = 0 } }
        @{ Shape = 'a footprint'; Row = @{ Footprint = 'POLYGON ((45 -20, 75 -20, 75 20, 45 20, 45 -20))' } }
    ) {
        $site = @{
            InputObject = $radar + @{ Name = 'Old'; Status = 'Existing'; TxFrequencyMHz = 2800; EastM = 0; NorthM = 0; HeightM = 15 }
            Obstacle    = ($Row + @{ Name = 'Hangar'; Kind = 'Building'; HeightM = 25 }), @{ Name = 'Shed'; Status = 'Existing'; EastM = 460; NorthM = 0; WidthM = 10; HeightM = 3 }
        }
        $map = Find-SiteLocation @site -Name Hangar -RadiusM 800 -StepM 200 -HeightM 25, 24 -Map
        ($map.Cells | Where-Object Objection -EQ Occupied).Concerns | Should -Be Shed
        ($map.Cells | Where-Object DistanceM -EQ 0).Objection | Should -Be Shadowing
        $best = $map.Locations[0]
        $best | Export-SiteProject "$TestDrive/hangar.emcsite" -Force
        $shadow = (Invoke-SiteStudy "$TestDrive/hangar.emcsite").Shadowing | Where-Object Structure -EQ Hangar
        Assert-Near $shadow.SignalLossDb ($best.GetStudy().Shadowing | Where-Object Structure -EQ Hangar).SignalLossDb 1e-6
        Assert-Near $shadow.DistanceM ([Math]::Sqrt($best.EastM * $best.EastM + $best.NorthM * $best.NorthM)) 30
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'no area'; Given = @{ Name = 'New' }; Id = 'MissingValue' }
        @{ Case = 'an unknown name'; Given = @{ Name = 'Other'; RadiusM = 10 }; Id = 'UnknownSystem' }
        @{ Case = 'what stands already'; Given = @{ Name = 'Listener'; RadiusM = 10 }; Id = 'ConflictingValues' }
        @{ Case = 'too fine a grid'; Given = @{ Name = 'New'; RadiusM = 1e4; StepM = 0.1 }; Id = 'SearchTooLarge' }
        @{ Case = 'an area that crosses itself'; Given = @{ Name = 'New'; Area = 'POLYGON ((0 0, 9 9, 9 0, 0 9, 0 0))' }; Id = 'InvalidFootprint' }
    ) {
        { Find-SiteLocation @yard @Given } | Should -Throw -ErrorId "$Id,*"
    }
}
