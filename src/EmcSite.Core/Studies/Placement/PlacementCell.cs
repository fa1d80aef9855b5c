using EmcSite.Geometry;
using EmcSite.Studies.Placement;

namespace EmcSite;

/// <summary>What speaks against a place.</summary>
public enum Objection
{
    None,
    Exposure,
    Interference,
    Shadowing,

    /// <summary>Something could not be checked there.</summary>
    Unchecked,

    /// <summary>Something else stands there.</summary>
    Occupied,
    Forbidden,
}

/// <summary>One place of a search, at the best of the heights and bearings that were tried.</summary>
public sealed class PlacementCell
{
    private readonly GeoPoint? _geo;

    internal PlacementCell(Stance stance, GeoPoint? geo, Standing standing)
    {
        Stance = stance;
        _geo = geo;
        Standing = standing;
    }

    /// <summary>Its name in the list of candidates; null on a grid.</summary>
    public string? Candidate => Stance.Name;
    public double EastM => Stance.At.EastM;
    public double NorthM => Stance.At.NorthM;
    public double? Latitude => _geo?.Latitude;
    public double? Longitude => _geo?.Longitude;
    public double? HeightM => Stance.HeightM;
    public double? AzimuthDeg => Stance.AzimuthDeg;

    /// <summary>From where it stands now.</summary>
    public double DistanceM { get; internal init; }

    public Verdict Verdict => Standing.Verdict;

    /// <summary>The conflicts and gaps that rule it out; null where it was not judged at all.</summary>
    public long? ConflictCount => Standing.IsJudged ? Standing.Bars : null;

    /// <summary>The heaviest thing that rules it out or restricts it.</summary>
    public Objection Objection => Standing.Objection;

    /// <summary>The receiver, radar, place or area that the objection is about.</summary>
    public string? Concerns => Standing.Concerns;

    /// <summary>Of a radar that may stand there.</summary>
    public double? CoverageKm2 { get; internal init; }

    /// <summary>Whether a whole study stands behind it, rather than the search's quicker checks.</summary>
    public bool IsStudied { get; internal init; }

    internal Stance Stance { get; }

    internal Standing Standing { get; }

    public override string ToString() => Invariant($"{EastM:0.#} m east, {NorthM:0.#} m north: {Verdict}");
}
