using EmcSite.Exposure.Fields;
using EmcSite.Geometry;
using EmcSite.Sites;

namespace EmcSite.Exposure.Surfaces;

/// <summary>
/// Where people may be on a building: all the space that someone standing on its roof fills, or all under that roof.
/// </summary>
/// <param name="Plan">On the site plan.</param>
/// <param name="Heights">Over the building's ground.</param>
internal sealed record Surface(Structure Building, SurfacePart Part, Outline Plan, Body Heights)
{
    // Nobody's head is in the roof itself. Our choice.
    private const double RoofThicknessM = 0.3;
    private const double RimStepM = 0.5;

    public string Name => $"{Building.Name} {(Part == SurfacePart.Roof ? "roof" : "floors")}";

    /// <summary>Null where it was not stated.</summary>
    public PlaceAccess? Access { get; private init; }

    /// <summary>The zone in which those who may be there must not be.</summary>
    public SafetyZone Barred => Access == PlaceAccess.Occupational ? SafetyZone.Red : SafetyZone.Yellow;

    /// <summary>Null takes it as level with each antenna's own.</summary>
    public double? GroundElevationM { get; private init; }

    /// <summary>Null on a roof, and where no loss is stated.</summary>
    public Enclosure? Enclosure { get; private init; }

    /// <summary>Those of one structure. Only a building that is on the plan has any.</summary>
    public static IEnumerable<Surface> Of(Structure building, SiteFrame frame, double? groundElevationM)
    {
        if (
            building is not { Kind: StructureKind.Building, Place.HeightM: { } roofM }
            || building.OnPlan(frame) is not { } plan
        )
            yield break;
        if (building.RoofAccess != BuildingAccess.None)
        {
            yield return new Surface(building, SurfacePart.Roof, plan, Body.Standing(roofM))
            {
                Access = ToPlaceAccess(building.RoofAccess),
                GroundElevationM = groundElevationM,
            };
        }

        if (building.FloorAccess != BuildingAccess.None && roofM > RoofThicknessM)
        {
            yield return new Surface(building, SurfacePart.Floors, plan, new Body(0, roofM - RoofThicknessM))
            {
                Access = ToPlaceAccess(building.FloorAccess),
                GroundElevationM = groundElevationM,
                Enclosure = Enclosure.Of(building, plan),
            };
        }
    }

    /// <summary>The sources as they reach it.</summary>
    public ExposureSource[] Reached(IEnumerable<ExposureSource> sources) =>
        [.. sources.Select(source => source.Within(Enclosure))];

    /// <summary>Its spot that is nearest to any other.</summary>
    public Spot Nearest(Spot spot)
    {
        var onPlan = Plan.Nearest(new Vertex(spot.EastM, spot.NorthM));
        return new Spot(onPlan.X, onPlan.Y, Clamp(spot.HeightM, Heights.FootM, Heights.HeadM));
    }

    /// <summary>Whether someone there can be in a source's reactive near field.</summary>
    public bool IsTooNear(ExposureSource source)
    {
        var foot = new Vertex(source.Aim.Centre.EastM, source.Aim.Centre.NorthM);
        if (Plan.Bounds.Distance(foot.X, foot.Y) > source.Law.SizeM + source.ClearanceM)
            return false;

        // A wire may pass over the building though its middle does not.
        return Plan.Rim(RimStepM)
            .Prepend(Plan.Nearest(foot))
            .Any(at => source.Aim.FromPartsM(new PlanPoint(at.X, at.Y), Heights, GroundElevationM) < source.ClearanceM);
    }

    /// <summary>One of its spots, as a named place.</summary>
    public ExposurePoint PointAt(Spot spot)
    {
        var place = new Place
        {
            EastM = spot.EastM,
            NorthM = spot.NorthM,
            HeightM = spot.HeightM,
        };
        return new ExposurePoint(Name, place with { GroundElevationM = GroundElevationM })
        {
            GivenAccess = Access,
            Enclosure = Enclosure,
        };
    }

    private static PlaceAccess? ToPlaceAccess(BuildingAccess? access) =>
        access switch
        {
            BuildingAccess.Public => PlaceAccess.Public,
            BuildingAccess.Occupational => PlaceAccess.Occupational,
            _ => null,
        };
}
