using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Wording;

/// <summary>What to do about a study, in a few sentences: the best recommendation, what it leaves, and the restrictions.</summary>
internal static class Actions
{
    private const int MostSteps = 3;

    public static string[] Of(SiteStudy study)
    {
        Notes actions = [];
        var best = study.Recommendations.FirstOrDefault(advice => advice.Kind != RecommendationKind.Fence);
        if (best is not null)
            actions.Add(Summary(best));
        var conflicts = study.Causes.Where(cause => !cause.IsRestriction).Select(cause => cause.Title).ToList();
        actions.Add(
            study.Uncured.Where(sentence =>
                conflicts.Exists(title => sentence.StartsWith(title, StringComparison.Ordinal))
            )
        );
        actions.Add(
            study.Recommendations.Where(advice => advice.Kind == RecommendationKind.Fence).Select(fence => fence.Action)
        );
        actions.Add(study.Findings.Where(finding => finding.Counts).Select(Precaution).OfType<string>());
        actions.Add(
            Phrases.Naming(
                study.Findings.Where(finding => finding.Counts).Select(NotForPublic).OfType<string>(),
                names => $"Keep the public from {names}."
            )
        );
        var inRed = study.Findings.OfType<InRedZone>().Select(one => one.Antenna);
        actions.Add(
            Phrases.Naming(inRed, names =>
                $"Before anyone works on {names}, turn down what the work restrictions list."
            )
        );
        var breaches = study.Findings.OfType<AreaBreached>().Select(one => one.Area.Structure);
        actions.Add(
            Phrases.Naming(breaches, names =>
                $"Have a specialist study {names}, in the protected areas of the site's aids."
            )
        );
        actions.Add(study.Uncured);
        if (!study.Options.Recommends && study.Verdict == Verdict.Incompatible)
            actions.Add("No cures were sought. Run the study without -NoRecommendation.");
        return [.. actions];
    }

    private static string Summary(Recommendation best)
    {
        int moreCount = best.Steps.Count - MostSteps;
        string more = moreCount > 0 ? $" The changes list {Phrases.Count(moreCount, "more step")}." : "";
        string left = best.RemainingCount == 0 ? "no problem" : Phrases.Count(best.RemainingCount, "problem");
        return $"{string.Join(" ", best.Steps.Take(MostSteps))}{more} That leaves {left}, "
            + $"and the verdict is then: {Terms.Of(best.VerdictAfter).ToLowerInvariant()}.";
    }

    private static string? NotForPublic(Finding finding) =>
        finding switch
        {
            ZoneOnBuilding { Place: { Access: null } or { Part: SurfacePart.Floors } } zone => zone.Place.Name,
            StaffOnly place => place.Place.Name,
            _ => null,
        };

    private static string? Precaution(Finding finding) =>
        finding switch
        {
            ZoneOnBuilding { Place: { Access: not null, Part: SurfacePart.Roof } roof } =>
                $"{roof.Name}: {string.Join(" ", roof.Precautions)}",
            OverLimit { On: { Part: SurfacePart.Roof } roof } =>
                $"{roof.Name}, unless that is cured: {string.Join(" ", roof.Precautions)}",
            RangeRestricted range => RestrictionSentences.Tell(range),
            _ => null,
        };
}
