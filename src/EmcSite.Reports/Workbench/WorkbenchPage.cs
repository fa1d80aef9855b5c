using EmcSite.Reports.Drawing;
using EmcSite.Reports.Html;

namespace EmcSite.Reports.Workbench;

/// <summary>The page, with the report's styles. It may run its own script, and ask its own server alone.</summary>
internal static class WorkbenchPage
{
    public static HttpReply Reply(string name)
    {
        string script =
            Assets.Read("workbench-link.js") + Assets.Read("workbench-plan.js") + Assets.Read("workbench.js");
        var styles = Markup.Trusted(
            Assets.Read("report.css") + Assets.Read("figures.css") + Assets.Read("workbench.css")
        );
        var page = Markup.Of(
            $"<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>",
            $"<meta name='viewport' content='width=device-width, initial-scale=1'>",
            $"<title>{name}: EmcSite workbench</title><link rel='icon' href='data:,'><style>{styles}</style></head>\n",
            $"<body data-name='{name}'><svg width='0' height='0' style='position:absolute' aria-hidden='true'>",
            $"<defs>{Svg.Hatches()}</defs></svg>\n",
            $"{Markup.Trusted(Assets.Read("workbench.html"))}<script>{Markup.Trusted(script)}</script></body></html>\n"
        );
        return HttpReply.Text(200, "text/html", page.ToString()) with
        {
            Policy = $"{HtmlReport.PolicyFor(script)}; connect-src 'self'; form-action 'none'",
        };
    }
}
