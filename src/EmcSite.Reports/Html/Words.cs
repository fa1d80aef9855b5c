using System.Globalization;
using EmcSite.Formats.Studies;
using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>Values as the report words them.</summary>
internal static class Words
{
    public const string Signed = "+0.0;-0.0;0.0",
        Megahertz = "0.#####";

    /// <summary>A table of more rows scrolls on the screen.</summary>
    private const int LongTable = 40;

    public static string ScrollStyle(int rows) => rows > LongTable ? "scroll long" : "scroll ";

    public static string Number(double? value, string format) =>
        value?.ToString(format, CultureInfo.InvariantCulture) ?? "–";

    public static Markup Tag(string style, string text) => Markup.Of($"<span class='tag {style}'>{text}</span>");

    /// <summary>The paragraph that says how to read what follows.</summary>
    public static Markup Lead(params FormattableString[] parts) => Markup.Of($"<p class='lead'>{Markup.Of(parts)}</p>");

    /// <summary>A margin that is not known shows as a question mark.</summary>
    public static string Margin(double? marginDb, string format) => marginDb is null ? "?" : Number(marginDb, format);

    public static Markup Result(bool? interferes) =>
        interferes switch
        {
            true => Tag("bad", "Interferes"),
            false => Tag("good", "Clear"),
            null => Tag("warn", "Undecided"),
        };

    public static Markup Of(Verdict verdict) =>
        verdict switch
        {
            Verdict.Compatible => Tag("good", verdict.ToString()),
            Verdict.Incompatible => Tag("bad", verdict.ToString()),
            Verdict.CompatibleWithRestrictions => Tag("warn", "With restrictions"),
            _ => Tag("warn", verdict.ToString()),
        };

    public static Markup Of(SafetyZone zone) =>
        zone switch
        {
            SafetyZone.Green => Tag("good", zone.ToString()),
            SafetyZone.Red => Tag("bad", zone.ToString()),
            _ => Tag("warn", zone.ToString()),
        };

    /// <summary>RedZone as "red zone".</summary>
    public static string Of(SurveyQuantity quantity) =>
        string.Concat(quantity.ToString().Select(c => char.IsUpper(c) ? " " + char.ToLowerInvariant(c) : c.ToString()))
            .Trim();

    public static Markup Origin(bool isNew) =>
        isNew ? Tag("fresh", "New") : Markup.Of($"<span class='soft'>Existing</span>");

    /// <param name="printed">How many items a printed copy has.</param>
    public static Markup List(IEnumerable<string> items, string style = "", int printed = int.MaxValue)
    {
        var lines = items
            .Select((item, index) => Markup.Of($"<li {OnScreen(index >= printed)}>{item}</li>\n"))
            .ToList();
        return Markup.Of($"<ul class='{style}'>{Markup.Join(lines)}</ul>{Unprinted(printed, lines.Count, "items")}");
    }

    /// <summary>The attribute of an element that is not printed.</summary>
    public static Markup? OnScreen(bool isOnly) => isOnly ? Markup.Of($"class='screen' ") : null;

    /// <summary>Says so on paper wherever that has a part of what the screen shows.</summary>
    public static Markup? Unprinted(int printed, int all, string what) =>
        printed >= all
            ? null
            : Markup.Of(
                $"<p class='soft notes paper'>{printed:N0} of {all:N0} {what} are printed. The report's file has the rest.</p>"
            );

    /// <summary>Rounded up, so that a place over its limit never shows as 100.</summary>
    public static double? Percent(double? ratio)
    {
        if (ratio is not { } value)
            return null;
        int decimals = value switch
        {
            >= 0.1 => 0,
            >= 0.01 => 1,
            _ => 2,
        };
        return Phrases.RoundUp(100 * value, decimals);
    }

    /// <summary>Says so wherever the report shows a part of a list.</summary>
    public static Markup? Cut(int shown, int all, string what) =>
        shown >= all
            ? null
            : Markup.Of(
                $"<p class='soft notes'>This shows {shown:N0} of {all:N0} {what}. The study's .json file has them all.</p>"
            );

    public static Markup Data(string id, object value) =>
        Markup.Of($"<script type='application/json' id='{id}'>{Markup.Trusted(JsonOutput.ForPage(value))}</script>");
}
