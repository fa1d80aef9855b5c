using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>A row for each victim and source, and a column for each harmonic or spur.</summary>
internal static class HarmonicTable
{
    private const int MostRows = 40;
    private const int PrintedRows = 8;

    public static Markup Draw(SiteStudy study)
    {
        var html = Markup.Of($"<h3>Harmonics by victim</h3>");
        var pairs = study
            .Harmonics.GroupBy(harmonic => (harmonic.Victim, harmonic.Source))
            .Select(pair => pair.ToList())
            .OrderByDescending(pair => pair[0].IsNew)
            .Take(MostRows)
            .ToList();
        if (pairs.Count == 0)
            return html.Add($"<p>No harmonic or multiplier spur falls in a receiver's band.</p>");

        var table = new Table<List<Harmonic>>(
            pairs.OrderByDescending(pair => pair[0].IsNew).ThenBy(pair => pair[0].Victim, StringComparer.Ordinal)
        )
        {
            Printed = PrintedRows,
        }
            .Text("Victim", pair => pair[0].Victim)
            .Text("Source", pair => pair[0].Source)
            .Text("", pair => Words.Origin(pair[0].IsNew));
        var shown = pairs.SelectMany(pair => pair).OrderBy(harmonic => harmonic.Order ?? int.MaxValue).ToList();
        foreach (string formula in shown.Select(harmonic => harmonic.Formula).Distinct())
            table.Text(formula.Replace("*", " "), pair => Cell(pair, formula));

        html.Add(Words.Lead($"Each harmonic or spur that falls in a receiver's band, in MHz, with its margin in dB."));
        html.Add(table.Draw());
        return html.Add(Words.Cut(shown.Count, study.Harmonics.Length, "harmonics"));
    }

    private static Markup? Cell(List<Harmonic> pair, string formula)
    {
        var hits = pair.Where(harmonic => harmonic.Formula == formula);
        var worst = hits.OrderByDescending(harmonic => harmonic.MarginDb ?? 0).FirstOrDefault();
        if (worst is null)
            return null;
        string style = worst.Interferes switch
        {
            true => "bad",
            false => "good",
            null => "warn",
        };
        var margin = Words.Tag(style, Words.Margin(worst.MarginDb, Words.Signed));
        return Markup.Of($"{worst.FrequencyMHz:0.####}<br>{margin}");
    }
}
