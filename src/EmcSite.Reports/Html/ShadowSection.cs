using EmcSite.Radar;
using EmcSite.Reports.Drawing;
using EmcSite.Reports.Figures;
using EmcSite.Studies.Wording;

namespace EmcSite.Reports.Html;

/// <summary>Shadows, and each radar's coverage before and after.</summary>
internal static class ShadowSection
{
    private const int MostRows = 40,
        PrintedRows = 10,
        MostRadars = 6,
        PrintedRadars = 2;
    private const double FigureWidth = 390,
        FigureHeight = 300;

    public static Markup Draw(SiteStudy study, Work work)
    {
        if (!study.HasShadowVictims)
            return Markup.Of($"<p>The site has no radar or directional link, so nothing can be shadowed.</p>");
        var html = Words.Lead(
            $"Signal loss is two-way for a primary radar. ",
            $"Coverage is line of sight; the shadow's top is above sea level, at the radar's range."
        );
        html.Add(Shadows(study));
        html.Add(Coverage(study, work));
        foreach (var field in study.RangeHeight)
            html.Add($"<div {Words.OnScreen(field != study.RangeHeight[0])}>{Behind(field)}</div>");
        return html;
    }

    private static Markup Shadows(SiteStudy study)
    {
        if (study.Shadowing.Length == 0)
            return Markup.Of($"<p>No other structure is known on the site.</p>");
        var listed = study
            .Shadowing.OrderByDescending(finding => finding.IsNew && finding.Matters != false)
            .Take(MostRows)
            .ToList();
        return Table(listed).Add(Words.Cut(listed.Count, study.Shadowing.Length, "pairs, the worst first"));
    }

    public static Markup Table(IEnumerable<ShadowFinding> pairs) =>
        new Table<ShadowFinding>(pairs) { Printed = PrintedRows }
            .Text("Structure", finding => finding.Structure)
            .Text("Victim", finding => finding.Victim)
            .Number("Distance, m", finding => finding.DistanceM, "0")
            .Number("Bearing, °", finding => finding.BearingDeg)
            .Number("Sector, °", finding => finding.SectorWidthDeg, "0.00")
            .Number("Shadow's top, m", finding => finding.ShadowTopM, "0")
            .Number("Signal loss, dB", finding => finding.SignalLossDb)
            .Number("Lost, km²", finding => finding.LostKm2)
            .Number("Reflection margin, dB", finding => finding.ReflectionMarginDb, Words.Signed)
            .Text("Result", Result)
            .Text("Origin", finding => Words.Origin(finding.IsNew))
            .Draw();

    private static Markup Result(ShadowFinding finding)
    {
        string style = finding switch
        {
            { Shadows: true } => "bad",
            { Matters: false } => "good",
            _ => "warn",
        };
        return Words.Tag(style, Terms.Of(finding));
    }

    private static Markup? Coverage(SiteStudy study, Work work)
    {
        var worstOfEach = study
            .Coverage.GroupBy(coverage => coverage.View)
            .Select(radar => radar.OrderByDescending(coverage => coverage.LostPercent).First())
            .OrderByDescending(coverage => coverage.LostPercent)
            .ToList();
        if (worstOfEach.Count == 0)
            return null;
        var shown = worstOfEach.Take(MostRadars).ToList();
        var everyAltitude = study.Coverage.Where(coverage => shown.Exists(radar => radar.View == coverage.View));
        var html = Markup.Of($"<h3>Coverage before and after</h3>{CoverageTable(everyAltitude)}");

        var skyline = new Skyline(study.Site, study.Options.Shadowing);
        foreach (var coverage in shown)
        {
            var plan = RadarFigures.Coverage(coverage, FigureWidth, FigureHeight);
            html.Add(
                $"<div class='pair {(shown.IndexOf(coverage) < PrintedRadars ? "" : "screen")}'>{plan.Inline}{Horizon(skyline, coverage, work)}</div>"
            );
        }

        html.Add(Words.Unprinted(PrintedRadars, shown.Count, "radars' figures"));
        return html.Add(Words.Cut(shown.Count, worstOfEach.Count, "radars, those that lose most first"));
    }

    private static Markup CoverageTable(IEnumerable<RadarCoverage> coverages) =>
        new Table<RadarCoverage>(coverages)
            .Text("Radar", coverage => coverage.Radar)
            .Number("Range, km", coverage => coverage.RangeKm, "0.#")
            .Number("Altitude, m", coverage => coverage.AltitudeM, "0")
            .Number("Before, km²", coverage => coverage.AreaBeforeKm2, "N0")
            .Number("After, km²", coverage => coverage.AreaKm2, "N0")
            .Number("Lost, km²", coverage => coverage.LostKm2, "N1")
            .Number("Lost, %", coverage => coverage.LostPercent, "0.000")
            .Draw();

    private static Markup Behind(ShadowField field)
    {
        var figures = Markup.Join(FieldFigures.Draw(field).Select(figure => figure.Inline));
        return Markup.Of(
            $"<div class='together'><h3>Behind {field.Structure}, as {field.Victim} sees it</h3>",
            $"{figures}<p class='notes soft'>{field.Warnings}</p></div>"
        );
    }

    private static Markup Horizon(Skyline skyline, RadarCoverage coverage, Work work)
    {
        try
        {
            var rows = skyline.Screening(coverage.View, null, null, work);
            return RadarFigures.Screening(rows, FigureWidth, FigureHeight).Inline;
        }
        catch (EmcSiteException fault)
        {
            return Markup.Of($"<p class='soft'>The horizon cannot be drawn. {fault.Message}</p>");
        }
    }
}
