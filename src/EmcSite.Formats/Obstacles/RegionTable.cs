using EmcSite.Geometry;
using EmcSite.Quantities;
using EmcSite.Rows;
using EmcSite.Sites;
using EmcSite.Studies.Placement;

namespace EmcSite.Formats.Obstacles;

/// <summary>Areas to search or to keep out of: polygons, and circles.</summary>
internal static class RegionTable
{
    private const double MostAcrossM = 200_000;

    private static readonly Column Name = new("Name", "area|label|id");
    private static readonly Column Radius = new("RadiusM", Measure.Positive(MostAcrossM / 2, "m"), "radius");
    private static readonly Column Notes = new("Notes", "note|comment|comments|remarks|description");

    public static TableKind<Region> Kind { get; } =
        new("a table of areas", [Name, ObstacleTable.Footprint, .. PlaceColumns.All, Radius, Notes], Read)
        {
            Keys = [ObstacleTable.Footprint, Radius],
        };

    private static Region Read(Row row)
    {
        string name = row.Text(Name) ?? Invariant($"Area {row.Position}");
        var shape = ReadShape(row, name);
        if (shape?.Outline is { } outline)
            return new Region(name, shape.Centre, outline);
        var centre = shape?.Centre ?? PlaceColumns.Read(row);
        if (centre.Geo is null && centre.Plan is null)
            throw row.Fault(ErrorId.MissingValue, "Give a Footprint, or a position with a RadiusM.");
        return new Region(name, centre, Outline.Circle(row.RequiredNumber(Radius)));
    }

    private static Shape? ReadShape(Row row, string name)
    {
        try
        {
            return row.Text(ObstacleTable.Footprint) is { } text
                ? ShapeReader.Read(text, name, PlaceColumns.Keys.Any(row.Has), MostAcrossM)
                : null;
        }
        catch (EmcSiteException fault)
        {
            throw row.Fault(fault.Id, fault.Message);
        }
    }
}
