using EmcSite.Exposure.Fields;
using EmcSite.Geometry;

namespace EmcSite.Exposure.Maps;

/// <summary>
/// A vertical plane. X runs from a point of the plan along a bearing, and Y is the height above the ground.
/// </summary>
internal sealed record VerticalCut(PlanPoint Through, double BearingDeg)
{
    private readonly PlanPoint _unit = default(PlanPoint).Move(BearingDeg, 1);

    public Spot ToSpot(Vertex vertex) =>
        new(Through.EastM + vertex.X * _unit.EastM, Through.NorthM + vertex.X * _unit.NorthM, vertex.Y);

    public double AlongM(Spot spot) =>
        (spot.EastM - Through.EastM) * _unit.EastM + (spot.NorthM - Through.NorthM) * _unit.NorthM;
}

internal sealed record MapOptions
{
    /// <summary>The heights of a plan, whose X is east and Y north.</summary>
    public Body Body { get; init; } = Body.Standing();

    /// <summary>Gives a vertical map in place of a plan.</summary>
    public VerticalCut? Cut { get; init; }

    /// <summary>Null takes the ground as level with each antenna's own.</summary>
    public double? GroundElevationM { get; init; }

    /// <summary>Null covers every zone.</summary>
    public Box? Extent { get; init; }

    /// <summary>The largest cell on a boundary; null suits it to each zone's size.</summary>
    public double? ResolutionM { get; init; }

    public IReadOnlyList<ExposurePoint> Points { get; init; } = [];

    /// <summary>Whether rows of the points were rejected, so that nobody can be declared clear.</summary>
    public bool HasUnreadPoints { get; init; }

    /// <summary>A sentence for each table of points that has no rows.</summary>
    public IReadOnlyCollection<string> EmptyTables { get; init; } = [];

    /// <summary>If so, it says nothing of the ground.</summary>
    public bool IsOfRoof { get; init; }

    /// <summary>Whether the map is a plan over the height of someone standing.</summary>
    public bool IsOverBody => Cut is null && Body.TallM > 0;

    public bool HasAllPoints => !HasUnreadPoints && EmptyTables.Count == 0;
}
