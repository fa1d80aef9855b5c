BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/StudySystems.ps1"
}

Describe 'Export-SiteReport' {
    BeforeAll {
        $hostile = '<script>alert(1)</script>', "]]>'""&<img src=x onerror=alert(1)></script>`u{1}", '=cmd|'' /C calc''!A0'
        $study = @(
            New-Row $hostile[0] @{ Status = 'Proposed'; TxFrequencyMHz = 150; PowerW = 50; HeightM = 3.5; Latitude = -33.9; Longitude = -70.6 }
            New-Row $hostile[1] @{ FrequencyMHz = 450; PowerW = 1; SensitivityDbm = -110; EastM = 40 }
            New-Row $hostile[2] @{ FrequencyMHz = 150; PowerW = 1; SensitivityDbm = -110; NorthM = 60 }
        ) | Invoke-SiteStudy -Name $hostile[0] -Method FarField
        $airBase = Invoke-SiteStudy "$samples/air-base.csv" -TerrainPath "$samples/terrain" -Obstacle "$samples/obstacles.csv" -NoRecommendation
    }

    It 'writes a page that works in Chromium, with no error and no request' {
        $env:EMCSITE_CHROMIUM = Get-OutsideProgram chromium
        $node = Get-OutsideProgram node
        if (-not (Test-Path "$root/tests/browser/node_modules/puppeteer-core")) { Set-ItResult -Skipped -Because 'npm ci has not been run' }
        $env:EMCSITE_REPORT = ($study | Export-SiteReport "$TestDrive/page.html" -PassThru).FullName
        $output = & $node --test --test-reporter=spec "$root/tests/browser/report.test.mjs" 2>&1 | Out-String
        $LASTEXITCODE | Should -Be 0 -Because $output
        $output | Should -Match 'pass 8'
    }

    It 'keeps names as text in SVG and KML' {
        '.svg', '.kml' | ForEach-Object {
            $xml = [xml](Get-Content ($study | Export-SiteReport "$TestDrive/names$_" -PassThru) -Raw)
            $xml.SelectNodes('//*[local-name() = "script" or local-name() = "img"]').Count | Should -Be 0
            $xml.SelectNodes('//text()').Value | Should -Contain $hostile[0]
        }
    }

    It 'writes a CSV whose names are no formulas and whose negative numbers are numbers' {
        $rows = Import-Csv ($study | Export-SiteReport "$TestDrive/study.csv" -PassThru)
        $rows[0].Result | Should -Be 'Incompatible'
        $rows.Victim | Should -Contain "'$($hostile[2])"
        $rows | ForEach-Object { $_.PSObject.Properties.Value } | Should -Not -Match '^[=+@]'
        $rows.ThresholdDbm | Should -Contain '-110'
    }

    It 'writes JSON with a format version and nulls for the unknown' {
        $json = Get-Content ($airBase | Export-SiteReport "$TestDrive/study.json" -PassThru) -Raw | ConvertFrom-Json
        $json.FormatVersion, $json.Verdict | Should -Be 1, 'Incompatible'
        $json.Interference.LevelDbm | Should -Be $airBase.Interference.LevelDbm
        $json.Systems[2].RxFrequencyMHz, $json.Systems[2].PowerW | Should -Be '1000-10750', $null
    }

    It 'writes the same <_> under de-DE' -ForEach '.html', '.json', '.kml', '.geojson', '.csv', '.svg' {
        $extension = $_
        $english = Use-Culture en-US { $airBase | Export-SiteReport "$TestDrive/en$extension" -PassThru }
        $german = Use-Culture de-DE { $airBase | Export-SiteReport "$TestDrive/de$extension" -PassThru }
        (Get-FileHash $german).Hash | Should -Be (Get-FileHash $english).Hash
    }

    It 'writes <_> in which GDAL finds valid zones of the right size at the right place' -ForEach '.geojson', '.kml' {
        $ogrinfo = Get-OutsideProgram ogrinfo
        $file = $study | Export-SiteReport "$TestDrive/zones$_" -PassThru
        $layer = $_ -eq '.kml' ? 'Zones' : $hostile[0]
        $found = & $ogrinfo -q $file -dialect SQLite -sql "select ST_Area(geometry, 1) a, ST_X(ST_Centroid(geometry)) x, ST_Y(ST_Centroid(geometry)) y from ""$layer"" where Name = 'Yellow zone'"
        $area, $x, $y = $found -match '\(Real\)' -replace '.*= ' | ForEach-Object { [double]$_ }
        # π (2.56 × 50 / (4π × 0.99 × 2) − 1.5²)
        Assert-Near $area 9.093 0.02
        Assert-Near $x -70.6 1e-6
        Assert-Near $y -33.9 1e-6

        $file = $airBase | Export-SiteReport "$TestDrive/coverage$_" -PassThru
        $layer = $_ -eq '.kml' ? 'Coverage' : 'air-base'
        & $ogrinfo -q $file -dialect SQLite -sql "select min(ST_IsValid(geometry)) v from ""$layer""" | Out-String | Should -Match 'v \(Integer\) = 1'
    }

    It 'draws <Title>' -ForEach @(
        @{ Title = 'Plane at 14 m'; Result = { Get-ExposureMap "$samples/rooftop.csv" -HeightM 14 } }
        @{ Title = 'Terrain profile'; Result = { Get-TerrainProfile -TerrainPath "$samples/terrain" -TxLatitude 38 -TxLongitude 23.5 -BearingDeg 130 -DistanceKm 40 -TxHeightM 9 -RxHeightM 9 -FrequencyMHz 900 } }
        @{ Title = 'line of sight'; Result = { $airBase.Coverage[0] } }
        @{ Title = 'without'; Result = { $airBase.RangeHeight[0] } }
        @{ Title = 'field relative'; Result = { $airBase.RangeHeight[0].After } }
    ) {
        $svg = [xml](Get-Content (& $Result | Export-SiteReport "$TestDrive/figure.svg" -Force -PassThru) -Raw)
        $svg.svg.title | Should -Match $Title
        $svg.OuterXml | Should -Not -Match 'NaN|Infinity'
    }

    It 'replaces no file unasked, and leaves none when it fails' {
        Set-Content "$TestDrive/kept.html" 'mine'
        { $study | Export-SiteReport "$TestDrive/kept.html" } | Should -Throw -ErrorId 'FileExists,*'
        $study | Export-SiteReport "$TestDrive/kept.html" -Force -WhatIf
        Get-Content "$TestDrive/kept.html" | Should -Be 'mine'
        { $study | Export-SiteReport "$TestDrive/none.pdf" } | Should -Throw -ErrorId 'UnsupportedFormat,*'
        { $study.Interference | Export-SiteReport "$TestDrive/none.html" } | Should -Throw '*Export-Csv*'
        { $quiet | Invoke-SiteStudy | Export-SiteReport "$TestDrive/none.kml" } | Should -Throw '*Latitude*'
        Get-ChildItem "$TestDrive/none*", "$TestDrive/*.tmp" -Force | Should -BeNullOrEmpty
    }

    It 'writes a workbook in which GDAL finds a sheet for each table, with names as text' {
        $ogr2ogr = Get-OutsideProgram ogr2ogr
        $book = $study | Export-SiteReport "$TestDrive/study.xlsx" -PassThru
        $findings = & $ogr2ogr -f CSV /vsistdout/ $book Interference | ConvertFrom-Csv
        $findings.Victim | Should -Contain $hostile[2]
        Assert-Near ([double]$findings[0].LevelDbm) $study.Interference[0].LevelDbm 1e-9
        (& $ogr2ogr -f CSV /vsistdout/ $book Systems | ConvertFrom-Csv).Count | Should -Be 3

        $zip = [IO.Compression.ZipFile]::OpenRead($book)
        try { $sheets = $zip.Entries.Where({ $_.FullName -like '*sheet*.xml' }).ForEach({ [xml][IO.StreamReader]::new($_.Open()).ReadToEnd() }) } finally { $zip.Dispose() }
        $sheets.Count | Should -Be 20
        $sheets.ForEach({ $_.SelectNodes('//*[local-name() = "f"]') }) | Should -BeNullOrEmpty
    }

    It 'puts the author, the revision, a logo and a drawing into the report' {
        $image = "$root/docs/workbench.png"
        $study | Export-SiteReport "$TestDrive/block.html" -Author '<b>Planning' -Revision C -LogoPath $image -DrawingPath $image -DrawingExtentM -10, -10, 50, 70
        Get-Content "$TestDrive/block.html" -Raw | Should -Match "(?s)<img alt='Logo'.*&lt;b&gt;Planning.*Revision</dt><dd>C<.*<image class='drawing'"
    }

    It 'names a drawing that is no image, is cut short or has no place' {
        $export = @{ InputObject = $study; Path = "$TestDrive/drawn.html" }
        { Export-SiteReport @export -DrawingPath "$samples/hilltop.csv" -DrawingExtentM 0, 0, 1, 1 } | Should -Throw 'hilltop.csv is no PNG or JPEG*'
        [IO.File]::WriteAllBytes("$TestDrive/cut.png", [IO.File]::ReadAllBytes("$root/docs/workbench.png")[0..99])
        { Export-SiteReport @export -LogoPath "$TestDrive/cut.png" } | Should -Throw 'cut.png is cut short*'
        { Export-SiteReport @export -DrawingPath "$root/docs/workbench.png" } | Should -Throw '*-DrawingExtentM*'
        $export.Path | Should -Not -Exist
    }

    It 'reports a bare list of frequencies as incomplete' {
        Get-Content (150, 150.025, 300, 450 | Invoke-SiteStudy | Export-SiteReport "$TestDrive/bare.html" -PassThru) -Raw | Should -Match "verdict Incomplete"
    }
}
