using System.Text.RegularExpressions;
using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>Every input, limit and assumption, so that the study can be repeated from the report alone.</summary>
internal static class AppendixSection
{
    private const int MostNames = 40;
    private const int PrintedAssumptions = 20;
    private const int PrintedLimits = 12;
    private const string NameSeparator = " / ";

    public static Markup Draw(SiteStudy study)
    {
        var html = InputTables.Draw(study);
        if (study.Site.Rejected.Count > 0)
            html.Add($"<h3>Rejected input</h3>{Words.List(study.Site.Rejected, "notes")}");
        html.Add(Limits(study));
        return html.Add($"<h3>Assumptions</h3>{Words.List(Assumptions(study), "notes", PrintedAssumptions)}\n");
    }

    private static Markup Limits(SiteStudy study)
    {
        var limits = study
            .Limits.GroupBy(limit => (limit.OccupationalLimitWm2, limit.PublicLimitWm2, limit.PublicPeakLimitWm2))
            .Select(same => same.First())
            .OrderBy(limit => limit.FrequencyMHz);
        var table = new Table<ExposureLimit>(limits) { Printed = PrintedLimits }
            .Number("MHz", limit => limit.FrequencyMHz, Words.Megahertz)
            .Number("Occupational, W/m²", limit => limit.OccupationalLimitWm2, "0.###")
            .Number("Public, W/m²", limit => limit.PublicLimitWm2, "0.###")
            .Number("Occupational peak, W/m²", limit => limit.OccupationalPeakLimitWm2, "0.#")
            .Number("Public peak, W/m²", limit => limit.PublicPeakLimitWm2, "0.#");
        var source = Words.Lead($"{study.Options.Exposure.Limits.Source}");
        return Markup.Of($"<h3>Exposure limits: {study.Standard}</h3>{source}{table.Draw()}");
    }

    /// <summary>Sentences that differ only in their systems' names become one, followed by the other names.</summary>
    private static IEnumerable<string> Assumptions(SiteStudy study)
    {
        var longestFirst = study
            .Systems.Select(system => system.Name)
            .Distinct()
            .OrderByDescending(name => name.Length);
        string anyName = string.Join("|", longestFirst.Select(Regex.Escape));
        var names = new Regex($@"(?<!\w)(?:{anyName})(?!\w)");
        foreach (var alike in study.Assumptions.GroupBy(sentence => names.Replace(sentence, "\n")))
        {
            var others = alike.Skip(1).Select(sentence => Subject(sentence, names)).ToList();
            yield return alike.First() + Likewise(others, study.Systems.Length);
        }
    }

    private static string Subject(string sentence, Regex names)
    {
        var named = names.Matches(sentence).Cast<Match>().Select(match => match.Value);
        return string.Join(NameSeparator, named.Distinct());
    }

    private static string Likewise(List<string> others, int systemCount)
    {
        if (others.Count == 0)
            return "";
        bool isEveryOther = others.Count + 1 == systemCount && !others[0].Contains(NameSeparator);
        return isEveryOther && others.Count > 2
            ? " Likewise for every other system."
            : $" Likewise for {Phrases.Names(others, MostNames)}.";
    }
}
