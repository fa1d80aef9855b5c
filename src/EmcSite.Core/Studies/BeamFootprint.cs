using EmcSite.Exposure;
using EmcSite.Geometry;

namespace EmcSite.Studies;

internal static class BeamFootprint
{
    private const int StepDeg = 5;

    /// <summary>One row's zones from above, for a plan. One that may point anywhere has whole circles.</summary>
    public static ZoneOutline Of(ExposureZone zone) =>
        zone.System is { AzimuthDeg: null, Rotating: false }
            ? new ZoneOutline(Circle(zone.RedZoneM ?? 0), Circle(zone.YellowZoneM ?? 0))
            : ZoneOutline.FromAbove(zone.Source!);

    /// <summary>The same with every row of its antenna.</summary>
    public static ZoneOutline OfAntenna(ExposureZone zone) =>
        zone.System is { AzimuthDeg: null, Rotating: false }
            ? new ZoneOutline(Circle(zone.AntennaRedZoneM ?? 0), Circle(zone.AntennaYellowZoneM ?? 0))
            : ZoneOutline.FromAbove(zone.Source!, zone.Alongside);

    /// <summary>A polygon whose sides touch the circle from outside.</summary>
    private static Vertex[] Circle(double radiusM)
    {
        if (radiusM is not > 0)
            return [];
        double cornerM = radiusM / Math.Cos(Radians(StepDeg / 2.0));
        var corners = Enumerable.Range(0, 360 / StepDeg).Select(i => default(PlanPoint).Move(StepDeg * i, cornerM));
        return [.. corners.Select(point => new Vertex(point.EastM, point.NorthM))];
    }
}
