using EmcSite.Exposure;
using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Surfaces;
using EmcSite.Geometry;
using EmcSite.Sites;

namespace EmcSite.Studies;

/// <summary>A study's buildings as the exposure needs them.</summary>
internal static class Buildings
{
    // A place that is this near a wall may be a balcony, or an open window.
    private const double FromWallM = 0.5;

    public static List<Surface> SurfacesOf(Site site, StudyOptions options) =>
        [
            .. options.Shadowing.Obstacles.SelectMany(one =>
                Surface.Of(one, site.Frame, GroundM(one.Place, site, options))
            ),
        ];

    /// <summary>Each place knows the building that it is in, if that takes anything off.</summary>
    public static IReadOnlyList<ExposurePoint> Enclosed(
        IReadOnlyList<ExposurePoint> points,
        Site site,
        StudyOptions options
    )
    {
        var enclosures = options
            .Shadowing.Obstacles.Where(one => one.Kind == StructureKind.Building)
            .Where(one => one.RoofLossDb > 0 || one.WallLossDb > 0)
            .Select(one => one.OnPlan(site.Frame) is { } walls ? Enclosure.Of(one, walls) : null)
            .OfType<Enclosure>()
            .ToList();
        ExposurePoint InBuilding(ExposurePoint point) =>
            site.Frame.ToPlan(point.Place) is { } plan && enclosures.Find(one => Holds(one, point, plan)) is { } found
                ? point with
                {
                    Enclosure = found,
                }
                : point;
        return enclosures.Count == 0 ? points : [.. points.Select(InBuilding)];
    }

    /// <summary>As stated, or else the terrain's; null where neither has it.</summary>
    private static double? GroundM(Place place, Site site, StudyOptions options)
    {
        if (place.GroundElevationM is not null || options.Shadowing.Terrain is not { } terrain)
            return place.GroundElevationM;
        return site.Frame.ToGeo(place) is { } geo && terrain.Measured(geo) is not null
            ? terrain.ElevationM(geo, [])
            : null;
    }

    private static bool Holds(Enclosure building, ExposurePoint point, PlanPoint plan)
    {
        var at = new Vertex(plan.EastM, plan.NorthM);
        double topM = point.Place.HeightM ?? point.FloorHeightM + Body.StandardTallM;
        return topM < building.RoofM && building.Walls.Contains(at) && building.Walls.ToNearestSideM(at) > FromWallM;
    }
}
