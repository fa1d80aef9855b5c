using EmcSite.Geometry;
using EmcSite.Rows;
using EmcSite.Sites;

namespace EmcSite.Formats.Obstacles;

/// <summary>Writes a structure's new place, height and bearing into the row that it came from.</summary>
internal static class ObstacleRow
{
    private static readonly string[] Heights = ["HeightM", "StructureHeightM", "HubHeightM", "RotorDiameterM"];

    public static StoredRow Changed(StoredRow row, Structure before, Structure after)
    {
        List<string> outdated = [];
        List<(string Header, object? Cell)> added = [];
        if (after.Place.HeightM != before.Place.HeightM)
        {
            outdated.AddRange(Heights);
            added.AddRange([("HeightM", after.Place.HeightM), ("RotorDiameterM", after.RotorDiameterM)]);
            added.Add(("HubHeightM", after.HubHeightM));
        }

        if (after.AzimuthDeg != before.AzimuthDeg)
        {
            outdated.Add(nameof(after.AzimuthDeg));
            added.Add((nameof(after.AzimuthDeg), after.AzimuthDeg));
        }

        if (after.Place with { HeightM = null } != before.Place with { HeightM = null })
        {
            outdated.AddRange(PlaceColumns.All.Where(column => column != PlaceColumns.Height).Select(one => one.Name));
            outdated.Add(ObstacleTable.Footprint.Name);
            added.AddRange(Position(after));
        }

        return added.Count == 0 ? row : Replaced(row, outdated, added.FindAll(cell => cell.Cell is not null));
    }

    private static StoredRow Replaced(StoredRow row, List<string> outdated, List<(string Header, object? Cell)> added)
    {
        var layout = ObstacleTable.Kind.LayoutOf(row.Headers, null);
        var columns = ObstacleTable.Kind.Columns.Where(column => outdated.Contains(column.Name));
        var dropped = columns.SelectMany(column => layout[column]).Select(header => header.Index);
        List<int> kept = [.. Enumerable.Range(0, row.Headers.Count).Except(dropped)];
        return row with
        {
            Headers = [.. kept.Select(i => row.Headers[i]), .. added.Select(cell => cell.Header)],
            Cells = [.. kept.Select(i => row.Cells.ElementAtOrDefault(i)), .. added.Select(cell => cell.Cell)],
        };
    }

    private static List<(string, object?)> Position(Structure structure)
    {
        var place = structure.Place;
        (string, object?) ground = (nameof(place.GroundElevationM), place.GroundElevationM);
        if (structure.Footprint is { } outline)
            return [(ObstacleTable.Footprint.Name, Wkt(outline, place)), ground];
        return
        [
            (nameof(place.Latitude), place.Latitude),
            (nameof(place.Longitude), place.Longitude),
            (nameof(place.EastM), place.EastM),
            (nameof(place.NorthM), place.NorthM),
            ground,
        ];
    }

    private static string Wkt(Outline outline, Place centre)
    {
        string Corner(Vertex vertex)
        {
            if (centre.Geo is not { } geo)
                return Invariant($"{centre.EastM + vertex.X:R} {centre.NorthM + vertex.Y:R}");
            var offset = new PlanPoint(vertex.X, vertex.Y);
            var corner = Geodesic.Move(geo, default(PlanPoint).BearingDeg(offset), vertex.Distance(default));
            return Invariant($"{corner.Longitude:R} {corner.Latitude:R}");
        }

        static string Listed(IEnumerable<string> parts) => $"({string.Join(", ", parts)})";
        string Ring(IReadOnlyList<Vertex> ring) => Listed(ring.Append(ring[0]).Select(Corner));
        var polygons = outline.Polygons.Select(polygon => Listed(polygon.Holes.Prepend(polygon.Outer).Select(Ring)));
        string system = centre.Geo is null ? "" : Invariant($"SRID={ShapeReader.Wgs84};");
        return $"{system}MULTIPOLYGON {Listed(polygons)}";
    }
}
