using EmcSite.Reports.Drawing;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Reports.Html;

/// <summary>
/// The findings: all in a table that findings.js filters, and a cause's worst with a budget.
/// </summary>
internal static class FindingList
{
    private const int MostFindings = 2000;
    private const int PrintedNotes = 5;

    // A list that is longer than the first shows the second until the reader asks for all.
    private const int MostShownWhole = 75;
    private const int FirstPage = 50;

    /// <param name="findings">The worst first.</param>
    public static Markup Draw(SiteStudy study, List<InterferenceFinding> findings, BudgetData budgets)
    {
        var listed = findings.Take(MostFindings).ToList();
        long count = study
            .Causes.Where(cause => cause.StudyArea == StudyAreas.Interference)
            .Sum(cause => cause.ProblemCount);
        var lead = Words.Lead(
            $"Of the study's {Phrases.Count(study.ProblemCount, "problem")}, interference makes {count:N0}. ",
            $"This lists all that interferes or cannot be decided; new ones first, then by margin. ",
            $"<span class='screen'>Select a mechanism for its budget.</span>"
        );
        return Markup.Of(
            $"<div class='screen'><h3>Findings</h3>{lead}\n{Controls(listed)}\n{Rows(listed, budgets)}",
            $"<p class='soft'><span id='count'></span> <button id='more' class='screen' hidden>Show all</button></p>",
            $"{Words.Cut(listed.Count, findings.Count, "findings")}\n",
            $"</div><dialog aria-label='Budget'><form method='dialog'><button>Close</button></form><div></div></dialog>"
        );
    }

    public static Markup Brief(List<InterferenceFinding> worst, bool hasBudget)
    {
        var table = Columns(new Table<InterferenceFinding>(worst), finding => Terms.Of(finding)).Draw();
        return hasBudget ? table.Add(Budget(worst[0])) : table;
    }

    private static Markup Controls(List<InterferenceFinding> listed)
    {
        var mechanisms = listed.Select(finding => finding.Mechanism).Distinct().OrderBy(mechanism => mechanism);
        var options = Markup.Of($"<option value=''>All</option>");
        foreach (var mechanism in mechanisms)
            options.Add($"<option value='{mechanism}'>{Terms.Of(mechanism)}</option>");
        return Markup.Of(
            $"<div class='controls'><label>Search <input id='search' type='search'></label>",
            $"<label>Mechanism <select id='mechanism'>{options}</select></label>\n",
            $"<label><input id='new-only' type='checkbox'> New only</label></div>"
        );
    }

    private static Markup Rows(List<InterferenceFinding> listed, BudgetData budgets)
    {
        Markup BudgetButton(InterferenceFinding finding) =>
            Markup.Of($"<button data-budgets='{budgets.IndexOf(finding)}'>{Terms.Of(finding)}</button>");
        int shown = listed.Count <= MostShownWhole ? listed.Count : FirstPage;
        var table = new Table<InterferenceFinding>(listed)
        {
            Attributes = Markup.Of($"id='findings' data-page='{shown}'"),
            RowAttributes = finding => Markup.Of($"data-mechanism='{finding.Mechanism}' data-new='{finding.IsNew}'"),
        };
        return Columns(table, BudgetButton).Text("Origin", finding => Words.Origin(finding.IsNew)).Draw();
    }

    private static Table<InterferenceFinding> Columns(
        Table<InterferenceFinding> table,
        Func<InterferenceFinding, object> mechanism
    ) =>
        table
            .Text("Source", finding => finding.Source)
            .Text("Victim", finding => finding.Victim)
            .Text("Mechanism", mechanism)
            .Number("MHz", finding => finding.FrequencyMHz, Words.Megahertz)
            .Number("Level, dBm", finding => finding.LevelDbm)
            .Number("Margin, dB", finding => finding.MarginDb, Words.Signed)
            .Number("Isolation needed, dB", finding => finding.IsolationNeededDb is { } db ? Phrases.RoundUp(db) : null)
            .Text("Result", finding => Markup.Of($"{Words.Result(finding.Interferes)} {finding.Basis}"));

    private static Markup Budget(InterferenceFinding finding)
    {
        List<(string Term, double? Db, double? Dbm)> rows =
        [
            .. finding.GetBudget().Select(term => (term.Term, term.ValueDb, term.TotalDbm)),
            ("Threshold", null, finding.ThresholdDbm),
            ("Margin", finding.MarginDb, null),
        ];
        var table = new Table<(string Term, double? Db, double? Dbm)>(rows)
            .Text("Term", row => row.Term)
            .Number("dB", row => row.Db, Words.Signed)
            .Number("Total, dBm", row => row.Dbm);
        var notes = Words.List(finding.Ledger.Notes, printed: PrintedNotes);
        return Markup.Of(
            $"<div class='budget together'><h4>{BudgetData.Title(finding)}</h4><div class='pair'>{table.Draw()}<div>{notes}</div></div></div>"
        );
    }
}
