using EmcSite.Geometry;

namespace EmcSite.Studies.Placement;

/// <summary>One way to stand: a place, a height and a bearing. What is null stays as it is.</summary>
internal sealed record Stance(PlanPoint At, double? HeightM = null, double? AzimuthDeg = null)
{
    /// <summary>Of a candidate from a list.</summary>
    public string? Name { get; init; }

    public double? GroundElevationM { get; init; }
}
