BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    Import-Module "$root/build/HelpMarkdown.psm1"
    $commands = Get-Command -Module EmcSite | ForEach-Object { @{ Name = $_.Name } }
    $examples = foreach ($page in Get-ChildItem "$root/docs/cmdlets/*.md" | ForEach-Object { Read-HelpMarkdown $_ }) {
        foreach ($example in $page.Examples) { @{ Title = "$($page.Name) $($example.Title)"; Code = $example.Code } }
    }
    # A page's blocks run as one script, as a reader would type them. Commands for a shell are fenced as sh.
    $examples += foreach ($page in Get-ChildItem "$root/README.md", "$root/docs/*.md") {
        $blocks = [regex]::Matches((Get-Content $page -Raw), '(?s)```powershell\n(.*?)```') | ForEach-Object { $_.Groups[1].Value }
        if ($blocks) { @{ Title = $page.Name; Code = $blocks -join "`n" } }
    }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    Import-Module "$root/build/HelpOutput.psm1", "$root/build/HelpMarkdown.psm1"
}

Describe 'Help of <Name>' -ForEach $commands {
    It 'agrees with the cmdlet' {
        $path = "$root/docs/cmdlets/$Name.md"
        (Get-Content $path -Raw) -ceq (Format-HelpMarkdown (Get-Command $Name) (Read-HelpMarkdown $path)) | Should -BeTrue -Because './build.ps1 Help refreshes it'
    }

    It 'describes itself, each parameter and each output, with examples' {
        $help = Get-Help $Name -Full
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.examples.example.code | Should -Not -BeNullOrEmpty
        $described = $help.parameters.parameter | Where-Object { $_.description.Text } | ForEach-Object name
        (Get-OwnParameter (Get-Command $Name)).Name | Where-Object { $_ -notin $described } | Should -BeNullOrEmpty
        $help.returnValues.returnValue | Where-Object { -not $_.description.Text } | Should -BeNullOrEmpty
    }
}

Describe 'en-US' {
    It 'is made from the current docs' {
        $stale = (Get-HelpOutput $root).GetEnumerator() | Where-Object { (Get-Content "$root/en-US/$($_.Key)" -Raw) -cne $_.Value }
        $stale.Key | Should -BeNullOrEmpty -Because './build.ps1 Help remakes it'
    }

    It 'has the about_ topics' {
        Get-Help about_EmcSite_Inventory | Out-String | Should -Match 'TxFrequencyMHz'
    }
}

Describe 'Example' {
    BeforeAll {
        . "$PSScriptRoot/Workbench.ps1"

        # An example's workbench would wait for a reader. This runs the real one, and presses Close.
        function Start-SiteWorkbench([string] $Path, [string] $Standard, [string] $SavePath) {
            $given = @{} + $PSBoundParameters
            'Path', 'SavePath' | Where-Object { $given[$_] } | ForEach-Object { $given[$_] = Join-Path $PWD $given[$_] }
            Close-Bench (Open-Bench $given)
        }
    }

    It '<Title> runs and shows its result' -ForEach $examples {
        $folder = New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory
        Copy-Item "$root/samples" $folder -Recurse
        Push-Location $folder
        try {
            $ErrorActionPreference = 'Stop'
            $output = & ([scriptblock]::Create($Code.Replace('./EmcSite.psd1', "'$root/EmcSite.psd1'"))) 3>$null 6>$null
        }
        finally { Pop-Location }

        @($output).Count + @(Get-ChildItem $folder -File).Count | Should -BeGreaterThan 0
        $text = $output | Select-Object -First 50 | Out-String -Width 120
        $text | Should -Not -Match '#ERR|#FMTERR'
    }
}

Describe 'Table views' {
    It 'have headings that work as properties, and stay out of exports' {
        $zones = Get-ExposureZone "$root/samples/rooftop.csv"
        $zones.SiteRedM | Should -Be $zones.SiteRedZoneM
        ($zones | Where-Object SiteRedM -GT 3).Name | Should -Be ($zones | Where-Object SiteRedZoneM -GT 3).Name
        (Get-ExposureLimit 100 | Select-Object PublicWm2).PublicWm2 | Should -Be 2
        ($zones | ConvertTo-Csv)[0] | Should -Not -Match '"(SiteRedM|Note)"'
    }

    It 'fit 120 columns' {
        $views = ([xml](Get-Content "$root/bin/EmcSite.Format.ps1xml" -Raw)).SelectNodes('//View[TableControl]')
        $views.Count | Should -BeGreaterThan 0
        foreach ($view in $views) {
            $widths = $view.SelectNodes('.//TableColumnHeader') | ForEach-Object { 1 + [int]($_.Width ?? $_.Label.Length) }
            ($widths | Measure-Object -Sum).Sum | Should -BeLessOrEqual 120 -Because $view.Name
        }
    }
}
