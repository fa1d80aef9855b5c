using EmcSite.Exposure;
using EmcSite.Exposure.Fields;
using EmcSite.Geometry;
using EmcSite.Reports.Drawing;
using EmcSite.Studies;

namespace EmcSite.Reports.Figures;

/// <summary>Exposure zones, of one antenna or of a whole site.</summary>
internal static class ExposureFigures
{
    public const string KeepOutLabel = "Too near to predict: keep out";
    private const double Width = 390;
    private const double Height = 250;
    private const double MapWidth = 820;

    /// <summary>A side view that is this many times as long as it is high has its heights stretched.</summary>
    private const double MostStretch = 5;

    /// <summary>A side view reaches down to the ground if the antenna is less than this many zones above it.</summary>
    private const double MostZonesAboveGround = 8;

    /// <summary>Of the yellow zone. A smaller near field would not be seen.</summary>
    private const double LeastKeepOutShare = 0.02;

    public static Figure Above(ExposureZone zone)
    {
        var outline = BeamFootprint.OfAntenna(zone);
        var keepOut = StandingOut(zone, ZoneOutline.KeepOutFromAbove(zone.Source!), outline.Red);
        var box = AroundAntenna([outline.Yellow, outline.Red, .. keepOut]);
        box = box.Grown(0.08 * box.Size);
        var chart = Chart.ToScale(
            new Axis("East of the antenna, m", box.MinX, box.MaxX),
            new Axis("North, m", box.MinY, box.MaxY),
            Width,
            Height
        );
        Zones(chart, [outline.Yellow], [outline.Red], keepOut, liftM: 0);
        chart.Over.Add(
            $"<g transform='translate({chart.X(0)} {chart.Y(0)})'>{Symbols.Antenna(zone.System, zone.IsAntennaNew)}</g>"
        );
        return chart.Draw($"{zone.AntennaName}, from above{(zone.System.Rotating ? ", at every bearing" : "")}");
    }

    public static Figure Side(ExposureZone zone)
    {
        var outline = ZoneOutline.FromSide(zone.Source!, zone.Alongside);
        double heightM = zone.System.HeightM ?? 0;
        bool hasGround = zone.System.HeightM is not null;
        var keepOut = StandingOut(zone, ZoneOutline.KeepOutFromSide(zone.Source!), outline.Red);
        var box = AroundAntenna([outline.Yellow, outline.Red, .. keepOut]);
        bool reachesGround = hasGround && heightM < MostZonesAboveGround * box.Size;
        double topM = box.MaxY + heightM;
        double bottomM = reachesGround ? 0 : box.MinY + heightM;
        double marginUpM = 0.07 * (topM - bottomM);
        double marginAlongM = 0.06 * box.Width;
        var x = new Axis("Along the beam's bearing, m", box.MinX - marginAlongM, box.MaxX + marginAlongM);
        var y = new Axis(hasGround ? "Above ground, m" : "Above the antenna, m", bottomM - marginUpM, topM + marginUpM);
        bool toScale = box.Width < MostStretch * (topM - bottomM);
        var chart = toScale ? Chart.ToScale(x, y, Width, Height) : new Chart(x, y, Width, Height);
        Zones(chart, [outline.Yellow], [outline.Red], keepOut, heightM);
        if (hasGround)
        {
            chart.LevelGround();
            chart.Over.Add($"<path class='dashed' d='M0 {chart.Y(Body.StandardTallM)}H{Width}'/>");
            chart.Line("mast", [(0, 0), (0, heightM)]);
            chart.Legend.Line("dashed", "Head height");
        }

        string style = zone.IsAntennaNew ? "proposed" : "existing";
        chart.Over.Add($"<circle class='{style}' cx='{chart.X(0)}' cy='{chart.Y(heightM)}' r='4'/>");
        return chart.Draw($"{zone.AntennaName}, from the side{(toScale ? "" : "; heights stretched")}");
    }

    public static Figure Map(ExposureMap map)
    {
        var box = map.Extent;
        bool isCut = map.Options.Cut is not null;
        var x = new Axis(isCut ? "Along the cut, m" : "East, m", box.MinX, box.MaxX);
        var y = new Axis(isCut ? "Above ground, m" : "North, m", box.MinY, box.MaxY);
        double height = Clamp(MapWidth * box.Height / box.Width, 200, 640);
        var chart = Chart.ToScale(x, y, MapWidth, height);
        Zones(chart, Rings(map.Yellow), Rings(map.Red), [.. Rings(map.Unknown)], liftM: 0);
        if (isCut)
            chart.LevelGround();
        chart.Over.Add(isCut ? PinsOnCut(chart, map) : PinsOnPlan(chart, map));
        string warning = map.IsComplete ? "" : "INCOMPLETE: sources are missing. ";
        return chart.Draw($"{warning}{map.Surface}, {map.Standard}");
    }

    public static IEnumerable<IReadOnlyList<Vertex>> Rings(IEnumerable<Polygon> polygons) =>
        polygons.SelectMany(polygon => polygon.Rings);

    private static Markup PinsOnPlan(Chart chart, ExposureMap map)
    {
        var pins = new Pins(chart.Width, chart.Height);
        foreach (var source in map.Study.Placed.OrderByDescending(source => source.System.IsProposed))
        {
            var centre = source.Aim.Centre;
            pins.Add(
                source.System.Name,
                chart.X(centre.EastM),
                chart.Y(centre.NorthM),
                Symbols.Antenna(source.System, source.System.IsProposed)
            );
        }

        foreach (var point in map.Points.Where(point => point.Plan is not null))
            pins.Add(point.Name, chart.X(point.EastM!.Value), chart.Y(point.NorthM!.Value), Symbols.Place);
        return pins.Draw();
    }

    private static Markup PinsOnCut(Chart chart, ExposureMap map)
    {
        var pins = new Pins(chart.Width, chart.Height);
        foreach (var source in map.Study.Placed.OrderByDescending(source => source.System.IsProposed))
        {
            double alongM = map.Options.Cut!.AlongM(source.Aim.Centre);
            double heightM = source.Aim.HeightOver(map.Options.GroundElevationM);
            pins.Add(source.System.Name, chart.X(alongM), chart.Y(heightM), Symbols.Mark(source.System.IsProposed));
        }

        return pins.Draw();
    }

    /// <summary>The box around the rings and the antenna, which stands at the origin.</summary>
    private static Box AroundAntenna(IReadOnlyList<Vertex>[] rings) =>
        Box.Around([default, .. rings.SelectMany(ring => ring)]);

    /// <summary>The reactive near field, where it stands out of the red zone by enough to be seen.</summary>
    private static IReadOnlyList<Vertex>[] StandingOut(
        ExposureZone zone,
        IEnumerable<IReadOnlyList<Vertex>> keepOuts,
        IReadOnlyList<Vertex> red
    )
    {
        if (zone.KeepOutM < LeastKeepOutShare * zone.AntennaYellowZoneM)
            return [];
        return [.. keepOuts.Where(ring => !ring.All(new Polygon(red, []).Contains))];
    }

    private static void Zones(
        Chart chart,
        IEnumerable<IReadOnlyList<Vertex>> yellow,
        IEnumerable<IReadOnlyList<Vertex>> red,
        IReadOnlyList<Vertex>[] keepOut,
        double liftM
    )
    {
        IEnumerable<(double, double)> Lifted(IReadOnlyList<Vertex> ring) =>
            ring.Select(vertex => (vertex.X, vertex.Y + liftM));
        chart.Area("yellow", yellow.Select(Lifted));
        chart.Area("red", red.Select(Lifted));
        chart.Area("keep-out", keepOut.Select(Lifted));
        chart.Legend.Area("red", "Red: nobody").Area("yellow", "Yellow: staff only");
        if (keepOut.Length > 0)
            chart.Legend.Area("keep-out", KeepOutLabel);
    }
}
