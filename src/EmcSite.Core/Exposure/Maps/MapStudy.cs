using EmcSite.Exposure.Fields;
using EmcSite.Geometry;

namespace EmcSite.Exposure.Maps;

/// <summary>Makes a map: finds the zones, draws them, and asks whether they reach anyone.</summary>
internal sealed class MapStudy(ExposureStudy study, MapOptions options)
{
    // The margin of a map that frames itself: a share of its size, and at least so many metres.
    private const double MarginShare = 0.1;
    private const double LeastMarginM = 1;
    private const double LeastMarginWithoutZonesM = 10;

    // A vertex this near the map's edge is on it.
    private const double EdgeM = 1e-6;

    private readonly SiteField _field = new(study.Placed, options.GroundElevationM);

    private Body OnGround => options.IsOverBody ? options.Body with { FootM = 0 } : Body.Standing();

    public ExposureMap Run()
    {
        if (options.GroundElevationM is not null && PointStudy.Ungrounded("The map", study.Placed) is { } ungrounded)
            throw new EmcSiteException(ErrorId.MissingValue, ungrounded);
        var surface = new MapSurface(_field, options.Body, options.Cut);
        var searched = options.Extent ?? surface.Reach();
        var (mesh, highest, highestAt) = Search(surface, searched);
        var yellow = new Contours(mesh, SafetyZone.Yellow, options.ResolutionM).Trace();
        var red = new Contours(mesh, SafetyZone.Red, options.ResolutionM).Trace();
        highest = highest.Max(mesh.Highest);

        var points = study.At(options.Points);
        bool isCropped = options.Extent is { } shown && yellow.Exists(polygon => Touches(polygon, shown));
        double NearestM(ExposureSource source) => Math.Min(surface.DistanceM(source, searched), ToGroundM(source));
        var notes = MapNotes.Of(study, options, points, isCropped, NearestM);

        var tooNear = study.Placed.Where(source => surface.KeepOuts(source).Any()).ToList();
        var circles = tooNear.SelectMany(surface.KeepOuts).ToList();
        var extent = options.Extent ?? Frame(surface, [.. yellow, .. circles]);
        bool isTooNear = tooNear.Exists(source => surface.DistanceM(source, extent) < source.ClearanceM);
        bool isGroundTooNear = !options.IsOfRoof && study.Placed.Any(source => ToGroundM(source) < source.ClearanceM);
        return new ExposureMap(study, options, surface)
        {
            Extent = extent,
            Red = red,
            Yellow = yellow,
            Unknown = Uncovered(circles, red, extent),
            Highest = highest,
            HighestAt = surface.ToSpot(highestAt),
            Standing = Standing(highest),
            TooNear = tooNear,
            IsTooNear = isTooNear,
            IsStandingTooNear = (options.IsOverBody && isTooNear) || isGroundTooNear,
            Points = points,
            PointCount = mesh.Values.Count,
            Warnings = notes.ToString(),
        };
    }

    /// <summary>The circles that no red zone covers, cut to the map and largest first.</summary>
    private static List<Polygon> Uncovered(List<Polygon> circles, List<Polygon> red, Box extent)
    {
        Polygon Cropped(Polygon circle) => new([.. circle.Outer.Select(extent.Nearest).Distinct()], []);
        bool IsCovered(Polygon circle) => red.Exists(zone => circle.Outer.All(zone.Contains));
        var shown = circles.Select(Cropped).Where(circle => circle.Area > 0 && !IsCovered(circle));
        return [.. shown.OrderByDescending(circle => circle.Area)];
    }

    private (Mesh Mesh, Ratios Highest, Vertex At) Search(MapSurface surface, Box extent)
    {
        var mesh = Mesh.Over(surface, extent, study.Work);
        new ZoneSearch(mesh).Run();
        var (highest, at) = SummitSearch.Run(mesh, extent);
        return (mesh, highest, at);
    }

    /// <summary>The highest ratios for someone on the ground anywhere, or on the map's floor.</summary>
    private Ratios Standing(Ratios onMap)
    {
        if (options.IsOfRoof || (options.IsOverBody && options is { Body.FootM: 0, Extent: null }))
            return onMap;
        var ground = new MapSurface(_field, OnGround, null);
        return Search(ground, ground.Reach()).Highest.Max(options.IsOverBody ? onMap : default);
    }

    private double ToGroundM(ExposureSource source)
    {
        var foot = new PlanPoint(source.Aim.Centre.EastM, source.Aim.Centre.NorthM);
        return source.Aim.FromPartsM(foot, OnGround, options.GroundElevationM);
    }

    private bool Touches(Polygon polygon, Box extent)
    {
        // The ground is no edge of a vertical cut.
        var inner = extent.Grown(-EdgeM) with { MinY = options.Cut is null ? extent.MinY + EdgeM : double.MinValue };
        return polygon.Outer.Any(vertex => inner.Distance(vertex.X, vertex.Y) > 0);
    }

    /// <summary>The antennas and the zones, with a margin.</summary>
    private Box Frame(MapSurface surface, List<Polygon> zones)
    {
        var antennas = study.Placed.Select(surface.Project);
        var corners = zones.SelectMany(polygon => polygon.Outer);
        var box = Box.Around(antennas.Concat(corners).DefaultIfEmpty());
        double leastMarginM = zones.Count > 0 ? LeastMarginM : LeastMarginWithoutZonesM;
        return surface.Grounded(box.Grown(Math.Max(MarginShare * box.Size, leastMarginM)));
    }
}
