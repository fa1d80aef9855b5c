using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Remedies;

/// <param name="Uncured">A sentence for each cause that no recommendation cures.</param>
/// <param name="Shortfall">Says so where not every change was tried.</param>
internal sealed record Advice(
    IReadOnlyList<Recommendation> Recommendations,
    IReadOnlyList<string> Uncured,
    string? Shortfall
)
{
    public static Advice None { get; } = new([], [], null);
}

/// <summary>
/// Turns verified plans into recommendations, and tells each cause what cures it or that nothing does.
/// </summary>
internal sealed class AdviceWriter(Assessment now, Verifier verifier, List<(Cause Cause, Target Target)> targets)
{
    /// <summary>How many of the causes, from the first, had a search of their own.</summary>
    public int SearchedCount { get; init; }

    /// <summary>Whether the budget ran out.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>The causes that rest on defaults and would need filters on too many lines.</summary>
    public IReadOnlyCollection<Cause> TooManyFilters { get; init; } = [];

    /// <summary>Of changes that do as well, what disturbs a service least comes first.</summary>
    public static int Disruption(RecommendationKind kind) =>
        kind switch
        {
            RecommendationKind.Synchronisation => 0,
            RecommendationKind.TransmitFilter or RecommendationKind.ReceiveFilter or RecommendationKind.Isolator => 1,
            RecommendationKind.Frequency => 2,
            RecommendationKind.Height or RecommendationKind.Separation => 3,
            RecommendationKind.Tilt or RecommendationKind.Azimuth => 4,
            _ => 5,
        };

    /// <summary>The combination if there is one, then the fences, then the others, the most effective first.</summary>
    public Advice Write(Plan? together, IEnumerable<Plan> plans)
    {
        var alternatives = plans
            .OrderBy(plan => plan.After.Verdict)
            .ThenBy(plan => plan.After.ProblemCount)
            .ThenBy(plan => plan.Parts.Max(part => Disruption(part.Kind)))
            .ThenBy(plan => plan.Parts.Count)
            .Select(Recommend)
            .GroupBy(advice => advice.Action)
            .Select(same => same.First());
        List<Recommendation> all = together is null ? [] : [Recommend(together)];
        all.AddRange(now.Exposure.Findings.OfType<Fenced>().Select(Recommend));
        all.AddRange(alternatives);

        List<string> uncured = [];
        for (int i = 0; i < targets.Count; i++)
        {
            var (cause, target) = targets[i];
            var cure = Cure(cause, target, all);
            long left = all.Select(advice => advice.LeftOf(cause)).Append(target.Count).Min();
            cause.Remedy = cure
                ?? (
                    TooManyFilters.Contains(cause)
                        ? RemedySentences.TooManyFilters
                        : RemedySentences.NoCure(cause, left, wasSought: i < SearchedCount)
                );
            if (cure is null)
                uncured.Add($"{cause.Title}, at {Phrases.Names(cause.Victims, most: 2)}: {cause.Remedy}");
        }

        bool triedAll = SearchedCount == targets.Count && !IsCutShort;
        string shortfall = TrialBudget.TooCrowded(now.Site) is { } row
            ? RemedySentences.TooManyChannels(row)
            : RemedySentences.NotAllTried;
        return new Advice(all, uncured, triedAll ? null : shortfall);
    }

    /// <summary>
    /// The recommendation of the fewest steps that cures it; or its fences, which are one for each antenna.
    /// </summary>
    private static string? Cure(Cause cause, Target target, List<Recommendation> all)
    {
        var fences = all.Where(advice =>
            advice.Kind == RecommendationKind.Fence && advice.LeftOf(cause) < target.Count
        );
        if (target.Problems.All(problem => problem is Fenced))
            return string.Join(" ", fences.Select(fence => fence.Action));
        var cures = all.Where(advice => advice.LeftOf(cause) == 0).OrderBy(advice => advice.Steps.Count);
        return cures.FirstOrDefault()?.Action
            ?? (cause.Kind == CauseKind.WorkAtHeight ? RemedySentences.TurnDownForWork : null);
    }

    private Recommendation Recommend(Plan plan)
    {
        var (parts, after) = plan;
        var only = parts.Count == 1 ? parts[0] : null;
        var left = LeftOfEach(target => target.LeftIn(after.Problems));
        bool restsOnDefaults = left.Keys.Any(cause =>
            cause is { Basis: Basis.Assumed, StudyArea: StudyAreas.Interference }
        );
        Notes warnings =
        [
            restsOnDefaults ? RemedySentences.RestsOnDefaults : null,
            .. parts.Select(part => part.Caveat),
            verifier.Worsened(after),
            ProtectionCheck.Entered(now.Shadowing.Protection, after.Shadowing.Protection),
        ];
        string[] steps = [.. parts.Select(part => part.Words.Action)];
        var project = after.Options.ProjectWith(after.Site.Systems);
        return new Recommendation(only?.Kind ?? RecommendationKind.Combination, steps, project, left)
        {
            System = string.Join("; ", parts.Select(part => part.Subject).Distinct()),
            Value = only?.Words.Value,
            Unit = only?.Words.Unit,
            ClearedCount = now.ProblemCount - after.ProblemCount,
            RemainingCount = after.ProblemCount,
            VerdictAfter = after.Verdict,
            Warnings = warnings.ToString(),
        };
    }

    private Recommendation Recommend(Fenced fenced)
    {
        var fence = fenced.Fence;
        var left = LeftOfEach(target => target.Has(fenced) ? target.Count - 1 : target.Count);
        return new(
            RecommendationKind.Fence,
            [RemedySentences.KeepOut(fence)],
            now.Options.ProjectWith(now.Site.Systems),
            left
        )
        {
            System = fence.System.Name,
            Value = fence.YellowM,
            Unit = "m",
            ClearedCount = 1,
            RemainingCount = now.ProblemCount - 1,
            VerdictAfter = now.Verdict,
            Warnings = RemedySentences.OnlyOnGround,
        };
    }

    /// <summary>For the causes that get fewer problems.</summary>
    private Dictionary<Cause, long> LeftOfEach(Func<Target, long> count) =>
        targets
            .Select(entry => (entry.Cause, Left: count(entry.Target), Before: entry.Target.Count))
            .Where(entry => entry.Left < entry.Before)
            .ToDictionary(entry => entry.Cause, entry => entry.Left);
}
