BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/StudySystems.ps1"

    # An isotropic watt gives 1.6² / 4πr² = 0.2037/r² W/m². At 150 MHz the limits are 2 and 10.
    function New-Sender([string] $Name, [double] $PowerW, [hashtable] $More) { New-Row $Name (@{ TxFrequencyMHz = 150; PowerW = $PowerW } + $More) }
    $far = @{ Method = 'FarField'; WarningAction = 'Ignore' }
}

Describe 'Surfaces' {
    BeforeAll {
        $flats = @{ Name = 'Flats'; Status = 'Existing'; Footprint = 'POLYGON ((5 -10, 25 -10, 25 10, 5 10, 5 -10))'; HeightM = 30; RoofAccess = 'None'; FloorAccess = 'Public' }
        $new = New-Sender New 500 @{ Status = 'Proposed' }
        $study = $new | Invoke-SiteStudy -Obstacle $flats @far
    }

    It 'finds a window that nobody named' {
        $study.Verdict | Should -Be 'Incompatible'
        $study.Surfaces.Name | Should -Be 'Flats floors'
        Assert-Near $study.Surfaces[0].PublicRatio (0.20372 * 500 / 25 / 2) 0.01
        Assert-Near $study.Surfaces[0].HeightM 20 0.3
    }

    It 'verifies a recommendation against the whole building' {
        $cured = $study.Recommendations[0].GetSystems() | Invoke-SiteStudy -Obstacle $flats @far -NoRecommendation
        $cured.Surfaces[0].PublicRatio | Should -BeLessOrEqual 1
    }

    It 'takes off a stated wall, and is then content' {
        $walled = $new | Invoke-SiteStudy -Obstacle ($flats + @{ WallLossDb = 6 }) @far -NoRecommendation
        $walled.Verdict | Should -Be 'Compatible'
        Assert-Near $walled.Surfaces[0].PublicRatio (2.037 / 3.981) 0.01
    }

    It 'are in the report, with a map and an elevation, and in the data files' {
        $roofed = Invoke-SiteStudy "$samples/cellular-roof.csv" -Obstacle "$samples/cellular-roof-buildings.csv" -NoRecommendation
        Get-Content ($roofed | Export-SiteReport "$TestDrive/roof.html" -PassThru) -Raw | Should -Match '(?s)Office roof, in % of the public limit.*antennas?, on Office'
        (Get-Content ($roofed | Export-SiteReport "$TestDrive/roof.json" -PassThru) -Raw | ConvertFrom-Json).Surfaces.PublicRatio | Should -Be $roofed.Surfaces.PublicRatio
        (Import-Csv ($roofed | Export-SiteReport "$TestDrive/roof.csv" -PassThru) | Where-Object Area -EQ Surface).Victim | Should -Be $roofed.Surfaces.Name
    }
}

Describe 'Get-WorkRestriction' {
    BeforeAll {
        # At 2 m, 1000, 300 and 20 W give 5.09, 1.53 and 0.10 of the occupational limit.
        $site = (New-Sender Strong 1000 @{ EastM = 2 }), (New-Sender Middle 300 @{ EastM = -2 }), (New-Sender Weak 20 @{ NorthM = 2 })
        $ladder = @{ Name = 'Ladder'; EastM = 0; NorthM = 0; HeightM = 20; Access = 'Occupational' }
    }

    It 'turns off the strongest, and the next only down' {
        $work = $site | Get-WorkRestriction -Point $ladder @far
        $work.Off | Should -Be 'Strong'
        "$($work.Reduced)" | Should -Be 'Middle to 50 %'
        $work.Reduced.PowerW | Should -Be 150
        Assert-Near $work.Ratio 6.723 0.01
        Assert-Near $work.RatioAfter 0.866 0.01
    }

    It 'always turns off the antenna that is worked on' {
        $work = $site[2], (New-Sender Far 20 @{ EastM = 100 }) | Get-WorkRestriction -Antenna Weak @far
        $work.Description | Should -Be 'Off: Weak.'
    }

    It 'is incomplete while a transmitter is missing, and names an antenna with no height' {
        $unknown = New-Row Unknown @{ TxFrequencyMHz = 150; EastM = 9; HeightM = $null }
        ($site + $unknown | Get-WorkRestriction -Point $ladder @far).IsComplete | Should -BeFalse
        { $site + $unknown | Get-WorkRestriction -Antenna Unknown @far -ErrorAction Stop } | Should -Throw 'Unknown has no position or no HeightM*'
    }
}
