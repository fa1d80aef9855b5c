@{
    RootModule           = 'bin/EmcSite.dll'
    ModuleVersion        = '1.0.0'
    GUID                 = 'b5f0c1de-6a42-4c5e-9d0b-7e31a8c4f2d9'
    Author               = 'The EmcSite maintainers'
    Copyright            = '(c) 2026 The EmcSite maintainers. MIT licence.'
    Description          = 'Radio site studies from a spreadsheet: co-site interference, RF exposure zones and radar shadowing.'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = 'Desktop', 'Core'
    # Windows PowerShell reads the type file, which names a class, before it loads RootModule. These come before both.
    RequiredAssemblies   = 'bin/EmcSite.Core.dll', 'bin/EmcSite.dll'
    FormatsToProcess     = 'bin/EmcSite.Format.ps1xml'
    TypesToProcess       = 'bin/EmcSite.Types.ps1xml'
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Import-RadioSystem', 'New-RadioSystem', 'Export-RadioSystem', 'Import-AntennaPattern', 'Get-EquipmentClass'
        'Get-LinkBudget', 'Find-Harmonic', 'Find-Intermodulation', 'Find-Interference', 'Find-ClearFrequency'
        'Get-ExposureLimit', 'Get-PowerDensity', 'Get-ExposureZone', 'Get-ExposureMap', 'Compare-ExposureMeasurement'
        'Get-WorkRestriction'
        'Get-Elevation', 'Get-TerrainProfile', 'Get-PathLoss', 'Get-RadarRange', 'Get-RadarCoverage', 'Find-Shadowing'
        'Get-PropagationField', 'Invoke-SiteStudy', 'Export-SiteReport', 'Compare-SiteStudy'
        'Export-SiteProject', 'Import-SiteProject', 'Find-SiteLocation', 'Start-SiteWorkbench'
    )
    PrivateData          = @{
        PSData = @{
            Tags = 'EMC', 'RF', 'Radio', 'Radar', 'Interference', 'Intermodulation', 'Exposure', 'Windows', 'Linux', 'MacOS'
        }
    }
}
