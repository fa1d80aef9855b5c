using EmcSite.Geometry;
using EmcSite.Studies.Placement;
using EmcSite.Studies.Wording;

namespace EmcSite;

/// <summary>Where something may stand, and what rules out the rest.</summary>
public sealed class PlacementMap
{
    internal PlacementMap(string name, SiteStudy reference, SearchGround ground, PlacementCell[] cells)
    {
        Name = name;
        Reference = reference;
        StepM = ground.StepM;
        Host = ground.Host;
        Forbidden = [.. ground.Forbidden];
        Cells = cells;
    }

    public string Name { get; }

    /// <summary>The side of a cell; null for a list of candidates.</summary>
    public double? StepM { get; }

    /// <summary>Places, times heights, times bearings.</summary>
    public int CandidateCount { get; internal init; }

    /// <summary>The places where it is compatible, with or without restrictions.</summary>
    public int ViableCount => Cells.Count(cell => cell.Standing.IsViable);

    public string Summary => PlacementSentences.Summary(this);

    public PlacementCell[] Cells { get; }

    /// <summary>The best distinct places, the best first.</summary>
    public SiteLocation[] Locations { get; internal set; } = [];

    /// <summary>A study with it at or near where it stands now, for the plan under the map.</summary>
    internal SiteStudy Reference { get; }

    /// <summary>The building to whose roof the search was kept.</summary>
    internal string? Host { get; }

    internal IReadOnlyList<Outline> Forbidden { get; }

    public override string ToString() => Summary;
}
