BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Workbench.ps1"
    $WarningPreference = 'Ignore'
    $samples = "$root/samples"

    # Invented. 100 W and 10 dBi give the balcony 2.56 * 1000 / (4 pi 9) = 23 W/m2 at 3 m, five times its limit.
    $hostile = "<img src=x onerror=alert(1)> O'Neil$([char]0x2019)s `$(link)"
    function New-SmallProject([string] $Path) {
        @{ Name = 'Old'; Status = 'Existing'; TxFrequencyMHz = 150; PowerW = 1; GainDbi = 0; EastM = -60; NorthM = 20; HeightM = 30 },
        @{ Name = $hostile; Status = 'Proposed'; TxFrequencyMHz = 900; PowerW = 100; GainDbi = 10; EastM = 0; NorthM = 0; HeightM = 30 } |
            Invoke-SiteStudy -Name '</title><script>alert(1)</script>' -Method FarField -Point @{ Name = 'Balcony'; EastM = 3; NorthM = 0; HeightM = 30 } |
            Export-SiteProject $Path -Force -PassThru | ForEach-Object FullName
    }

    function Get-Status([hashtable] $Bench, [string] $Request) {
        $client = [Net.Sockets.TcpClient]::new('127.0.0.1', ([uri]$Bench.Address).Port)
        try {
            $client.GetStream().Write([Text.Encoding]::ASCII.GetBytes($Request))
            [int][IO.StreamReader]::new($client.GetStream()).ReadLine().Split(' ')[1]
        }
        finally { $client.Dispose() }
    }
}

Describe 'Start-SiteWorkbench' {
    BeforeEach {
        $file = New-SmallProject "$TestDrive/small.emcsite"
        $bench = Open-Bench @{ Path = $file }
    }
    AfterEach { $bench.Shell.Dispose() }

    It 'is dragged, saved and reopened in Chromium' {
        $env:EMCSITE_CHROMIUM = Get-OutsideProgram chromium
        $node = Get-OutsideProgram node
        if (-not (Test-Path "$root/tests/browser/node_modules/puppeteer-core")) { Set-ItResult -Skipped -Because 'npm ci has not been run' }
        $env:EMCSITE_DOWNLOADS = "$TestDrive"
        $env:EMCSITE_WORKBENCH = $bench.Address
        $output = & $node --test --test-reporter=spec "$root/tests/browser/workbench.test.mjs" 2>&1 | Out-String
        $LASTEXITCODE | Should -Be 0 -Because $output
        $moved = (Close-Bench $bench)[1]
        $moved.EastM | Should -BeLessThan -10
        (Import-SiteProject $file).GetSystem($hostile).EastM | Should -Be $moved.EastM

        $bench = Open-Bench @{ Path = $file }
        $env:EMCSITE_WORKBENCH = $bench.Address
        $output = & $node --test --test-reporter=spec "$root/tests/browser/reopened.test.mjs" 2>&1 | Out-String
        $LASTEXITCODE | Should -Be 0 -Because $output
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'nothing in a plain request'; Head = 'GET {0} HTTP/1.1|Host: {1}'; Status = 200 }
        @{ Case = 'a request without the token'; Head = 'GET / HTTP/1.1|Host: {1}'; Status = 403 }
        @{ Case = 'a wrong token'; Head = "GET /$('0' * 32)/ HTTP/1.1|Host: {1}"; Status = 403 }
        @{ Case = 'another Host'; Head = 'GET {0} HTTP/1.1|Host: example.invalid'; Status = 403 }
        @{ Case = 'no Host'; Head = 'GET {0} HTTP/1.1'; Status = 403 }
        @{ Case = 'another Origin'; Head = 'POST {0}close HTTP/1.1|Host: {1}|Origin: http://example.invalid'; Status = 403 }
        @{ Case = 'a change by GET'; Head = 'GET {0}close HTTP/1.1|Host: {1}'; Status = 404 }
        @{ Case = 'the path of a file'; Head = 'GET {0}../small.emcsite HTTP/1.1|Host: {1}'; Status = 404 }
        @{ Case = 'a large body'; Head = 'POST {0}set HTTP/1.1|Host: {1}|Content-Length: 1000000'; Status = 413 }
        @{ Case = 'a large head'; Head = "GET {0} HTTP/1.1|Host: {1}|Cookie: $('a' * 40000)"; Status = 431 }
        @{ Case = 'a body that is no JSON'; Head = 'POST {0}set HTTP/1.1|Host: {1}'; Status = 400 }
        @{ Case = 'what is no HTTP'; Head = 'hello'; Status = 400 }
    ) {
        $uri = [uri]$bench.Address
        Get-Status $bench ("$($Head -f $uri.AbsolutePath, $uri.Authority)||".Replace('|', "`r`n")) | Should -Be $Status
        (Invoke-Bench $bench state).verdict | Should -Be Incompatible
    }

    It 'listens on loopback alone, with a new token each time, and stops on Ctrl+C' {
        $uri = [uri]$bench.Address
        $listening = { [Net.NetworkInformation.IPGlobalProperties]::GetIPGlobalProperties().GetActiveTcpListeners() | Where-Object Port -EQ $uri.Port }
        (& $listening).Address | Should -Be ([ipaddress]::Loopback)
        $bench.Shell.Stop()
        & $listening | Should -BeNullOrEmpty
        $bench = Open-Bench @{ Path = $file }
        ([uri]$bench.Address).AbsolutePath | Should -Not -Be $uri.AbsolutePath
    }

    It 'answers the bad <Field> "<Text>" with a message, and changes nothing' -ForEach @(
        @{ Field = 'HeightM'; Text = '' }, @{ Field = 'PowerW'; Text = '-5' }, @{ Field = 'TxFrequencyMHz'; Text = 'soon' }
        @{ Field = 'PatternPath'; Text = 'other.msi' }
    ) {
        (Invoke-Bench $bench set @{ row = 1; field = $Field; text = $Text }).error | Should -Not -BeNullOrEmpty
        $state = Invoke-Bench $bench state
        $state.version | Should -Be 0
        $state.isSaved | Should -BeTrue
    }

    It 'does not save over what something else has written' {
        $null = Invoke-Bench $bench set @{ row = 1; field = 'PowerW'; text = '30 dBm' }
        Set-Content $file 'theirs'
        (Invoke-Bench $bench save).error | Should -BeLike '*changed by something else*'
        Get-Content $file | Should -Be 'theirs'
        (Close-Bench $bench)[1].PowerW | Should -Be 1
    }

    It 'gives PowerShell that makes each change, whatever the names' {
        $null = Invoke-Bench $bench set @{ row = 1; field = 'HeightM'; text = '31' }
        $version = (Invoke-Bench $bench panel @{ name = 'remedies' }).version
        $state = Invoke-Bench $bench try @{ index = 0; version = $version }
        $state.verdict | Should -Not -Be Incompatible
        (Invoke-Bench $bench try @{ index = 0; version = $version }).error | Should -BeLike '*has changed since*'
        . ([scriptblock]::Create($state.script))
        $project.Systems | ConvertTo-Json | Should -Be (Close-Bench $bench | ConvertTo-Json)
    }

    It 'drops a search for an edit that comes after it' {
        $bench.Shell.Dispose()
        $bench = Open-Bench @{ Path = "$samples/air-base.csv"; TerrainPath = "$samples/terrain" }
        $search = Send-Bench $bench search @{ row = 0; text = '2000' }
        while (-not $search.IsCompleted) { $state = Invoke-Bench $bench set @{ row = 0; field = 'HeightM'; text = '23' } }
        $search.Result.Content.ReadAsStringAsync().Result | Should -Be '{"stale":true}'
        $state.systems[0].fields.HeightM | Should -Be '23'
    }

    It 'will not take -SavePath to a file that exists' {
        { Start-SiteWorkbench "$samples/hilltop.csv" -SavePath $file -NoBrowser } | Should -Throw -ErrorId 'FileExists,*'
    }
}

Describe 'The workbench after seeded edits' {
    It 'shows what a study from scratch gives, on <Site>' -ForEach @(
        @{ Site = 'cellular-roof'; Tables = @{ Obstacle = 'cellular-roof-buildings.csv' }; SpanM = 4 }
        @{ Site = 'hilltop'; Tables = @{}; SpanM = 10 }
        @{ Site = 'air-base'; Tables = @{ Obstacle = 'obstacles.csv'; Point = 'stores.csv'; TerrainPath = 'terrain' }; SpanM = 300 }
    ) {
        $given = @{}
        $Tables.Keys | ForEach-Object { $given[$_] = "$samples/$($Tables[$_])" }
        Invoke-SiteStudy "$samples/$Site.csv" @given -NoRecommendation | Export-SiteProject "$TestDrive/$Site.emcsite"
        $bench = Open-Bench @{ Path = "$TestDrive/$Site.emcsite" }
        try {
            $random = [Random]::new(17)
            $state = Invoke-Bench $bench state
            foreach ($step in 1..12) {
                # The first row of a site in degrees is its plan's origin, which a new study would move with it.
                $row = $random.Next(1, $state.systems.Count)
                $now = $state.systems[$row].fields
                $texts = @{
                    HeightM = [double]$now.HeightM + $random.Next(1, 4); DowntiltDeg = $random.Next(0, 6); PowerW = $random.Next(5, 200)
                    EastM = [double]$now.EastM + $SpanM * ($random.NextDouble() - 0.5); Status = ('Existing', 'Proposed')[$random.Next(2)]
                    TxFrequencyMHz = ($now.TxFrequencyMHz -as [double]) + 0.025
                }
                $fields = @($texts.Keys | Sort-Object | Where-Object { $null -ne $now.$_ })
                $field = $fields[$random.Next($fields.Count)]
                $answer = $step % 5 ? (Invoke-Bench $bench set @{ row = $row; field = $field; text = "$($texts[$field])" }) : (Invoke-Bench $bench undo)
                if ($answer.error) { continue }

                $state = Invoke-Bench $bench view
                . ([scriptblock]::Create($state.script))
                $scratch = $project | Invoke-SiteStudy -NoRecommendation
                $state.verdict | Should -Be "$($scratch.Verdict)" -Because $state.script
                $state.tally | Should -BeLike "$($scratch.ProblemCount ? $scratch.ProblemCount.ToString('N0', [cultureinfo]::InvariantCulture) : 'No') problem*"
                $shown = [Net.WebUtility]::HtmlDecode((Invoke-Bench $bench panel @{ name = 'causes' }).html)
                foreach ($sentence in @($scratch.Causes.Description) + $scratch.Gaps + $scratch.NotAssessed) { $shown.Contains("$sentence") | Should -BeTrue -Because $sentence }
                $fresh = Open-Bench @{ InputObject = $project }
                $state.plan | Should -BeExactly (Invoke-Bench $fresh view).plan
                $fresh.Shell.Dispose()
            }
            $state.version | Should -BeGreaterThan 8
        }
        finally { $bench.Shell.Dispose() }
    }
}
