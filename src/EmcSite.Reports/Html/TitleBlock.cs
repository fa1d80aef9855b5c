using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>The head of the first page: the site, what is proposed, and who made this revision.</summary>
internal static class TitleBlock
{
    public static Markup Draw(SiteStudy study, ReportOptions options)
    {
        var systems = study.Systems.Where(system => system.IsProposed).Select(system => system.Name);
        var obstacles = study.Options.Shadowing.Obstacles.Where(obstacle => obstacle.IsProposed);
        string proposal = Phrases.Names(systems.Concat(obstacles.Select(obstacle => obstacle.Name)));
        (string Name, string? Value)[] facts =
        [
            ("Proposed", proposal.Length > 0 ? proposal : "Nothing: the site as it stands"),
            ("Site", Phrases.Count(study.Systems.Length, "system")),
            ("Limits", study.Standard),
            ("Author", options.Author),
            ("Revision", options.Revision),
            ("Date", Invariant($"{study.Created:yyyy-MM-dd}")),
        ];
        var cells = facts
            .Where(fact => fact.Value is not null)
            .Select(fact => Markup.Of($"<div><dt>{fact.Name}</dt><dd>{fact.Value}</dd></div>"));
        var logo = options.Logo is null ? null : Markup.Of($"<img alt='Logo' src='{options.Logo.DataUri}'>");
        return Markup.Of(
            $"<header><div><h1>Installation study: {study.Name}</h1>{logo}</div>\n<dl>{Markup.Join(cells)}</dl></header>"
        );
    }
}
