using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>Named places, roofs and floors, before and after the proposal.</summary>
internal static class PlaceTables
{
    private const int PrintedRows = 12;
    private const string Percent = "#,0.####";

    public static Markup Points(SiteStudy study, IEnumerable<PointExposure> points)
    {
        PointExposure Before(PointExposure point) =>
            study.ExposureMapBefore.Points.First(one => one.Point == point.Point);
        return new Table<PointExposure>(points) { Printed = 2 * PrintedRows }
            .Text("Place", point => point.Name)
            .Text("Access", point => point.Access)
            .Number("Height, m", point => point.HeightM)
            .Number("Before, % of public limit", point => Words.Percent(Before(point).PublicRatio), Percent)
            .Number("After, % of public limit", point => Words.Percent(point.PublicRatio), Percent)
            .Number("% of occupational limit", point => Words.Percent(point.OccupationalRatio), Percent)
            .Text("Zone", point => Zone(point.Zone, point.Exceeds))
            .Text("Largest share", Shares)
            .Draw();
    }

    public static Markup Surfaces(SiteStudy study, IEnumerable<SurfaceExposure> surfaces)
    {
        double? Before(SurfaceExposure surface) =>
            surface.Surface.Building.IsProposed
                ? null
                : study.Run.Exposure.Surfaces.First(check => check.Now == surface).Before.PublicRatio;
        return new Table<SurfaceExposure>(surfaces) { Printed = PrintedRows }
            .Text("Surface", surface => surface.Name)
            .Text("Access", surface => surface.Access?.ToString() ?? "Not stated")
            .Text("Worst place: east, north, up, m", surface =>
                Invariant($"{surface.EastM:0.0}, {surface.NorthM:0.0}, {surface.HeightM:0.0}")
            )
            .Number("Before, % of public limit", surface => Words.Percent(Before(surface)), Percent)
            .Number("After, % of public limit", surface => Words.Percent(surface.PublicRatio), Percent)
            .Number("% of occupational limit", surface => Words.Percent(surface.OccupationalRatio), Percent)
            .Text("Zone", surface => Zone(surface.Zone, surface.Exceeds))
            .Text("Largest share", surface => Shares(surface.Worst))
            .Draw();
    }

    private static string Shares(PointExposure point) =>
        point.Shares is [var first, ..] ? Invariant($"{first.Source} {first.SharePercent:0} %") : "";

    private static Markup Zone(SafetyZone zone, bool? exceeds) =>
        Markup.Of($"{Words.Of(zone)} {(exceeds == true ? Words.Tag("bad", "Over") : null)}");
}
