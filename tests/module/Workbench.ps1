# Dot-sourced by the workbench's tests and its benchmark: runs one in a second runspace, and asks it as its page does.
$script:http = [Net.Http.HttpClient]::new([Net.Http.SocketsHttpHandler]@{ UseProxy = $false })

function Open-Bench([hashtable] $Parameters) {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument("$root/EmcSite.psd1").Invoke()
    $shell.Commands.Clear()
    $running = $shell.AddCommand('Start-SiteWorkbench').AddParameters($Parameters + @{ NoBrowser = $true }).BeginInvoke()
    while ($shell.Streams.Information.Count -eq 0 -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 20 }
    if ($running.IsCompleted) { $shell.EndInvoke($running) }
    @{ Shell = $shell; Running = $running; Address = [regex]::Match("$($shell.Streams.Information[0])", 'http://\S+').Value }
}

function Send-Bench([hashtable] $Bench, [string] $Action, [hashtable] $Body = @{}) {
    $http.PostAsync($Bench.Address + $Action, [Net.Http.StringContent]::new(($Body | ConvertTo-Json -Compress)))
}

function Invoke-Bench([hashtable] $Bench, [string] $Action, [hashtable] $Body = @{}) {
    (Send-Bench $Bench $Action $Body).Result.EnsureSuccessStatusCode().Content.ReadAsStringAsync().Result | ConvertFrom-Json
}

# What the command returned.
function Close-Bench([hashtable] $Bench) {
    if (-not $Bench.Running.AsyncWaitHandle.WaitOne(0)) { $null = Invoke-Bench $Bench close }
    $Bench.Shell.EndInvoke($Bench.Running)
}
