using EmcSite.Reports.Drawing;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Reports.Html;

/// <summary>Each cause with what shows it and what cures it; then the changes, and all that the first page cut short.</summary>
internal static class EvidenceSection
{
    private const int MostCauses = 60;
    private const int PrintedCauses = 8;
    private const int PrintedBudgets = 2;
    private const int MostRows = 4;
    private const int MostAlternatives = 16;
    private const int PrintedAlternatives = 4;
    private const int PrintedSentences = 8;
    private const string NotCounted = "The site has these without the proposal. They do not count toward the verdict.";
    private const string EachWasRun = "Each row is one choice, and the study was run again with it.";

    public static Markup Draw(SiteStudy study)
    {
        var html = Listed("All that could not be checked", Cut(study.Gaps));
        if (study.Causes.Length == 0)
            html.Add($"<p>The study found no cause of a conflict or of a restriction.</p>");
        int budgets = 0;
        foreach (var (cause, number) in study.Causes.Take(MostCauses).Select((cause, index) => (cause, index + 1)))
        {
            bool hasBudget = cause.Findings.OfType<InterferenceFinding>().Any() && budgets++ < PrintedBudgets;
            html.Add(
                $"<div id='cause-{number}' class='{(number > PrintedCauses ? "screen" : "")}'>{Of(study, cause, number, hasBudget)}</div>\n"
            );
        }

        html.Add(Words.Unprinted(PrintedCauses, study.Causes.Length, "causes"))
            .Add(Words.Cut(MostCauses, study.Causes.Length, "causes"));
        if (study.Recommendations.Length > 0)
            html.Add($"<h3>Changes</h3>{Advice(study)}");
        html.Add(Listed("All that is to do", Cut(Actions.Of(study))))
            .Add(Listed("All that is to confirm", Cut([.. study.Questions.Select(question => question.Text)])))
            .Add(Listed("To bear in mind", study.Sentences.Cautions))
            .Add(Listed("All that was not assessed", Cut(study.NotAssessed)));
        if (study.AlreadyThere.Length > 0)
            html.Add(
                $"<h3>Already there</h3><p class='lead'>{NotCounted}</p>{Words.List(study.AlreadyThere, printed: PrintedSentences)}"
            );
        return html;
    }

    /// <summary>A list that the first page has whole is not repeated.</summary>
    private static string[] Cut(string[] sentences) =>
        sentences.Length > SummarySection.Fitting(sentences) ? sentences : [];

    private static Markup Listed(string title, string[] sentences) =>
        sentences.Length == 0
            ? new Markup()
            : Markup.Of($"<h3>{title}</h3>{Words.List(sentences, printed: 2 * PrintedSentences)}");

    private static Markup Of(SiteStudy study, Cause cause, int number, bool hasBudget)
    {
        var weight = cause.IsRestriction ? Words.Tag("warn", "Restriction") : Words.Tag("bad", "Conflict");
        var html = Markup.Of($"<h3>{number}. {cause.Title} {weight} <small>{cause.Basis}</small></h3>");
        var sentences = cause.Sentences.Select(text =>
            cause.IsRestriction ? text.Replace(CauseSentences.Restriction, "") : text
        );
        html.Add(
            cause.Sentences.Count == 1
                ? Markup.Of($"<p>{sentences.Single()}</p>")
                : Words.List(sentences, printed: PrintedSentences)
        );
        if (cause.Remedy.Length > 0)
            html.Add($"<p class='remedy'><b>Remedy.</b> {Remedy(study, cause)}</p>");

        Markup? Worst<T>(Func<List<T>, Markup> draw) =>
            cause.Findings.OrderBy(IsSum).OfType<T>().Take(MostRows).ToList() is { Count: > 0 } worst
                ? draw(worst)
                : null;
        html.Add(Worst<InterferenceFinding>(worst => FindingList.Brief(worst, hasBudget)))
            .Add(Worst<PointExposure>(worst => PlaceTables.Points(study, worst)))
            .Add(Worst<SurfaceExposure>(worst => PlaceTables.Surfaces(study, worst)))
            .Add(Worst<HazardExposure>(HazardSection.Places))
            .Add(Worst<ShadowFinding>(worst => ShadowSection.Table(worst)))
            .Add(Worst<ProtectedAreaFinding>(worst => ProtectionSection.Table(worst)));
        return cause.Kind == CauseKind.WorkAtHeight
            ? html.Add($"<p><a href='#work'>The work restrictions</a> say which.</p>")
            : html;
    }

    private static bool IsSum(object finding) => finding is InterferenceFinding { Label: not null };

    /// <summary>A cure of many steps is told once, among the changes.</summary>
    private static string Remedy(SiteStudy study, Cause cause)
    {
        int index = Array.FindIndex(study.Recommendations, advice =>
            advice.Steps.Count > 2 && advice.Action == cause.Remedy
        );
        return index < 0 ? cause.Remedy : Invariant($"Change {index + 1}, below.");
    }

    private static Markup Advice(SiteStudy study)
    {
        // Fences come near the top of the list, and are never cut.
        int fences = study.Findings.OfType<Fenced>().Count();
        var shown = study.Recommendations.Take(MostAlternatives + fences).ToList();
        var table = new Table<Recommendation>(shown) { Printed = PrintedAlternatives + fences }
            .Number("", advice => shown.IndexOf(advice) + 1, "0")
            .Text("Change", Change)
            .Text("For causes", advice =>
                string.Join(", ", advice.GetCauses().Select(cause => Array.IndexOf(study.Causes, cause) + 1))
            )
            .Number("Cleared", advice => advice.ClearedCount, "N0")
            .Number("Left", advice => advice.RemainingCount, "N0")
            .Text("Verdict then", advice => Words.Of(advice.VerdictAfter));

        long count = study.ProblemCount;
        string verb = count == 1 ? "is" : "are";
        return Markup
            .Of($"<p class='lead'>{EachWasRun} There {verb} {Phrases.Count(count, "problem")} now.</p>")
            .Add(table.Draw())
            .Add(Words.Cut(shown.Count, study.Recommendations.Length, "changes"));
    }

    private static Markup Change(Recommendation advice)
    {
        var warnings = Markup.Of($"<span class='soft'>{advice.Warnings}</span>");
        return advice.Steps.Count > 1
            ? Markup.Of($"<b>All of these together</b>{Words.List(advice.Steps)}{warnings}")
            : Markup.Of($"{advice.Action} {warnings}");
    }
}
