@{
    'EmcSite.AntennaPattern'     = @(
        @{ Property = 'Name'; Width = 30 }
        @{ Property = 'Format'; Width = 11 }
        @{ Property = 'FrequencyMHz'; Width = 12; Format = '0.###' }
        @{ Property = 'GainDbi'; Width = 7; Format = '0.00' }
        @{ Property = 'PeakAzimuthDeg'; Label = 'PeakAzDeg'; Width = 9; Format = '0.0' }
        @{ Property = 'PeakElevationDeg'; Label = 'PeakElDeg'; Width = 9; Format = '0.0' }
        @{ Property = 'HorizontalBeamwidthDeg'; Label = 'HBeamDeg'; Width = 8; Format = '0.0' }
        @{ Property = 'VerticalBeamwidthDeg'; Label = 'VBeamDeg'; Width = 8; Format = '0.0' }
        @{ Property = 'FrontToBackDb'; Label = 'F/BDb'; Width = 6; Format = '0.0' }
        @{ Property = 'Warnings'; Label = 'Note'; Width = 4; Flag = $true }
    )
    'EmcSite.ExposureLimit'      = @(
        @{ Property = 'Standard'; Width = 16 }
        @{ Property = 'FrequencyMHz'; Width = 12; Format = '0.####' }
        @{ Property = 'OccupationalLimitWm2'; Label = 'OccupationalWm2'; Width = 15; Format = '0.00#' }
        @{ Property = 'PublicLimitWm2'; Label = 'PublicWm2'; Width = 10; Format = '0.00#' }
        @{ Property = 'OccupationalLimitVm'; Label = 'OccupationalVm'; Width = 14; Format = '0.0' }
        @{ Property = 'PublicLimitVm'; Label = 'PublicVm'; Width = 8; Format = '0.0' }
        @{ Property = 'PublicPeakLimitWm2'; Label = 'PublicPeakWm2'; Width = 13; Format = '0.#' }
        @{ Property = 'PublicAveragingMinutes'; Label = 'PublicMinutes'; Width = 13; Format = '0.##' }
        @{ Property = 'Warnings'; Label = 'Note'; Width = 4; Flag = $true }
    )
    'EmcSite.ExposureZone'       = @(
        @{ Property = 'Name'; Width = 18 }
        @{ Property = 'OffAxisDeg'; Width = 10; Format = '0.#' }
        @{ Property = 'RedZoneM'; Width = 8; Format = '0.00'; Colour = 'Red' }
        @{ Property = 'YellowZoneM'; Width = 11; Format = '0.00'; Colour = 'Yellow' }
        @{ Property = 'SiteRedZoneM'; Label = 'SiteRedM'; Width = 8; Format = '0.00'; Colour = 'Red' }
        @{ Property = 'SiteYellowZoneM'; Label = 'SiteYellowM'; Width = 11; Format = '0.00'; Colour = 'Yellow' }
        @{ Property = 'RotatingRedZoneM'; Label = 'Turning, m'; Width = 13; Script = 'if ($null -ne $_.RotatingRedZoneM) { ''{0:0.0} / {1:0.0}'' -f $_.RotatingRedZoneM, $_.RotatingYellowZoneM }' }
        @{ Property = 'YellowSetBy'; Label = 'Set by'; Width = 7; Script = 'if ($_.RedSetBy -eq $_.YellowSetBy) { $_.RedSetBy } else { ''Both'' }' }
        @{ Property = 'Standard'; Width = 11 }
        @{ Property = 'Warnings'; Width = 13; Script = 'if (-not $_.IsComplete) { ''Incomplete'' } elseif ($_.KeepOutM -gt $_.RedZoneM) { ''Keep {0:0.0} m !'' -f ([Math]::Ceiling(10 * $_.KeepOutM) / 10) } elseif ($_.Warnings) { ''!'' }' }
    )
    'EmcSite.PowerDensity'       = @(
        @{ Property = 'Name'; Width = 18 }
        @{ Property = 'DistanceM'; Width = 9; Format = '0.##' }
        @{ Property = 'OffAxisDeg'; Width = 10; Format = '0.#' }
        @{ Property = 'PowerDensityWm2'; Width = 15; Format = 'G4' }
        @{ Property = 'Region'; Width = 10 }
        @{ Property = 'OccupationalRatio'; Width = 17; Format = '0.0000' }
        @{ Property = 'PublicRatio'; Width = 11; Format = '0.0000' }
        @{ Property = 'Zone'; Width = 7; Colour = @{ Red = 'Red'; Yellow = 'Yellow'; Green = 'Green' } }
        @{ Property = 'SetBy'; Width = 7 }
        @{ Property = 'Warnings'; Label = 'Note'; Width = 4; Flag = $true }
    )
    'EmcSite.PointExposure'      = @(
        @{ Property = 'Name'; Width = 20 }
        @{ Property = 'HeightM'; Width = 7; Format = '0.0' }
        @{ Property = 'PowerDensityWm2'; Label = 'Wm2'; Width = 9; Format = 'G4' }
        @{ Property = 'OccupationalRatio'; Label = 'Occupational'; Width = 12; Format = '0.0000' }
        @{ Property = 'PublicRatio'; Label = 'Public'; Width = 8; Format = '0.0000' }
        @{ Property = 'Zone'; Width = 7; Colour = @{ Red = 'Red'; Yellow = 'Yellow'; Green = 'Green' } }
        @{ Property = 'Exceeds'; Width = 7 }
        @{ Property = 'Sources'; Width = 36 }
        @{ Property = 'Warnings'; Label = 'Note'; Width = 4; Flag = $true }
    )
    'EmcSite.SurfaceExposure'    = @(
        @{ Property = 'Name'; Width = 24 }
        @{ Property = 'Access'; Width = 12 }
        @{ Property = 'HeightM'; Width = 7; Format = '0.0' }
        @{ Property = 'OccupationalRatio'; Label = 'Occupational'; Width = 12; Format = '0.000' }
        @{ Property = 'PublicRatio'; Label = 'Public'; Width = 8; Format = '0.000' }
        @{ Property = 'Zone'; Width = 7; Colour = @{ Red = 'Red'; Yellow = 'Yellow'; Green = 'Green' } }
        @{ Property = 'Exceeds'; Width = 7 }
        @{ Property = 'MainSource'; Width = 24 }
        @{ Property = 'Warnings'; Label = 'Note'; Width = 4; Flag = $true }
    )
    'EmcSite.Barrier'            = @(
        @{ Property = 'Name'; Width = 24 }
        @{ Property = 'Zone'; Width = 7; Colour = @{ Red = 'Red'; Yellow = 'Yellow' } }
        @{ Property = 'LengthM'; Width = 7; Format = '0.0' }
        @{ Property = 'EastM'; Width = 9; Format = '0.0' }
        @{ Property = 'NorthM'; Width = 9; Format = '0.0' }
        @{ Property = 'Sign'; Width = 42 }
    )
    'EmcSite.WorkRestriction'    = @(
        @{ Property = 'Name'; Width = 20 }
        @{ Property = 'Ratio'; Width = 7; Format = '0.00' }
        @{ Property = 'RatioAfter'; Label = 'After'; Width = 5; Format = '0.00' }
        @{ Property = 'IsComplete'; Width = 10 }
        @{ Property = 'Description'; Margin = 47; Wrap = $true }
    )
    'EmcSite.ExposureShare'      = @(
        @{ Property = 'Name'; Width = 20 }
        @{ Property = 'Source'; Width = 20 }
        @{ Property = 'DistanceM'; Width = 9; Format = '0.0' }
        @{ Property = 'PowerDensityWm2'; Label = 'Wm2'; Width = 9; Format = 'G4' }
        @{ Property = 'PublicRatio'; Width = 11; Format = '0.0000' }
        @{ Property = 'SharePercent'; Width = 12; Format = '0.0' }
        @{ Property = 'IsResponsible'; Width = 13 }
        @{ Property = 'Zone'; Width = 7; Colour = @{ Red = 'Red'; Yellow = 'Yellow'; Green = 'Green' } }
        @{ Property = 'Warnings'; Label = 'Note'; Width = 4; Flag = $true }
    )
    'EmcSite.ExposureMap'        = @{ List = @(
            @{ Property = 'Surface' }
            @{ Property = 'Zone'; Colour = @{ Red = 'Red'; Yellow = 'Yellow'; Green = 'Green' } }
            @{ Property = 'RedAreaM2'; Format = '0.0#' }
            @{ Property = 'YellowAreaM2'; Format = '0.0#' }
            @{ Property = 'MaxPublicRatio'; Format = 'G3' }
            @{ Property = 'StandingZone'; Colour = @{ Red = 'Red'; Yellow = 'Yellow'; Green = 'Green' } }
            @{ Property = 'ReachesPeople'; Script = 'if ($null -eq $_.ReachesPeople) { ''Unknown'' } else { $_.ReachesPeople }' }
            @{ Property = 'PointsReached' }
            @{ Property = 'Standard' }
            @{ Property = 'IsComplete' }
            @{ Property = 'Warnings' }
        )
    }
    'EmcSite.ZonePolygon'        = @(
        @{ Property = 'Zone'; Width = 7; Colour = @{ Red = 'Red'; Yellow = 'Yellow' } }
        @{ Property = 'AreaM2'; Width = 12; Format = '0.00' }
        @{ Property = 'PerimeterM'; Width = 10; Format = '0.0' }
        @{ Property = 'MinXM'; Width = 11; Format = '0.00' }
        @{ Property = 'MaxXM'; Width = 11; Format = '0.00' }
        @{ Property = 'MinYM'; Width = 11; Format = '0.00' }
        @{ Property = 'MaxYM'; Width = 11; Format = '0.00' }
        @{ Property = 'IsComplete'; Width = 10 }
    )
    'EmcSite.ExposureSample'     = @(
        @{ Property = 'EastM'; Width = 11; Format = '0.00' }
        @{ Property = 'NorthM'; Width = 11; Format = '0.00' }
        @{ Property = 'HeightM'; Width = 8; Format = '0.00' }
        @{ Property = 'OccupationalRatio'; Width = 17; Format = '0.0000' }
        @{ Property = 'PublicRatio'; Width = 11; Format = '0.0000' }
        @{ Property = 'Zone'; Width = 7; Colour = @{ Red = 'Red'; Yellow = 'Yellow'; Green = 'Green' } }
    )
    'EmcSite.ExposureComparison' = @(
        @{ Property = 'Name'; Width = 20 }
        @{ Property = 'Quantity'; Width = 19 }
        @{ Property = 'Measured'; Width = 9; Format = 'G4' }
        @{ Property = 'Upper'; Width = 9; Format = 'G4' }
        @{ Property = 'Predicted'; Width = 9; Format = 'G4' }
        @{ Property = 'Unit'; Width = 4 }
        @{ Property = 'DifferenceDb'; Width = 12; Format = '+0.0;-0.0' }
        @{ Property = 'Zone'; Width = 7; Colour = @{ Red = 'Red'; Yellow = 'Yellow'; Green = 'Green' } }
        @{ Property = 'ExceedsPrediction'; Width = 17; Colour = @{ True = 'Red' } }
        @{ Property = 'Warnings'; Label = 'Note'; Width = 4; Flag = $true }
    )
}
