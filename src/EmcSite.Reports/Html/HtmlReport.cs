using System.Security.Cryptography;
using System.Text;
using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>
/// One file with everything in it. Its content security policy forbids any request, and any script but its own.
/// </summary>
internal static class HtmlReport
{
    /// <summary>In the order of the page. Each gets its heading and its link in the bar at the top from here.</summary>
    private static Section[] Sections(SiteStudy study, ReportOptions options, Work work) =>
        [
            new("summary", "Verdict", () => SummarySection.Draw(study)) { HasHeading = false },
            new("evidence", "Causes and remedies", () => EvidenceSection.Draw(study)),
            new("changes", "What changed", () =>
                options.Comparison is { } studies ? ChangeSection.Draw(studies) : null
            ),
            new("plan", "Site plan", () => PlanSection.Draw(study, options.Underlay, work)),
            new("roofs", "Roofs and floors", () => RoofSection.Draw(study, work)),
            new("work", "Masts", () => WorkSection.Draw(study, work)),
            new("exposure", "Exposure", () => ExposureSection.Draw(study)),
            new("hazards", "Ordnance and fuel", () => HazardSection.Draw(study)),
            new("interference", "Interference", () => InterferenceSection.Draw(study)),
            new("shadowing", "Shadowing", () => ShadowSection.Draw(study, work)),
            new("protection", "Protected areas", () => ProtectionSection.Draw(study)),
            new("measurements", "Measurements", () => MeasurementSection.Draw(study)),
            new("appendix", "Appendix", () => AppendixSection.Draw(study)),
        ];

    public static string Draw(SiteStudy study, ReportOptions options, Work work)
    {
        // Made when first read, and the sections must all see the same ones.
        _ = (study.Causes, study.Surfaces);
        _ = options.Comparison?.Changes;
        var sections = Sections(study, options, work.Quiet);
        var bodies = new Markup?[sections.Length];
        work.For(sections.Length, i => bodies[i] = sections[i].Draw());

        string script = Assets.Read("plan.js") + Assets.Read("findings.js");
        var links = Markup.Join(sections.Where((_, i) => bodies[i] is not null).Select(section => section.Link));
        var page = Markup.Of(
            $"<!DOCTYPE html>\n<html lang='en'>{Head(study, script)}\n",
            $"<body><svg width='0' height='0' style='position:absolute' aria-hidden='true'>",
            $"<defs>{Svg.Hatches()}</defs></svg>\n",
            $"{TitleBlock.Draw(study, options)}\n",
            $"<nav><div>{links}</div></nav>\n",
            $"<main>{Markup.Join(bodies.OfType<Markup>())}</main>",
            $"<script>{Markup.Trusted(script)}</script></body></html>\n"
        );
        return page.ToString();
    }

    /// <summary>A page may run this script, and load nothing.</summary>
    public static string PolicyFor(string script)
    {
        using var sha = SHA256.Create();
        string scriptHash = Convert.ToBase64String(sha.ComputeHash(Encoding.UTF8.GetBytes(script)));
        return $"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{scriptHash}'";
    }

    private static Markup Head(SiteStudy study, string script)
    {
        var policy = Markup.Trusted(PolicyFor(script));
        var styles = Markup.Trusted(Assets.Read("report.css") + Assets.Read("figures.css"));
        return Markup.Of(
            $"<head><meta charset='utf-8'><meta name='viewport' content='width=device-width, initial-scale=1'>\n",
            $"<meta http-equiv='Content-Security-Policy' content=\"{policy}\">\n",
            $"<title>{study}</title><link rel='icon' href='data:,'><style>{styles}</style></head>"
        );
    }
}
