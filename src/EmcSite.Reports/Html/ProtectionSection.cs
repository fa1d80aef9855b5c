using EmcSite.Reports.Drawing;
using EmcSite.Studies.Wording;

namespace EmcSite.Reports.Html;

/// <summary>The structures within the protected areas of navigation aids and radars.</summary>
internal static class ProtectionSection
{
    private const int MostRows = 40;
    private const int PrintedRows = 12;

    public static Markup? Draw(SiteStudy study)
    {
        if (study.Aids.Count == 0)
            return null;
        string screened = Phrases.Names(study.Aids.Select(aid => aid.System.Name), MostRows);
        var html = Words.Lead(
            $"Screened where the structure or the system is proposed: {screened}. ",
            $"A breach does not show harm. It asks for a specialist's study."
        );
        if (study.ProtectedAreas.Length == 0)
            return html.Add($"<p>Nothing proposed stands within a protected area.</p>");

        var listed = study.ProtectedAreas.Take(MostRows).ToList();
        var sources = listed.GroupBy(area => area.Source, area => area.Victim);
        return html.Add(Table(listed))
            .Add(Words.Cut(listed.Count, study.ProtectedAreas.Length, "pairs, the worst first"))
            .Add(Words.List(sources.Select(source => $"{Phrases.Names(source)}: {source.Key}."), "notes soft"));
    }

    public static Markup Table(IEnumerable<ProtectedAreaFinding> areas) =>
        new Table<ProtectedAreaFinding>(areas) { Printed = PrintedRows }
            .Text("Structure", area => area.Structure)
            .Text("Protected", area => area.Victim)
            .Text("Class", area => area.IsClassAssumed ? $"{area.EquipmentClass} (assumed)" : area.EquipmentClass)
            .Text("Area", area => area.Area)
            .Number("Distance, m", area => area.DistanceM, "0")
            .Number("Height, m", area => area.HeightM)
            .Number("Allowed, m", area => area.AllowedHeightM)
            .Text("Result", Result)
            .Draw();

    private static Markup Result(ProtectedAreaFinding area) =>
        area.Breaches switch
        {
            true => Words.Tag("bad", Terms.Of(area)),
            false => Words.Tag("good", Terms.Of(area)),
            null => Words.Tag("warn", Terms.Of(area)),
        };
}
