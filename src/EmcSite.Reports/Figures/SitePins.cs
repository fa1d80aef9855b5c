using EmcSite.Geometry;
using EmcSite.Reports.Drawing;
using EmcSite.Sites;
using EmcSite.Studies.Remedies;

namespace EmcSite.Reports.Figures;

/// <summary>A site's antennas, places and structures, as named symbols on a plan.</summary>
internal sealed class SitePins(SiteStudy study, PlanView view)
{
    // A building that is drawn smaller than this gets a symbol too.
    private const double LeastOutline = 8;
    private const int MostStructures = 200;

    private readonly Pins _pins = view.NewPins();

    /// <summary>A part that has a plan of its own. Of what stands there, only what is proposed is named.</summary>
    public Box? Enlarged { get; init; }

    public SitePins Antennas()
    {
        foreach (var mount in Mount.All(study.Site).OrderByDescending(mount => mount.IsProposed))
        {
            var symbol = Markup.Of(
                $"<g data-row='{mount.Rows[0].Name}'>{Symbols.Antenna(mount.Rows[0], mount.IsProposed)}</g>"
            );
            Add(mount.Label, mount.Place, symbol, "antennas", mount.Rows[0].AzimuthDeg + 45 ?? 90, mount.IsProposed);
            if (mount.Rows[0] is { Rotating: false, AzimuthDeg: { } azimuthDeg } && At(mount.Place) is { } at)
                _pins.Reserve(ArrowAt(at, azimuthDeg));
        }

        return this;
    }

    public SitePins Places(Func<PointExposure, bool>? isShown = null)
    {
        foreach (var point in study.Points.Where(point => isShown?.Invoke(point) ?? true))
            Add(point.Name, point.Point.Place, Symbols.Place, "places");
        return this;
    }

    public SitePins Structures()
    {
        var proposedFirst = study.Options.Shadowing.Obstacles.OrderByDescending(obstacle => obstacle.IsProposed);
        foreach (var obstacle in proposedFirst.Take(MostStructures))
        {
            double size = obstacle.Kind == StructureKind.Building ? (obstacle.WidthM ?? 0) / view.MetresPerUnit : 0;
            var symbol = size < LeastOutline ? Symbols.Obstacle(obstacle) : new Markup();
            Add(
                obstacle.Name,
                obstacle.Place,
                size > Svg.TextWidth(obstacle.Name) ? null : symbol,
                "places structure",
                isAlwaysNamed: obstacle.IsProposed
            );
        }

        return this;
    }

    public SitePins Mark(string name, Vertex at, Markup symbol, bool isNamed = true)
    {
        var (x, y) = view.ToUnits(at);
        _pins.Add(name, x, y, symbol, isNamed: isNamed);
        return this;
    }

    public Markup Draw() => _pins.Draw();

    private static Box ArrowAt(Vertex at, double azimuthDeg)
    {
        var tip = default(PlanPoint).Move(azimuthDeg, Symbols.ArrowLength);
        return Box.Around([at, new Vertex(at.X + tip.EastM, at.Y - tip.NorthM)]).Grown(2);
    }

    private Vertex? At(Place place)
    {
        if (study.Site.Frame.ToPlan(place) is not { } plan)
            return null;
        var (x, y) = view.ToUnits(new Vertex(plan.EastM, plan.NorthM));
        return new Vertex(x, y);
    }

    private void Add(
        string name,
        Place place,
        Markup? symbol,
        string layer,
        double towardDeg = 90,
        bool isAlwaysNamed = false
    )
    {
        if (At(place) is not { } at)
            return;
        var plan = study.Site.Frame.ToPlan(place)!.Value;
        bool isEnlarged = Enlarged?.Distance(plan.EastM, plan.NorthM) == 0;
        _pins.Add(name, at.X, at.Y, symbol, layer, towardDeg, isAlwaysNamed || !isEnlarged);
    }
}
