using EmcSite.Reports.Drawing;
using EmcSite.Studies.Changes;

namespace EmcSite.Reports.Html;

/// <summary>What is new, worse, better and gone since an earlier study.</summary>
internal static class ChangeSection
{
    private const int MostPrinted = 30;
    private const int MostShown = 1000;

    public static Markup Draw(StudyPair studies)
    {
        var changes = studies.Changes;
        var html = Markup.Of(
            $"<p class='lead'>Against the study {studies.Before.Name} of ",
            $"{studies.Before.Created:yyyy-MM-dd HH:mm}: {Tally(changes)}.</p>"
        );
        foreach (string caveat in studies.Caveats())
            html.Add($"<p>{caveat}</p>");
        if (changes.Length > MostShown)
            html.Add($"<p class='soft'>These are the first {MostShown:N0}. Compare-SiteStudy gives all.</p>");
        return changes.Length == 0 ? html : html.Add(Table(changes.Take(MostShown)));
    }

    public static string Tally(StudyChange[] changes)
    {
        var kinds = changes.GroupBy(change => change.Change).OrderBy(alike => alike.Key);
        var parts = kinds.Select(alike => Invariant($"{alike.Count():N0} {alike.Key.ToString().ToLowerInvariant()}"));
        return changes.Length == 0 ? "nothing has changed" : string.Join(", ", parts);
    }

    public static Markup Tag(StudyChange change) =>
        Markup.Of($"<span class='tag {Tone(change)}'>{change.Change}</span>");

    public static string? UnitOf(StudyChange change) => change.Unit?.Replace("2", "²");

    private static Markup Table(IEnumerable<StudyChange> changes) =>
        new Table<StudyChange>(changes) { Printed = MostPrinted }
            .Text("Change", Tag)
            .Text("At", change => change.Subject)
            .Text("What", change => change.Description)
            .Number("Before", change => change.Before, "#,0.#")
            .Number("After", change => change.After, "#,0.#")
            .Text("Unit", UnitOf)
            .Draw();

    private static string Tone(StudyChange change) =>
        change.Change is ChangeKind.Better or ChangeKind.Gone ? "good"
        : change.Counts ? "bad"
        : "warn";
}
