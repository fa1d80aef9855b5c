using EmcSite.Geometry;
using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Figures;

/// <summary>A roof in percent of the public limit, with its zones, barriers and signs.</summary>
internal static class RoofFigure
{
    private const double Width = 940;
    private const double Height = 470;
    private const double Margin = 40;
    private const int Side = 140;

    // Blues within the public limit, and ambers under the zones' hatching.
    private static readonly (double FromPercent, int Colour)[] Bands =
    [
        (0, 0xFFFFFF),
        (1, 0xEAF2FA),
        (5, 0xD0E2F3),
        (10, 0xB0CFEA),
        (20, 0x8BB8DE),
        (50, 0x619CCD),
        (100, 0xFFF6CC),
        (200, 0xFFD666),
        (350, 0xF0A030),
    ];

    /// <param name="id">Tells its clipping path from those of the page's other roofs.</param>
    public static Figure Draw(SiteStudy study, SurfaceExposure roof, int id, Work work)
    {
        var map = roof.Map!;
        var plan = roof.Surface.Plan;
        var view = PlanView.Around(plan.Bounds, Width, Height, Margin);
        var rings = ExposureFigures.Rings(plan.Polygons).ToList();
        var barriers = roof.GetBarriers();
        var needed = barriers
            .Where(barrier => barrier.Zone != SafetyZone.Yellow || roof.Access != PlaceAccess.Occupational)
            .ToList();

        double percent = Phrases.RoundUp(100 * roof.PublicRatio!.Value, roof.PublicRatio < 0.1 ? 1 : 0);
        var pins = new SitePins(study, view).Mark(
            Invariant($"Worst: {percent:#,0.#} %"),
            new Vertex(roof.EastM, roof.NorthM),
            Symbols.Worst
        );
        foreach (var barrier in needed)
            pins.Mark(barrier.Sign, new Vertex(barrier.EastM, barrier.NorthM), Symbols.Sign, isNamed: false);
        pins.Antennas()
            .Places(place =>
                place.HeightM >= roof.Surface.Heights.FootM && place.HeightM <= roof.Surface.Heights.HeadM
            );

        var svg = Markup.Of(
            $"<clipPath id='roof-{id}'><path clip-rule='evenodd' d='{view.Path(rings)}'/></clipPath>",
            $"<svg width='{Width}' height='{Height}'><rect width='{Width}' height='{Height}' fill='#f3f4f6'/>",
            $"<g clip-path='url(#roof-{id})'>{view.Image(Levels(map, plan.Bounds, work), plan.Bounds, "")}",
            $"{view.Area("yellow sheer", ExposureFigures.Rings(map.Yellow))}{view.Area("red", ExposureFigures.Rings(map.Red))}",
            $"{view.Area("keep-out", ExposureFigures.Rings(map.Unknown))}</g>{view.Area("solid", rings)}",
            $"{view.Area("barrier", needed.SelectMany(barrier => barrier.Lines), close: false)}",
            $"{pins.Draw()}</svg>{view.Furniture()}"
        );
        double legendHeight = Legend(map, needed.Count > 0).Draw(svg, 0, Height + 6, Width);
        return new Figure(roof.Name, Width, Height + 8 + legendHeight, svg);
    }

    private static string Levels(ExposureMap map, Box box, Work work)
    {
        int columns = Math.Max(2, (int)(Side * box.Width / box.Size));
        int rows = Math.Max(2, (int)(Side * box.Height / box.Size));
        Vertex At(int i) =>
            new(
                box.MinX + box.Width * (i % columns + 0.5) / columns,
                box.MaxY - box.Height * (i / columns + 0.5) / rows
            );
        var ratios = map.Sample(columns * rows, At, work);
        return Png.DataUri(columns, rows, Array.ConvertAll(Bands, band => band.Colour), (column, row) =>
            Array.FindLastIndex(Bands, band => 100 * ratios[row * columns + column].Public >= band.FromPercent)
        );
    }

    private static Legend Legend(ExposureMap map, bool hasBarriers)
    {
        var legend = new Legend();
        foreach (var (fromPercent, colour) in Bands.Skip(1))
            legend.Add(
                Markup.Of($"<rect width='20' height='11' fill='#{colour:X6}' stroke='#8994a1'/>"),
                Invariant($"From {fromPercent} %")
            );
        legend.Area("yellow sheer", "Yellow: staff only").Area("red", "Red: nobody");
        if (map.Unknown.Count > 0)
            legend.Area("keep-out", ExposureFigures.KeepOutLabel);
        return hasBarriers ? legend.Line("barrier", "Barrier").Symbol(Symbols.Sign, "Sign") : legend;
    }
}
