using EmcSite.Propagation;
using EmcSite.Radar.Protection;
using EmcSite.Sites;
using EmcSite.Terrain;

namespace EmcSite.Radar;

/// <summary>What coverage and shadowing depend on besides the site.</summary>
internal sealed record ShadowOptions
{
    public const double MaxRangeKm = 1000;

    /// <summary>Null for a smooth Earth at the site's lowest ground.</summary>
    public TerrainModel? Terrain { get; init; }

    public IReadOnlyList<Structure> Obstacles { get; init; } = [];

    /// <summary>The user's protected areas, which go over the module's.</summary>
    public IReadOnlyList<AreaRule> AreaRules { get; init; } = [];

    public EffectiveEarth Earth { get; init; } = EffectiveEarth.Standard;

    /// <summary>Null for the defaults, which count from the whole hundred metres below the radar's ground.</summary>
    public IReadOnlyList<double>? AltitudesM { get; init; }

    /// <summary>Whether the altitudes follow the ground.</summary>
    public bool AboveGround { get; init; }

    /// <summary>In place of each radar's own.</summary>
    public double? RangeKm { get; init; }

    /// <summary>
    /// The widest sector that one radial stands for. Each structure's edges start sectors of their own.
    /// </summary>
    public double BearingStepDeg { get; init; } = Defaults.Radar.BearingStepDeg;

    /// <summary>In place of that for coverage alone, where a coarser one will do.</summary>
    public double? SweepStepDeg { get; init; }

    /// <summary>Whether coverage is wanted only to weigh a shadow, and so not for a radar that has none.</summary>
    public bool SweepsOnlyShadowed { get; init; }

    /// <summary>The loss of signal above which a shadow matters.</summary>
    public double MaxLossDb { get; init; } = Defaults.Radar.MaxLossDb;

    /// <summary>Null for every radar and link. Any other system counts as a link.</summary>
    public IReadOnlyList<RadioSystem>? Victims { get; init; }

    /// <summary>Whether to report existing structures against existing systems too.</summary>
    public bool IncludeExisting { get; init; }
}
