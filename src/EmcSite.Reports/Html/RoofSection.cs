using EmcSite.Reports.Drawing;
using EmcSite.Reports.Figures;

namespace EmcSite.Reports.Html;

/// <summary>The worst place on each roof and floor, and a map of the roofs that matter.</summary>
internal static class RoofSection
{
    private const int MostRows = 60;
    private const int MostMaps = 6;
    private const int PrintedMaps = 2;

    // A roof under this share of the public limit needs no map.
    private const double MappedRatio = 0.05;

    public static Markup? Draw(SiteStudy study, Work work)
    {
        if (study.Surfaces.Length == 0)
            return null;
        var html = Words.Lead(
            $"Each roof was searched for the worst place of someone standing on it, and each building for its worst ",
            $"place inside. Walls and roofs take off only the losses that were stated. ",
            $"{study.Options.Exposure.Limits.NotApplied}"
        );
        html.Add(PlaceTables.Surfaces(study, study.Surfaces.Take(MostRows)));
        html.Add(Words.Cut(MostRows, study.Surfaces.Length, "roofs and floors, the worst first"));
        return html.Add(Maps(study, work));
    }

    public static Markup Maps(SiteStudy study, Work work)
    {
        var html = new Markup();
        var roofs = study
            .Surfaces.Where(one => one is { Part: SurfacePart.Roof, PublicRatio: >= MappedRatio, Ungrounded: null })
            .ToList();
        int printed = Clamp(roofs.Count(roof => roof.Zone != SafetyZone.Green), 1, PrintedMaps);
        for (int i = 0; i < Math.Min(MostMaps, roofs.Count); i++)
        {
            string[] precautions = roofs[i].Precautions;
            string needs =
                precautions.Length > 0 ? string.Join(" ", precautions)
                : roofs[i].IsComplete ? "It needs no barrier and no sign."
                : "Sources are missing, so it may need barriers.";
            html.Add(
                $"<div class='together {(i < printed ? "" : "screen")}'>",
                $"<h3>{roofs[i].Name}, in % of the public limit</h3>",
                $"<p>{needs}</p>{RoofFigure.Draw(study, roofs[i], i, work).Inline}</div>"
            );
        }

        return html.Add(Words.Unprinted(printed, roofs.Count, "roof maps"))
            .Add(Words.Cut(MostMaps, roofs.Count, "roofs over 5 %"));
    }
}
