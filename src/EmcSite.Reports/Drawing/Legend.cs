namespace EmcSite.Reports.Drawing;

/// <summary>Swatches with their labels, in as many rows as they need.</summary>
internal sealed class Legend
{
    private const double RowHeight = 18;
    private readonly List<(Markup Swatch, string Label)> _entries = [];

    public Legend Area(string style, string label) =>
        Add(Markup.Of($"<rect class='{style}' width='20' height='11'/>"), label);

    public Legend Line(string style, string label) => Add(Markup.Of($"<path class='{style}' d='M0 6H20'/>"), label);

    /// <param name="symbol">About the origin.</param>
    public Legend Symbol(Markup symbol, string label) =>
        Add(Markup.Of($"<g transform='translate(12 6) scale(.85)'>{symbol}</g>"), label);

    /// <param name="swatch">Within 20 by 12.</param>
    public Legend Add(Markup swatch, string label)
    {
        _entries.Add((swatch, label));
        return this;
    }

    /// <summary>Returns the height that it took.</summary>
    public double Draw(Markup svg, double left, double top, double width)
    {
        double x = 0,
            y = 4;
        foreach (var (swatch, label) in _entries)
        {
            double needed = 25 + Svg.TextWidth(label);
            if (x > 0 && x + needed > width)
            {
                x = 0;
                y += RowHeight;
            }

            svg.Add($"<g transform='translate({left + x} {top + y})'>{swatch}<text x='25' y='10'>{label}</text></g>");
            x += needed + 12;
        }

        return _entries.Count == 0 ? 0 : y + RowHeight;
    }
}
