using EmcSite.Geometry;
using EmcSite.Reports.Drawing;
using EmcSite.Sites;
using EmcSite.Studies;

namespace EmcSite.Reports.Figures;

/// <summary>The site to scale. Areas are in a group that the page's script zooms; symbols keep their size.</summary>
internal sealed class SitePlan
{
    public const double Width = 940,
        Height = 600;

    private const double Margin = 60;
    private const double CloseUpHeight = 560;

    // Antennas that crowd within a few symbols get a plan of their own, if that can be this many times as large.
    private const double CloseUpZoom = 2;
    private const double CrowdedUnits = 30;
    private const int Crowd = 4;
    private const double LeastCloseUpM = 10;

    private readonly SiteStudy _study;
    private readonly List<Footprint> _footprints;
    private readonly List<(Structure Structure, Outline Outline)> _outlines;

    private SitePlan(SiteStudy study)
    {
        _study = study;
        _footprints = [.. study.Drawn.Select(FootprintOf).OfType<Footprint>()];
        _outlines =
        [
            .. from obstacle in study.Options.Shadowing.Obstacles
            let outline = obstacle.OnPlan(study.Site.Frame)
            where outline is not null
            select (obstacle, outline),
        ];
    }

    /// <summary>Whether nothing has a position.</summary>
    public bool IsEmpty { get; private set; }

    /// <summary>Of all that the site has.</summary>
    public PlanView View { get; private set; } = null!;

    /// <summary>All that the site has, without a margin.</summary>
    public Box Content { get; private set; }

    /// <summary>The user's own drawing, which goes under all else.</summary>
    public Underlay? Underlay { get; private init; }

    /// <summary>A search's map, which goes over the buildings and under the zones.</summary>
    public PlacementMap? Placement { get; set; }

    /// <param name="view">Null to show all that the site has.</param>
    public static SitePlan Of(SiteStudy study, Underlay? underlay = null, PlanView? view = null)
    {
        var plan = new SitePlan(study) { Underlay = underlay };
        List<Vertex> places = [.. PlacesOf(study).Select(plan.Locate).OfType<Vertex>()];
        var inBeams = plan._footprints.SelectMany(footprint => footprint.Yellow);
        var onGround = study.ExposureMap.Yellow.Concat(study.ExposureMap.Unknown).SelectMany(polygon => polygon.Outer);
        var corners = plan._outlines.SelectMany(one => one.Outline.Polygons).SelectMany(polygon => polygon.Outer);
        var content = Box.Around(places.Concat(inBeams).Concat(onGround).Concat(corners).DefaultIfEmpty());
        plan.Content = content;
        plan.IsEmpty = places.Count == 0;
        plan.View = view ?? PlanView.Around(content, Width, Height, Margin);
        return plan;
    }

    public Vertex? Locate(Place place) =>
        _study.Site.Frame.ToPlan(place) is { } plan ? new Vertex(plan.EastM, plan.NorthM) : null;

    /// <param name="closer">The part that is drawn again, larger.</param>
    public Figure Draw(PlanView? closer = null)
    {
        var pins = new SitePins(_study, View) { Enlarged = closer?.Extent }.Antennas();
        var svg = Markup.Of($"<defs>{Svg.Hatches("plan-")}</defs>{Draw(View, pins, BeamZones(View), "view", "world")}");
        double legendHeight = Legend().Draw(svg, 0, View.Height + 6, View.Width);
        return new Figure("Site plan", View.Width, View.Height + 8 + legendHeight, svg);
    }

    /// <summary>The antennas at a larger scale; null where the whole plan shows them well.</summary>
    public PlanView? Closer()
    {
        var antennas = _study.Site.Systems.Select(system => Locate(system.Place)).OfType<Vertex>().Distinct().ToList();
        bool IsCrowded(Vertex at) =>
            antennas.Count(other => other.Distance(at) < CrowdedUnits * View.MetresPerUnit) >= Crowd;
        if (!antennas.Exists(IsCrowded))
            return null;
        var box = Box.Around(antennas);
        var view = PlanView.Around(box.Grown(Math.Max(0, LeastCloseUpM - box.Size) / 2), Width, CloseUpHeight, Margin);
        return view.MetresPerUnit * CloseUpZoom > View.MetresPerUnit ? null : view;
    }

    public Figure DrawCloser(PlanView view) =>
        new(
            "The antennas, closer",
            Width,
            CloseUpHeight + 2,
            Draw(view, new SitePins(_study, view).Antennas(), null, "", "")
        );

    private static IEnumerable<Place> PlacesOf(SiteStudy study) =>
        [
            .. study.Site.Systems.Select(system => system.Place),
            .. study.Options.Points.Select(point => point.Place),
            .. study.Options.Shadowing.Obstacles.Select(obstacle => obstacle.Place),
        ];

    /// <summary>Null for an antenna without a position.</summary>
    private static Footprint? FootprintOf(ExposureZone zone)
    {
        if (zone.Source!.Plan is not { } plan)
            return null;
        var outline = BeamFootprint.OfAntenna(zone);
        Vertex OnSite(Vertex vertex) => new(vertex.X + plan.EastM, vertex.Y + plan.NorthM);
        return new Footprint([.. outline.Yellow.Select(OnSite)], [.. outline.Red.Select(OnSite)]);
    }

    private Markup Draw(PlanView view, SitePins pins, Markup? beams, string viewStyle, string worldStyle)
    {
        var drawing = Underlay is null ? null : view.Image(Underlay.Picture.DataUri, Underlay.Extent, "drawing");
        var cells = Placement is null ? null : PlacementFigure.Cells(Placement, view);
        if (Placement is not null)
            PlacementFigure.Mark(Placement, pins);
        var svg = Markup.Of(
            $"<svg width='{view.Width}' height='{view.Height}'><g class='{viewStyle}'>",
            $"<rect width='{view.Width}' height='{view.Height}' fill='#fafbfc'/>",
            $"<g class='{worldStyle}'>{drawing}{Structures(view)}{cells}\n{GroundZones(view)}\n{beams}</g>\n",
            $"{pins.Places().Structures().Draw()}</g></svg>{view.Furniture()}"
        );
        const string warning = "INCOMPLETE: sources are missing, so the zones may be larger";
        return _study.ExposureMap.IsComplete
            ? svg
            : svg.Add($"<text class='title label' x='16' y='22'>{warning}</text>");
    }

    private Markup Structures(PlanView view)
    {
        Markup Of(string style, bool isProposed) =>
            view.Area(
                style,
                _outlines
                    .Where(one => one.Structure.IsProposed == isProposed)
                    .SelectMany(one => ExposureFigures.Rings(one.Outline.Polygons))
            );
        return Markup.Of($"<g class='places'>{Of("building", false)}{Of("building planned", true)}</g>");
    }

    private Markup GroundZones(PlanView view)
    {
        var map = _study.ExposureMap;
        var yellow = view.Area("yellow", ExposureFigures.Rings(map.Yellow));
        var red = view.Area("red", ExposureFigures.Rings(map.Red));
        var keepOut = view.Area("keep-out", ExposureFigures.Rings(map.Unknown));
        return Markup.Of($"<g class='ground-zones'>{yellow}{red}{keepOut}</g>");
    }

    private Markup BeamZones(PlanView view)
    {
        var yellow = view.Area("yellow-outline", _footprints.Select(footprint => footprint.Yellow));
        var red = view.Area("red-outline", _footprints.Select(footprint => footprint.Red));
        return Markup.Of($"<g class='beam-zones'>{yellow}{red}</g>");
    }

    private Legend Legend()
    {
        var legend = new Legend();
        if (Placement is not null)
            PlacementFigure.Explain(Placement, legend);
        legend
            .Symbol(Symbols.Mark(isProposed: true), "Proposed")
            .Symbol(Symbols.Mark(isProposed: false), "Existing")
            .Symbol(Symbols.Turning, "Rotates")
            .Add(Markup.Of($"<g transform='translate(0 6)'>{Symbols.Bearing(90, 20)}</g>"), "Bearing")
            .Symbol(Symbols.Place, "Named place");
        if (_outlines.Exists(one => !one.Structure.IsProposed))
            legend.Area("building", "Structure");
        if (_outlines.Exists(one => one.Structure.IsProposed))
            legend.Area("building planned", "Proposed structure");
        legend
            .Area("red", "Red on the ground: nobody")
            .Area("yellow", "Yellow on the ground: staff only")
            .Line("red-outline", "Red in the beam")
            .Line("yellow-outline", "Yellow in the beam");
        if (_study.ExposureMap.Unknown.Count > 0)
            legend.Area("keep-out", ExposureFigures.KeepOutLabel);
        return legend;
    }

    /// <summary>How far an antenna's zones reach in its beam, in the site's metres.</summary>
    private sealed record Footprint(Vertex[] Yellow, Vertex[] Red);
}
