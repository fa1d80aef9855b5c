using EmcSite.Reports.Drawing;
using EmcSite.Reports.Html;
using EmcSite.Studies.Changes;
using EmcSite.Studies.Wording;

namespace EmcSite.Reports.Workbench;

/// <summary>What takes longer than the verdict and the plan. Only the panel in view is worked out.</summary>
internal static class WorkbenchPanels
{
    private const int MostListed = 100;

    public static Markup Draw(string name, History history, PlacementMap? search, Work work) =>
        name switch
        {
            "causes" => Causes(history.Sketch),
            "remedies" => Remedies(history.Advised(work)),
            "places" => search is null ? Note("Choose a proposed system, and search around it.") : Places(search),
            "changes" => Changes(new StudyPair(history.Start, history.Whole(work))),
            "roofs" => Roofs(history.Whole(work), work),
            _ => throw new RefusedException(404),
        };

    private static Markup Note(string text) => Markup.Of($"<p class='soft'>{text}</p>");

    private static Markup Tag(Verdict verdict) =>
        Markup.Of($"<span class='tag outcome {verdict}'>{Terms.Of(verdict)}</span>");

    private static Markup Causes(SiteStudy study)
    {
        static Markup Item(Cause cause)
        {
            string tone = cause.IsRestriction ? "warn" : "bad";
            return Markup.Of(
                $"<li><b>{cause.Title}</b> <span class='tag {tone}'>{cause.Basis}</span><br>{cause.Description}</li>"
            );
        }

        var gaps = study.Gaps.Take(MostListed).Select(gap => Markup.Of($"<li><b>Not checked</b><br>{gap}</li>"));
        var items = gaps.Concat(study.Causes.Take(MostListed).Select(Item)).ToList();
        var html =
            items.Count == 0
                ? Note(Terms.Meaning(study.Verdict))
                : Markup.Of($"<ul class='cards'>{Markup.Join(items)}</ul>");
        if (study.Causes.Length > MostListed || study.Gaps.Length > MostListed)
            html.Add(Note("The report has the rest."));
        return html.Add(Markup.Join(study.NotAssessed.Select(text => Note($"Not assessed: {text}"))));
    }

    private static Markup Remedies(SiteStudy study)
    {
        static Markup Item(Recommendation one, int index)
        {
            var button =
                one.Kind == RecommendationKind.Fence
                    ? null
                    : Markup.Of($"<button data-act='try' data-index='{index}'>Try</button>");
            return Markup.Of(
                $"<li>{button}{one.Action}<br>{Tag(one.VerdictAfter)} with ",
                $"{Phrases.Count(one.RemainingCount, "problem")} left. <span class='soft'>{one.Warnings}</span></li>"
            );
        }

        var html =
            study.Recommendations.Length == 0
                ? Note("There is nothing to recommend.")
                : Markup.Of($"<ul class='cards'>{Markup.Join(study.Recommendations.Select(Item))}</ul>");
        return html.Add(Markup.Join(study.Uncured.Select(Note)));
    }

    private static Markup Places(PlacementMap map)
    {
        static Markup Item(SiteLocation place, int index)
        {
            string coverage = place.CoverageKm2 is { } areaKm2
                ? Invariant($" It covers {areaKm2:N0} km² at {place.CoverageAltitudeM:0} m.")
                : "";
            return Markup.Of(
                $"<li><button data-act='place' data-index='{index}'>Move there</button>",
                $"<b>{place.Rank}.</b> {place.EastM:0.#} m east, {place.NorthM:0.#} m north.{coverage}<br>",
                $"{Tag(place.Verdict)}</li>"
            );
        }

        return Markup.Of(
            $"<p>{map.Summary}</p><ul class='cards'>{Markup.Join(map.Locations.Select(Item))}</ul>",
            $"<p class='soft'>This is the site as it was when searched. ",
            $"<button data-act='clear'>Hide the map</button></p>"
        );
    }

    private static Markup Changes(StudyPair studies)
    {
        static Markup Item(StudyChange change)
        {
            double?[] figures = [change.Before, change.After];
            string values = string.Join(" → ", figures.OfType<double>().Select(figure => Invariant($"{figure:#,0.#}")));
            return Markup.Of(
                $"<li>{ChangeSection.Tag(change)} <b>{change.Subject}</b>",
                $" {values} {ChangeSection.UnitOf(change)}<br>{change.Description}</li>"
            );
        }

        return Note($"Since the start: {ChangeSection.Tally(studies.Changes)}.")
            .Add($"<ul class='cards'>{Markup.Join(studies.Changes.Take(MostListed).Select(Item))}</ul>");
    }

    private static Markup Roofs(SiteStudy study, Work work)
    {
        static Markup Item(SurfaceExposure surface) =>
            Markup.Of(
                $"<li><b>{surface.Name}</b>: {surface.Zone}, at up to ",
                $"{Words.Number(100 * surface.PublicRatio, "#,0.#")} % of the public limit.</li>"
            );
        if (study.Surfaces.Length == 0)
            return Note("The project has no building that people may be on or in.");
        return RoofSection
            .Maps(study, work)
            .Add($"<ul class='cards'>{Markup.Join(study.Surfaces.Take(MostListed).Select(Item))}</ul>");
    }
}
