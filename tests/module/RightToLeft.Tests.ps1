BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/StudySystems.ps1"

    # Invented: with a quote and a number, in Arabic with Latin, and too long for a figure.
    $source = 'תורן מג"ב 2'
    $victim = 'برج VHF'
    $place = 'גן הילדים שמאחורי מגדל המים הישן 14'
    $study = @(
        New-Row $source @{ Status = 'Proposed'; TxFrequencyMHz = 150; PowerW = 50; Latitude = 31; Longitude = 35 }
        New-Row $victim @{ RxFrequencyMHz = 150; SensitivityDbm = -110; EastM = 40 }
    ) | Invoke-SiteStudy -Point @{ Name = $place; EastM = -30; NorthM = 30 } -NoRecommendation

    function Get-Export([string] $Ending, $Of = $study) {
        Get-Content ($Of | Export-SiteReport "$TestDrive/names$Ending" -Force -PassThru) -Raw
    }

    # Comparisons by culture pass over the isolates, so they are made visible.
    function Show-Isolate([string] $Text) { $Text.Replace([char]0x2068, '«').Replace([char]0x2069, '»') }
}

Describe 'Right-to-left names' {
    It 'are isolated in sentences, and nowhere left bare' {
        $page = [Net.WebUtility]::HtmlDecode((Show-Isolate (Get-Export .html)))
        $page | Should -Match "«$victim» is interfered with by «$source»: co-channel"
        $page | Should -Match "<h4>«$source» → «$victim»"
        $page -replace '«[^«»]*»' | Should -Not -Match '[\u0590-\u06FF«»]'
    }

    It 'are isolated in what the script shows' {
        $json = [regex]::Match((Get-Export .html), "id='budgets'>(.*?)</script>").Groups[1].Value
        Show-Isolate ($json | ConvertFrom-Json).budgets[0].title | Should -BeLike "«$source» → «$victim»*"
    }

    It 'are isolated in a figure, also when cut short' {
        $labels = ([xml](Show-Isolate (Get-Export .svg))).SelectNodes('//*[contains(@class, "label")]').InnerText
        $labels | Should -Contain "«$source»"
        $labels -like '«גן הילדים*…»' | Should -HaveCount 1
    }

    It 'cannot break out with controls of their own' {
        $odd = New-Row "A`u{2069}`u{202E}B" @{ TxFrequencyMHz = 150; PowerW = 1 } | Invoke-SiteStudy
        (Show-Isolate (Get-Export .html $odd)).Contains("«A`u{202E}B»") | Should -BeTrue
    }

    It 'stay as they are in <_>' -ForEach '.json', '.csv', '.kml', '.geojson' {
        $text = Get-Export $_
        $text | Should -Match $victim
        $text | Should -Not -Match '[\u2068\u2069]'
    }
}
