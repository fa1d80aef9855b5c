namespace EmcSite;

/// <summary>A place that a search found, with the whole study that bears it out.</summary>
public sealed class SiteLocation
{
    private readonly SiteStudy _study;
    private readonly PlacementMap _map;

    internal SiteLocation(int rank, PlacementCell cell, SiteStudy study, PlacementMap map)
    {
        Rank = rank;
        Cell = cell;
        _study = study;
        _map = map;
    }

    public int Rank { get; }
    public string Name => _map.Name;

    /// <summary>Its name in the list of candidates; null on a grid.</summary>
    public string? Candidate => Cell.Candidate;
    public double EastM => Cell.EastM;
    public double NorthM => Cell.NorthM;
    public double? Latitude => Cell.Latitude;
    public double? Longitude => Cell.Longitude;
    public double? HeightM => Cell.HeightM;
    public double? AzimuthDeg => Cell.AzimuthDeg;

    /// <summary>From where it stands now.</summary>
    public double DistanceM => Cell.DistanceM;
    public Verdict Verdict => _study.Verdict;
    public long ProblemCount => _study.ProblemCount;

    /// <summary>What a radar sees from there at <see cref="CoverageAltitudeM"/>; null for anything else.</summary>
    public double? CoverageKm2 => Cell.CoverageKm2;
    public double? CoverageAltitudeM { get; internal init; }

    /// <summary>The study's gaps, and the titles of its causes.</summary>
    public string[] Reasons => [.. _study.Gaps, .. _study.Causes.Select(cause => cause.Title).Distinct()];

    internal PlacementCell Cell { get; }

    /// <summary>The whole inventory with it moved, ready for Invoke-SiteStudy.</summary>
    public RadioSystem[] GetSystems() => GetProject().Systems;

    /// <summary>The whole project with it moved, be it a system or a structure.</summary>
    public SiteProject GetProject() => _study.GetProject();

    /// <summary>It has no recommendations.</summary>
    public SiteStudy GetStudy() => _study;

    public PlacementMap GetMap() => _map;

    public override string ToString() => Invariant($"Place {Rank}, {Cell}");
}
