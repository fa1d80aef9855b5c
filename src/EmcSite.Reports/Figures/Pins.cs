using EmcSite.Geometry;
using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Figures;

/// <summary>
/// Named symbols in a frame. Each name takes the nearest free place around its symbol, with a line to it wherever
/// there is doubt. A name with no free place is not shown, and plan.js shows it once a zoom makes room.
/// </summary>
internal sealed class Pins(double width, double height)
{
    private const int MostNames = 120;
    private const double MostNameWidth = 160;
    private const double LineHeight = 13;
    private const double SymbolRadius = 6;
    private const int Directions = 16;

    private static readonly double[] Radii = [11, 28, 44, 62, 82, 104];

    private readonly List<Pin> _pins = [];
    private readonly List<Box> _taken = [];

    /// <param name="towardDeg">The bearing on which its name is tried first.</param>
    /// <param name="symbol">Null for a name that stands on what it names.</param>
    /// <param name="isNamed">If not, its name shows only in a zoom.</param>
    public void Add(
        string name,
        double x,
        double y,
        Markup? symbol,
        string layer = "",
        double towardDeg = 90,
        bool isNamed = true
    ) =>
        _pins.Add(
            new Pin(name, Svg.Fit(name, MostNameWidth), new Vertex(x, y), symbol, layer, towardDeg)
            {
                IsNamed = isNamed,
            }
        );

    /// <summary>No name will cover this.</summary>
    public void Reserve(Box box) => _taken.Add(box);

    /// <summary>The first has the first choice of a place, and is drawn last, on top.</summary>
    public Markup Draw()
    {
        var inFrame = _pins.FindAll(pin => new Box(0, 0, width, height).Distance(pin.At.X, pin.At.Y) == 0);
        var marks = inFrame.Where(pin => pin.Symbol is not null).Select(pin => pin.At).Distinct();
        _taken.AddRange(marks.Select(at => Box.Around([at]).Grown(SymbolRadius)));
        foreach (var pin in inFrame.Where(pin => pin.IsNamed).Take(MostNames))
        {
            pin.Place = Places(pin).Cast<Box?>().FirstOrDefault(place => IsFree(place!.Value));
            if (pin.Place is { } place)
                _taken.Add(place);
        }

        return Markup.Join(Enumerable.Reverse(inFrame).Select(Draw));
    }

    private bool IsFree(Box box) =>
        box is { MinX: >= 1, MinY: >= 1 } && box.MaxX < width && box.MaxY < height && !_taken.Exists(box.Overlaps);

    private static IEnumerable<Box> Places(Pin pin)
    {
        if (pin.Symbol is null)
            yield return Beside(pin, 0, 0);
        foreach (double radius in pin.Symbol is null ? Radii.Take(2) : Radii)
        {
            // To each side in turn, further and further round.
            for (int i = 0; i < Directions; i++)
                yield return Beside(
                    pin,
                    radius,
                    pin.TowardDeg + (i % 2 == 0 ? -1 : 1) * ((i + 1) / 2) * 360.0 / Directions
                );
        }
    }

    /// <summary>A name's box, with its nearest side or corner at a distance and a bearing from the symbol.</summary>
    private static Box Beside(Pin pin, double radius, double bearingDeg)
    {
        var way = default(PlanPoint).Move(bearingDeg, Math.Sign(radius));
        double x = pin.At.X + radius * way.EastM + Clamp(2 * way.EastM, -1, 1) * pin.Width / 2;
        double y = pin.At.Y - radius * way.NorthM - Clamp(2 * way.NorthM, -1, 1) * LineHeight / 2;
        return new Box(x - pin.Width / 2, y - LineHeight / 2, x + pin.Width / 2, y + LineHeight / 2);
    }

    private Markup Draw(Pin pin)
    {
        var box = pin.Place ?? Places(pin).First();
        var end = box.Nearest(pin.At);

        // Beside another symbol, a name could be taken for that one's.
        bool IsRival(Pin other) =>
            other.Symbol is not null && other.At != pin.At && box.Distance(other.At.X, other.At.Y) < Radii[1];
        bool isInDoubt = end.Distance(pin.At) > Radii[1] - 1 || (pin.Place is not null && _pins.Exists(IsRival));
        var leader =
            isInDoubt && pin.Symbol is not null
                ? Markup.Of($"<path class='leader' d='M0 0L{end.X - pin.At.X} {end.Y - pin.At.Y}'/>")
                : null;
        return Markup.Of(
            $"<g class='pin {pin.Layer}' data-x='{pin.At.X:0.####}' data-y='{pin.At.Y:0.####}' ",
            $"transform='translate({pin.At.X} {pin.At.Y})'><title>{pin.Name}</title>",
            $"<g class='name' data-box='{box.MinX - pin.At.X} {box.MinY - pin.At.Y} {box.Width} {box.Height}'\n",
            $"visibility='{(pin.Place is null ? "hidden" : "visible")}'>{leader}",
            $"<text class='label middle' x='{box.Centre.X - pin.At.X}' y='{box.Centre.Y - pin.At.Y + 4}'>{pin.Label}</text>",
            $"</g>{pin.Symbol}</g>\n"
        );
    }

    private sealed record Pin(string Name, string Label, Vertex At, Markup? Symbol, string Layer, double TowardDeg)
    {
        public double Width { get; } = Svg.TextWidth(Label) + 4;

        public bool IsNamed { get; init; }

        /// <summary>Null for a name that is not shown.</summary>
        public Box? Place { get; set; }
    }
}
