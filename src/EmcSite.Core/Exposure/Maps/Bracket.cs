using EmcSite.Geometry;

namespace EmcSite.Exposure.Maps;

/// <summary>
/// The part of a cell's side that holds a zone's boundary. It is narrowed by secants, and by halving where those gain
/// little, since the field has steps.
/// </summary>
internal sealed class Bracket(Vertex inside, double insideRatio, Vertex outside, double outsideRatio)
{
    private const double FinestShare = 1 / 64.0;
    private const int MostSecants = 3;

    // The ends, as shares of the way from the inside to the outside.
    private (double Share, double Ratio) _inner = (0, insideRatio);
    private (double Share, double Ratio) _outer = (1, outsideRatio);
    private int _tries;

    public bool IsNarrow => inside == outside || _outer.Share - _inner.Share <= FinestShare;

    /// <summary>The end that is outside the zone.</summary>
    public Vertex Outer => At(_outer.Share);

    /// <summary>Where to ask for the ratio next.</summary>
    public Vertex Next => At(NextShare());

    /// <param name="ratio">At <see cref="Next"/>.</param>
    public void Narrow(double ratio)
    {
        var tried = (NextShare(), ratio);
        if (ratio > Contours.Level)
            _inner = tried;
        else
            _outer = tried;
        _tries++;
    }

    private double NextShare()
    {
        double width = _outer.Share - _inner.Share;
        double middle = _inner.Share + width / 2;
        double part = (_inner.Ratio - Contours.Level) / (_inner.Ratio - _outer.Ratio);
        if (_tries >= MostSecants || part is not (>= 0 and <= 1))
            return middle;

        // A little past the secant's root, so that the further end moves too.
        double root = _inner.Share + width * part;
        double past = FinestShare / 3;
        return Clamp(middle, root - past, root + past);
    }

    private Vertex At(double share) =>
        new(inside.X + share * (outside.X - inside.X), inside.Y + share * (outside.Y - inside.Y));
}
