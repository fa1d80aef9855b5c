using System.Runtime.CompilerServices;
using EmcSite.Exposure;
using EmcSite.Geometry;

namespace EmcSite.Studies;

internal static class BeamFootprint
{
    private const int StepDeg = 5;

    // Tracing takes longer than all the checks, and an edit leaves most antennas' zones as they are.
    private static readonly ConditionalWeakTable<ExposureZone, ZoneOutline> Traced = new();

    /// <summary>One row's zones from above, for a plan. One that may point anywhere has whole circles.</summary>
    public static ZoneOutline Of(ExposureZone zone) =>
        zone.System is { AzimuthDeg: null, Rotating: false }
            ? new ZoneOutline(Circle(zone.RedZoneM ?? 0), Circle(zone.YellowZoneM ?? 0))
            : ZoneOutline.FromAbove(zone.Source!);

    /// <summary>The same with every row of its antenna.</summary>
    public static ZoneOutline OfAntenna(ExposureZone zone) => Traced.GetValue(zone, Trace);

    /// <summary>For an antenna that has only been moved: its outline is about its own centre.</summary>
    public static void Reuse(ExposureZone from, ExposureZone to)
    {
        if (Traced.TryGetValue(from, out var outline))
            Traced.GetValue(to, _ => outline);
    }

    private static ZoneOutline Trace(ExposureZone zone) =>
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
