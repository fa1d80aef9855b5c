using EmcSite.Geometry;
using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Figures;

/// <summary>A part of the site plan, and the units in which it is drawn. North is up.</summary>
internal sealed record PlanView(Box Extent, double MetresPerUnit)
{
    private const double LeastMetresPerUnit = 0.01;
    private const double LeastScaleBar = 50;

    public double Width => Extent.Width / MetresPerUnit;

    public double Height => Extent.Height / MetresPerUnit;

    /// <param name="margin">Around the content, for the names.</param>
    public static PlanView Around(Box content, double width, double height, double margin)
    {
        double toFit = Math.Max(content.Width / (width - 3 * margin), content.Height / (height - 2 * margin));
        return At(content.Centre, Math.Max(LeastMetresPerUnit, toFit), width, height);
    }

    public static PlanView At(Vertex centre, double metresPerUnit, double width, double height)
    {
        var (halfWidthM, halfHeightM) = (metresPerUnit * width / 2, metresPerUnit * height / 2);
        var (x, y) = centre;
        return new PlanView(new Box(x - halfWidthM, y - halfHeightM, x + halfWidthM, y + halfHeightM), metresPerUnit);
    }

    public (double X, double Y) ToUnits(Vertex vertex) =>
        ((vertex.X - Extent.MinX) / MetresPerUnit, (Extent.MaxY - vertex.Y) / MetresPerUnit);

    /// <summary>To the centimetre, however large the site.</summary>
    public Markup Path(IEnumerable<IReadOnlyList<Vertex>> lines, bool close = true)
    {
        int decimals = Clamp((int)Math.Ceiling(Math.Log10(MetresPerUnit * 100)), 1, 8);
        return Markup.Join(lines.Select(line => Svg.Path(line.Select(ToUnits), close, decimals)));
    }

    public Markup Area(string style, IEnumerable<IReadOnlyList<Vertex>> rings, bool close = true) =>
        Markup.Of($"<path class='{style}' vector-effect='non-scaling-stroke' d='{Path(rings, close)}'/>");

    public Markup Image(string dataUri, Box box, string style)
    {
        var (x, y) = ToUnits(new Vertex(box.MinX, box.MaxY));
        return Markup.Of(
            $"<image class='{style}' x='{x}' y='{y}' width='{box.Width / MetresPerUnit}' ",
            $"height='{box.Height / MetresPerUnit}' preserveAspectRatio='none' href='{dataUri}'/>"
        );
    }

    /// <summary>With room kept for the scale and the north arrow.</summary>
    public Pins NewPins()
    {
        var pins = new Pins(Width, Height);
        pins.Reserve(new Box(0, Height - 34, 150, Height));
        pins.Reserve(new Box(Width - 36, 0, Width, 60));
        return pins;
    }

    /// <summary>The frame, the scale and the north arrow.</summary>
    public Markup Furniture()
    {
        double lengthM = Axis.Round(LeastScaleBar * MetresPerUnit);
        return Markup.Of(
            $"<rect class='frame' x='.5' y='.5' width='{Width - 1}' height='{Height}'/>\n",
            $"<g class='scale' transform='translate(16 {Height - 14})'>",
            $"<path class='solid' d='M0 -5V0H{lengthM / MetresPerUnit}V-5'/>",
            $"<text class='label' x='4' y='-6'>{lengthM} m</text></g>\n",
            $"<g transform='translate({Width - 22} 54)'>{Symbols.Bearing(0, 28)}",
            $"<text class='middle label' y='-34'>N</text></g>"
        );
    }
}
