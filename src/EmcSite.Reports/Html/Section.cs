using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>A part of the report.</summary>
/// <param name="Id">Its anchor in the page.</param>
/// <param name="Body">
/// Null where the site has nothing for it. It runs at the same time as the other sections, so it must only read the study.
/// </param>
internal sealed record Section(string Id, string Title, Func<Markup?> Body)
{
    public bool HasHeading { get; init; } = true;

    public Markup Link => Markup.Of($"<a href='#{Id}'>{Title}</a>");

    public Markup? Draw()
    {
        var heading = HasHeading ? Markup.Of($"<h2>{Title}</h2>") : null;
        return Body() is { } body ? Markup.Of($"<section id='{Id}'>{heading}{body}</section>\n") : null;
    }
}
