using EmcSite.Exposure.Fields;

namespace EmcSite;

/// <summary>
/// How far one antenna's zones reach in one direction: from a wire, and else from its centre. Null where it could not be
/// assessed.
/// </summary>
public sealed class ExposureZone
{
    internal ExposureZone(RadioSystem system) => System = system;

    public string Name => System.Name;
    public double OffAxisDeg { get; internal init; }
    public BeamPlane Plane { get; internal init; }

    /// <summary>For this row alone. 0 where the limit is nowhere exceeded.</summary>
    public double? RedZoneM { get; internal init; }
    public double? YellowZoneM { get; internal init; }

    /// <summary>
    /// The reach of the reactive near field in every direction. It can be stronger than computed, so keep out even
    /// where the zones are smaller.
    /// </summary>
    public double? KeepOutM => Source?.KeepOutM;

    /// <summary>The row's AntennaId, or else its name.</summary>
    public string Antenna => System.AntennaId ?? Name;

    /// <summary>With every row of its antenna: the same for each of them.</summary>
    public double? AntennaRedZoneM { get; internal init; }
    public double? AntennaYellowZoneM { get; internal init; }

    /// <summary>With the other transmitters added.</summary>
    public double? SiteRedZoneM { get; internal init; }
    public double? SiteYellowZoneM { get; internal init; }

    /// <summary>Alone and averaged over a turn; null for an antenna that does not rotate.</summary>
    public double? RotatingRedZoneM { get; internal init; }
    public double? RotatingYellowZoneM { get; internal init; }

    public LimitKind? RedSetBy { get; internal init; }
    public LimitKind? YellowSetBy { get; internal init; }
    public LimitKind? RotatingRedSetBy { get; internal init; }
    public LimitKind? RotatingYellowSetBy { get; internal init; }
    public double? FrequencyMHz => Source?.Limit.FrequencyMHz;

    /// <summary>Into the antenna, after the feeder's loss and the duty cycle. Null with no gain.</summary>
    public double? AveragePowerW => Source is { IsRadiatedOnly: false } ? Source.AveragePowerW : null;
    public double? GainDbi => Source is { IsRadiatedOnly: false } ? Source.Antenna.PeakGainDbi : null;

    /// <summary>Radiated on the peak by all carriers, after the duty cycle.</summary>
    public double? AverageEirpW => Source?.AveragePowerW * FromDb(Source?.Antenna.PeakGainDbi ?? 0);
    public double? OccupationalLimitWm2 => Source?.Limit.OccupationalLimitWm2;
    public double? PublicLimitWm2 => Source?.Limit.PublicLimitWm2;
    public double? NearFieldEndM => Source?.Law.NearEndM;
    public double? FarFieldStartM => Source?.Law.FarStartM;
    public string Standard { get; internal init; } = "";

    /// <summary>The one that was used, which may not be the one asked for.</summary>
    public ExposureMethod? Method => Source?.Law.Method;
    public bool IsNew => System.IsProposed;

    /// <summary>False when a transmitter is missing from the sum, so that the site's zones may be larger.</summary>
    public bool IsComplete { get; internal init; }
    public string Warnings { get; internal init; } = "";

    internal string AntennaName => Alongside.Count > 0 ? Antenna : Name;
    internal bool IsAntennaNew => IsNew || Alongside.Any(row => row.System.IsProposed);
    internal RadioSystem System { get; }
    internal ExposureSource? Source { get; init; }

    /// <summary>The other rows of its antenna.</summary>
    internal IReadOnlyList<ExposureSource> Alongside { get; init; } = [];
}
