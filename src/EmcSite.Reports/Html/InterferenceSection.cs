using EmcSite.Reports.Drawing;
using EmcSite.Reports.Figures;

namespace EmcSite.Reports.Html;

/// <summary>The spectrum, the matrix, each receiver's sum, the harmonics and the findings.</summary>
internal static class InterferenceSection
{
    private const int MostReceivers = 200;
    private const int PrintedReceivers = 12;

    // The figure of more systems than this is too small on paper.
    private const int PrintedSystems = 24;

    public static Markup Draw(SiteStudy study)
    {
        if (study.Receivers.Length == 0)
            return Markup.Of($"<p>The site has no receiver, so nothing can be interfered with.</p>");
        var findings = study
            .Interference.OrderByDescending(finding => finding.IsNew)
            .ThenByDescending(finding => finding.MarginDb ?? 0)
            .ToList();
        var budgets = new BudgetData();

        var html = Words.Lead(
            $"Levels are at the receiver's input. ",
            $"The margin is the level minus the threshold: zero or more interferes."
        );
        html.Add(
            $"<div {Words.OnScreen(study.Systems.Length > PrintedSystems)}>{SpectrumFigure.Draw(study).Inline}</div>"
        );
        if (findings.Count > 0)
            html.Add($"<div class='screen'>{InterferenceMatrix.Draw(study, findings, budgets)}</div>");
        html.Add(Receivers(study));
        html.Add(DistantSection.Draw(findings));
        html.Add(HarmonicTable.Draw(study));
        if (findings.Count > 0)
        {
            html.Add(FindingList.Draw(study, findings, budgets));
            html.Add(Words.Data("budgets", budgets.Content));
        }

        return html;
    }

    private static Markup Receivers(SiteStudy study)
    {
        var worstFirst = study
            .Receivers.OrderByDescending(summary => summary.Interferes != false)
            .ThenByDescending(summary => summary.MarginDb);
        var table = new Table<InterferenceSummary>(worstFirst.Take(MostReceivers)) { Printed = PrintedReceivers }
            .Text("Receiver", summary => summary.Victim)
            .Text("MHz", summary => new FrequencySet([summary.Channel.Tuned]))
            .Number("Threshold, dBm", summary => summary.ThresholdDbm)
            .Number("Without the proposal, dBm", summary => summary.ExistingLevelDbm)
            .Number("With it, dBm", summary => summary.LevelDbm)
            .Number("Margin, dB", summary => summary.MarginDb, Words.Signed)
            .Number("Noise rise, dB", summary => summary.DesensitizationDb)
            .Number("Blocking margin, dB", summary => summary.BlockingMarginDb, Words.Signed)
            .Text("Result", Result);
        var cut = Words.Cut(MostReceivers, study.Receivers.Length, "receive channels, the worst first");
        return Markup.Of($"<h3>The sum at each receiver</h3>{table.Draw()}{cut}");
    }

    private static Markup Result(InterferenceSummary summary)
    {
        bool isNoisier = summary.Interferes == false && summary.DesensitizationDb >= InterferenceSummary.NotableRiseDb;
        return isNoisier ? Words.Tag("warn", "Noisier") : Words.Result(summary.Interferes);
    }
}
