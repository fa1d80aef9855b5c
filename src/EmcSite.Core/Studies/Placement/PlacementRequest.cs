using EmcSite.Exposure;

namespace EmcSite.Studies.Placement;

/// <summary>What to find a place for, and where to look.</summary>
/// <param name="Names">
/// Systems or structures that move together. Positions, heights and bearings are the first one's.
/// </param>
internal sealed record PlacementRequest(IReadOnlyList<string> Names)
{
    /// <summary>Around where it stands now.</summary>
    public double? RadiusM { get; init; }

    public IReadOnlyList<Region> Areas { get; init; } = [];

    public IReadOnlyList<ExposurePoint> Candidates { get; init; } = [];

    public IReadOnlyList<Region> Forbidden { get; init; } = [];

    public double? StepM { get; init; }

    public IReadOnlyList<double> HeightsM { get; init; } = [];

    public IReadOnlyList<double> AzimuthsDeg { get; init; } = [];

    /// <summary>Places nearer together than this count as one.</summary>
    public double? SpacingM { get; init; }

    public int Count { get; init; } = 5;
}
