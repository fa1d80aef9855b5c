using EmcSite.Reports.Drawing;
using EmcSite.Reports.Figures;
using EmcSite.Studies;

namespace EmcSite.Reports.Html;

/// <summary>Each mast from the side, and what must be off for work on it.</summary>
internal static class WorkSection
{
    private const int MostMasts = 24;
    private const int PrintedMasts = 4;
    private const int PrintedRows = 15;

    public static Markup? Draw(SiteStudy study, Work work)
    {
        var masts = Mast.All(study.Site, study.Options.Shadowing.Obstacles);
        if (masts.Count + study.WorkRestrictions.Length == 0)
            return null;
        var shown = masts
            .OrderByDescending(mast => mast.IsProposed)
            .ThenByDescending(mast => mast.Antennas.Count)
            .Take(MostMasts);
        var figures = shown.Select(
            (mast, i) =>
                Markup.Of(
                    $"<div class='{(i < PrintedMasts ? "" : "screen")}'>{MastFigure.Draw(study, mast, work).Inline}</div>"
                )
        );
        var html = Words.Lead(
            $"Proposed antennas are blue. The strip beside each mast has the zone within an arm's length of it and of its antennas, ",
            $"with every transmitter on: crossed for red, hatched for yellow."
        );
        html.Add($"<div class='pair'>{Markup.Join(figures)}</div>")
            .Add(Words.Unprinted(PrintedMasts, masts.Count, "masts"))
            .Add(Words.Cut(MostMasts, masts.Count, "masts"));
        return study.WorkRestrictions.Length == 0 ? html : html.Add($"<h3>Work restrictions</h3>{Restrictions(study)}");
    }

    private static Markup Restrictions(SiteStudy study) =>
        new Table<WorkRestriction>(study.WorkRestrictions) { Printed = PrintedRows }
            .Text("For work at", work =>
                work.IsComplete ? work.Name : Markup.Of($"{work.Name} {Words.Tag("warn", "Incomplete")}")
            )
            .Text("Limit", work => work.Access)
            .Text("Off", work => string.Join(", ", work.Off))
            .Text("Turned down", work => string.Join(", ", work.Reduced.AsEnumerable()))
            .Number("% of the limit then", work => Words.Percent(work.RatioAfter), "0.##")
            .Draw();
}
