using EmcSite.Reports.Drawing;
using EmcSite.Studies.Wording;

namespace EmcSite.Reports.Html;

/// <summary>The first page, for the person who signs. Each list is cut to fit it, and is whole further on.</summary>
internal static class SummarySection
{
    private const int MostCauses = 6;

    // What each list may take of the page, with a line's worth for each item's break.
    private const int CharactersPerList = 760;
    private const int CharactersPerBreak = 70;

    // With more causes than this, the page has no room for the key figures.
    private const int CausesBesideFigures = 3;
    private const string Bases = "Given: it stands on the data supplied. Assumed: it rests on a default or a class.";

    public static Markup Draw(SiteStudy study)
    {
        var html = Markup.Of($"<div class='verdict {study.Verdict}'><strong>{Terms.Of(study.Verdict)}</strong>");
        html.Add($"<p>{Terms.Meaning(study.Verdict)}</p>");
        if (study.Causes.Length > 0)
            html.Add($"<p>{CauseSentences.Count(study.ProblemCount, study.Causes.Length)}.</p>{Causes(study)}");
        return html.Add($"</div>")
            .Add(Few("What could not be checked", study.Gaps))
            .Add(Few("What to do", Actions.Of(study)))
            .Add(Few("What to confirm", [.. study.Questions.Select(question => question.Text)]))
            .Add(Few("Not assessed", study.NotAssessed))
            .Add(study.Causes.Length <= CausesBesideFigures ? Few("In figures", KeyFigures.Of(study)) : null)
            .Add(Signatures(study));
    }

    /// <summary>The worst first.</summary>
    private static Markup Causes(SiteStudy study)
    {
        var shown = study.Causes.Take(MostCauses).Select((cause, index) => (cause, Number: index + 1)).ToList();
        var table = new Table<(Cause Cause, int Number)>(shown)
            .Text("Cause", row => Markup.Of($"<a href='#cause-{row.Number}'>{row.Number}. {row.Cause.Title}</a>"))
            .Text("Basis", row => row.Cause.Basis)
            .Text("From", row => First(row.Cause.Sources))
            .Text("At", row => First(row.Cause.Victims))
            .Number("Worst, dB", row => row.Cause.WorstDb)
            .Number("Problems", row => row.Cause.ProblemCount > 0 ? row.Cause.ProblemCount : null, "N0");
        return table.Draw().Add($"<p class='soft notes'>{More(study.Causes.Length - shown.Count)} {Bases}</p>");
    }

    /// <summary>How many of a list's sentences the page has room for; at least one.</summary>
    public static int Fitting(string[] sentences)
    {
        int left = CharactersPerList;
        return Math.Max(1, sentences.TakeWhile(text => (left -= text.Length + CharactersPerBreak) >= 0).Count());
    }

    private static string First(string[] names) =>
        names.Length > 1 ? Invariant($"{names[0]} +{names.Length - 1}") : Phrases.Names(names);

    private static Markup? Few(string title, string[] sentences)
    {
        int most = Fitting(sentences);
        return sentences.Length == 0
            ? null
            : Markup.Of(
                $"<h3>{title} <small>{More(sentences.Length - most)}</small></h3>{Words.List(sentences.Take(most))}"
            );
    }

    private static Markup? More(int count) =>
        count > 0 ? Markup.Of($"<a href='#evidence'>{count:N0} more follow.</a>") : null;

    private static Markup Signatures(SiteStudy study) =>
        Markup.Of(
            $"<div class='together'><div class='signatures'><div>Prepared by</div><div>Checked by</div><div>Date</div></div>",
            $"<p class='soft notes'>Computed by EmcSite {study.ModuleVersion} on {study.Created:yyyy-MM-dd HH:mm zzz}. ",
            $"These are predictions: confirm by measurement wherever a margin is small.</p></div>"
        );
}
