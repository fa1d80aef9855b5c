using EmcSite.Geometry;
using EmcSite.Reports.Drawing;
using EmcSite.Reports.Figures;

namespace EmcSite.Reports.Html;

/// <summary>The site plan, its controls, and the exposure that the page shows under the pointer.</summary>
internal static class PlanSection
{
    private const int MostCloseUps = 8;
    private const double CloseUpMargin = 1.3;
    private const double OptionWidth = 240;

    // The work grows with points times sources, so a large site gets coarser grids.
    private const int MostSourcesOnFineGrids = 40;
    private const int FineSide = 64;
    private const int CoarseSide = 32;

    // A grid holds the public ratio in steps of half a decibel above this.
    private const double FloorDb = -80;

    private const string Lead =
        "Hatched zones are for someone standing on level ground, from all transmitters together. "
        + "Outlines show how far each antenna's own zones reach in its beam.";

    public static Markup Draw(SiteStudy study, Underlay? underlay, Work work)
    {
        var plan = SitePlan.Of(study, underlay);
        if (plan.IsEmpty)
            return Markup.Of($"<p>No system has a position, so there is no plan.</p>");
        var closeUps = CloseUps(study, plan);
        int zoneCount = study.Antennas.Count(zone => zone.AntennaYellowZoneM > 0);

        var html = Markup.Of($"<p class='lead'>{Markup.Trusted(Lead)}\n");
        html.Add($"<span class='screen'>Drag to pan; double-click, or Ctrl and the wheel, to zoom.</span></p>\n");
        html.Add($"<div class='controls'>{ZoomControls(plan, closeUps)}\n{LayerSwitches()}</div>\n");
        var closer = plan.Closer();
        html.Add($"<div class='whole'>{plan.Draw(closer).Inline}</div><p id='readout' class='soft'></p>");
        if (closer is not null)
            html.Add($"<div class='together'><h3>The antennas, closer</h3>{plan.DrawCloser(closer).Inline}</div>");
        html.Add(Words.Cut(study.Drawn.Count, zoneCount, "antennas' zones in the beam"));
        return html.Add(Words.Data("plan-data", Data(study, plan, closeUps, work)));
    }

    private static List<CloseUp> CloseUps(SiteStudy study, SitePlan plan)
    {
        CloseUp Around(ExposureZone zone) =>
            new(
                zone.AntennaName,
                plan.Locate(zone.System.Place)!.Value,
                CloseUpMargin * zone.AntennaYellowZoneM!.Value
            );

        return [.. study.Drawn.Where(zone => zone.Source!.Plan is not null).Select(Around)];
    }

    private static Markup ZoomControls(SitePlan plan, List<CloseUp> closeUps)
    {
        var html = Markup.Of($"<span><button id='zoom-in' aria-label='Zoom in'>+</button> ");
        html.Add($"<button id='zoom-out' aria-label='Zoom out'>−</button> ");
        html.Add($"<button id='zoom-reset'>Whole site</button></span>\n");
        html.Add($"<select id='zoom-to' aria-label='Zoom to an antenna'><option value=''>Zoom to…</option>");
        foreach (var view in closeUps)
        {
            var centre = plan.View.ToUnits(view.Centre);
            double radius = view.RadiusM / plan.View.MetresPerUnit;
            var name = Svg.Fit(view.Name, OptionWidth);
            html.Add($"<option value='{centre.X:0.####} {centre.Y:0.####} {radius:0.######}'>{name}</option>");
        }

        return html.Add($"</select>");
    }

    private static Markup LayerSwitches()
    {
        static Markup Layer(string layer, string label) =>
            Markup.Of($"<label><input type='checkbox' value='{layer}' checked> {label}</label>");

        return Markup.Join([
            Layer("ground-zones", "Zones on the ground"),
            Layer("beam-zones", "Zones in the beam"),
            Layer("antennas", "Antennas"),
            Layer("places", "Places and obstacles"),
            Layer("pin .name", "Names"),
        ]);
    }

    private static object Data(SiteStudy study, SitePlan plan, List<CloseUp> closeUps, Work work) =>
        new
        {
            west = plan.View.Extent.MinX,
            north = plan.View.Extent.MaxY,
            metresPerUnit = plan.View.MetresPerUnit,
            width = SitePlan.Width,
            height = SitePlan.Height,
            floorDb = FloorDb,
            complete = study.ExposureMap.IsComplete,
            grids = study.HasPlacedSources ? Grids(study, plan, closeUps, work) : [],
        };

    /// <summary>The finest first, and the whole site last.</summary>
    private static List<object> Grids(SiteStudy study, SitePlan plan, List<CloseUp> closeUps, Work work)
    {
        int side = study.Exposure.Length > MostSourcesOnFineGrids ? CoarseSide : FineSide;
        List<object> grids = [];
        foreach (var view in closeUps.Take(MostCloseUps).OrderBy(view => view.RadiusM))
            grids.Add(Grid(study.ExposureMap, Box.Around([view.Centre]).Grown(view.RadiusM), side, work));
        grids.Add(Grid(study.ExposureMap, plan.View.Extent, 2 * side, work));
        return grids;
    }

    private static object Grid(ExposureMap map, Box box, int columns, Work work)
    {
        double step = box.Width / (columns - 1);
        int rows = (int)Math.Ceiling(box.Height / step) + 1;
        var ratios = map.Sample(
            columns * rows,
            i => new Vertex(box.MinX + step * (i % columns), box.MinY + step * (i / columns)),
            work
        );
        byte[] levels = Array.ConvertAll(ratios, ratio =>
            (byte)Clamp(Math.Ceiling(2 * (ToDb(ratio.Public) - FloorDb)), 0, byte.MaxValue)
        );
        return new
        {
            west = box.MinX,
            south = box.MinY,
            step,
            columns,
            rows,
            levels,
        };
    }

    private sealed record CloseUp(string Name, Vertex Centre, double RadiusM);
}
