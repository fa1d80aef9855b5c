using System.Globalization;
using System.Text;

namespace EmcSite.Reports.Drawing;

internal static class Svg
{
    /// <summary>Hatching that tells zones apart without colour: crossed for red, single for yellow.</summary>
    public static Markup Hatches(string prefix = "") =>
        Markup.Of(
            $"<pattern id='{prefix}red' width='7' height='7' patternUnits='userSpaceOnUse'>",
            $"<rect width='7' height='7' fill='#f4a9a3'/>",
            $"<path d='M0 0L7 7M7 0L0 7' stroke='#a3160c' stroke-width='.9'/></pattern>\n",
            $"<pattern id='{prefix}yellow' width='8' height='8' patternUnits='userSpaceOnUse'>",
            $"<rect width='8' height='8' fill='#ffefad'/>",
            $"<path d='M-1 1L1 -1M0 8L8 0M7 9L9 7' stroke='#b58500' stroke-width='.8'/></pattern>"
        );

    /// <summary>At least what it takes in Arial at 11.5 units, and in the fonts that stand in for that.</summary>
    public static double TextWidth(string text) => text.Sum(CharacterWidth);

    public static string Fit(string text, double width)
    {
        if (TextWidth(text) <= width)
            return text;
        double left = width - CharacterWidth('W');
        int length = Math.Max(1, text.TakeWhile(character => (left -= CharacterWidth(character)) >= 0).Count());
        return text.Substring(0, char.IsHighSurrogate(text[length - 1]) ? length - 1 : length) + "…";
    }

    private static double CharacterWidth(char character) =>
        character switch
        {
            ' ' or 'i' or 'j' or 'l' or 'f' or 't' or 'I' or '.' or ',' or ':' or ';' or '/' or '\'' => 3.3,
            'r' or '-' or '(' or ')' => 3.9,
            'm' or 'w' or 'M' or '%' => 10.3,
            'W' or '@' or '…' or >= '\u2E80' => 11.7,
            _ => char.IsUpper(character) || character > sbyte.MaxValue ? 8.6 : 6.5,
        };

    /// <summary>A path's data. Points that round to the one before are left out.</summary>
    public static Markup Path(IEnumerable<(double X, double Y)> points, bool close = false, int decimals = 1)
    {
        var text = new StringBuilder();
        (double X, double Y)? last = null;
        foreach (var (x, y) in points)
        {
            (double X, double Y) rounded = (Math.Round(x, decimals), Math.Round(y, decimals));
            if (rounded == last)
                continue;
            text.Append(last is null ? 'M' : ' ')
                .Append(rounded.X.ToString(CultureInfo.InvariantCulture))
                .Append(' ')
                .Append(rounded.Y.ToString(CultureInfo.InvariantCulture));
            last = rounded;
        }

        return Markup.Trusted(close && last is not null ? text + "Z" : text.ToString());
    }
}
