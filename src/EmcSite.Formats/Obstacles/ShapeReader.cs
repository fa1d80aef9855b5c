using EmcSite.Geometry;
using EmcSite.Sites;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.Valid;
using Nts = NetTopologySuite.Geometries;

namespace EmcSite.Formats.Obstacles;

/// <summary>Where a geometry stands, and what it covers about that place. A point covers nothing.</summary>
internal sealed record Shape(Place Centre, Outline? Outline);

/// <summary>
/// Reads well-known text, in degrees or in metres on the site plan, and checks that it is a true area.
/// </summary>
internal static class ShapeReader
{
    public const int Wgs84 = 4326;

    // No building is 10 cm across, and none is 0.1°, so the size tells degrees from metres.
    private const double MostDegrees = 0.1;
    private const double MostM = 10_000;

    /// <summary>Null for a point that only repeats the row's position.</summary>
    public static Shape? Read(string text, string name, bool hasPosition, double mostM = MostM)
    {
        var geometry = Parse(text, name);
        if (geometry.SRID is > 0 and not Wgs84)
            throw new EmcSiteException(
                ErrorId.UnsupportedProjection,
                Invariant($"The footprint of {name} is in EPSG:{geometry.SRID}. Export it in WGS 84 (EPSG:4326).")
            );
        if (geometry is Nts.Point && hasPosition)
            return null;
        bool inDegrees = IsInDegrees(geometry, name);
        if (geometry is Nts.Point point)
            return new Shape(PlaceAt(point, inDegrees), null);

        var area = AreaOf(geometry, name);
        var centre = PlaceAt(area.Centroid, inDegrees);
        var outline = new Outline([.. area.Geometries.Cast<Nts.Polygon>().Select(part => About(centre, part))]);
        if (outline.Bounds.Size > mostM)
            throw new EmcSiteException(
                ErrorId.ValueOutOfRange,
                Invariant($"The footprint of {name} is {outline.Bounds.Size / 1000:N0} km across. ")
                    + "GeoJSON and KML are in degrees; give metres on the site plan as WKT in a table."
            );
        return new Shape(centre, outline);
    }

    /// <summary>The library's readers fail in many ways on text that is not theirs.</summary>
    public static bool IsUnreadable(Exception failure) =>
        failure is not (OutOfMemoryException or OperationCanceledException or EmcSiteException);

    private static Nts.Geometry Parse(string text, string name)
    {
        Nts.Geometry geometry;
        try
        {
            geometry = new WKTReader().Read(text);
        }
        catch (Exception failure) when (IsUnreadable(failure))
        {
            throw Invalid(
                name,
                $"cannot be read: {failure.Message.TrimEnd('.')}. Write it as POLYGON ((0 0, 30 0, 30 20, 0 20, 0 0)), "
                    + "with the first corner again at the end."
            );
        }

        if (geometry.IsEmpty || !geometry.Coordinates.All(corner => Maths.IsFinite(corner.X + corner.Y)))
            throw Invalid(name, "has no corners that are numbers. Draw it again.");
        return geometry;
    }

    private static bool IsInDegrees(Nts.Geometry geometry, string name)
    {
        var box = geometry.EnvelopeInternal;
        bool fitsEarth = new Nts.Envelope(-180, 180, -90, 90).Covers(box);
        if (geometry.SRID == Wgs84 && !fitsEarth)
            throw new EmcSiteException(
                ErrorId.ValueOutOfRange,
                $"The coordinates of {name} are not a longitude and then a latitude. Export it in WGS 84 (EPSG:4326)."
            );
        if (geometry.SRID == Wgs84)
            return true;
        if (geometry is Nts.Point && fitsEarth)
            throw new EmcSiteException(
                ErrorId.MissingUnit,
                $"The point of {name} may be in degrees or in metres. "
                    + "Give Latitude and Longitude, or EastM and NorthM, or write SRID=4326; before it."
            );
        return fitsEarth && box.MaxExtent < MostDegrees;
    }

    private static Nts.MultiPolygon AreaOf(Nts.Geometry geometry, string name)
    {
        var parts = Enumerable.Range(0, geometry.NumGeometries).Select(geometry.GetGeometryN);
        var polygons = parts.Where(part => !part.IsEmpty).Select(part => AsPolygon(part, name)).ToArray();
        var area = geometry.Factory.CreateMultiPolygon(polygons);
        if (new IsValidOp(area).ValidationError is not { } error)
            return area;
        string what = error.ErrorType
            is TopologyValidationErrors.SelfIntersection
                or TopologyValidationErrors.RingSelfIntersection
            ? "crosses itself"
            : $"is no true area ({error.Message.ToLowerInvariant()})";
        string where = Invariant($"{error.Coordinate.X:0.#######} {error.Coordinate.Y:0.#######}");
        throw Invalid(name, $"{what} at {where}. List its corners in their order around the walls.");
    }

    private static Nts.Polygon AsPolygon(Nts.Geometry part, string name) =>
        part switch
        {
            Nts.Polygon polygon => polygon,
            Nts.LineString { IsClosed: true, NumPoints: > 3 } line => part.Factory.CreatePolygon(line.Coordinates),
            _ => throw Invalid(name, $"holds a {part.GeometryType}. Draw it as a polygon."),
        };

    private static Place PlaceAt(Nts.Point point, bool inDegrees) =>
        inDegrees ? new() { Longitude = point.X, Latitude = point.Y } : new() { EastM = point.X, NorthM = point.Y };

    private static Polygon About(Place centre, Nts.Polygon polygon)
    {
        IReadOnlyList<Vertex> Ring(Nts.LineString closed, bool anticlockwise)
        {
            var ring = closed.Coordinates.Skip(1).Select(corner => Offset(centre, corner)).ToList();
            if (Polygon.SignedArea(ring) > 0 != anticlockwise)
                ring.Reverse();
            return ring;
        }

        var holes = polygon.InteriorRings.Where(hole => !hole.IsEmpty);
        return new Polygon(Ring(polygon.ExteriorRing, true), [.. holes.Select(hole => Ring(hole, false))]);
    }

    private static Vertex Offset(Place centre, Nts.Coordinate corner)
    {
        if (centre.Geo is not { } geo)
            return new Vertex(corner.X - centre.EastM!.Value, corner.Y - centre.NorthM!.Value);
        var course = Geodesic.Between(geo, new GeoPoint(corner.Y, corner.X));
        var offset = default(PlanPoint).Move(course.BearingDeg, course.DistanceM);
        return new Vertex(offset.EastM, offset.NorthM);
    }

    private static EmcSiteException Invalid(string name, string what) =>
        new(ErrorId.InvalidFootprint, $"The footprint of {name} {what}");
}
