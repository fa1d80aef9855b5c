using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Changes;

/// <summary>Two studies, whose systems, places and structures are matched by their names.</summary>
/// <param name="ToleranceDb">A figure that moves by less is the same.</param>
internal sealed record StudyPair(SiteStudy Before, SiteStudy After, double ToleranceDb = StudyPair.UsualToleranceDb)
{
    public const double UsualToleranceDb = 0.1;

    /// <summary>The verdict first, then what counts toward it: the new, the worse, the better and the gone.</summary>
    public StudyChange[] Changes => field ??= [.. OfVerdict(), .. OfFacts()];

    /// <summary>The ways in which the two were not judged alike, which may be all that a change comes from.</summary>
    public IEnumerable<string> Caveats()
    {
        var (earlier, later) = (Before.Options.Project.Options, After.Options.Project.Options);
        static string Text(IReadOnlyDictionary<string, object> options, string name) =>
            !options.TryGetValue(name, out object? value) ? ""
            : value is double[] numbers ? string.Join(" ", numbers)
            : Invariant($"{value}");
        var differing = earlier
            .Keys.Union(later.Keys)
            .Where(name => Text(earlier, name) != Text(later, name) && name != "LimitPath")
            .ToList();
        if (Before.Standard != After.Standard)
            differing = [.. differing.Prepend("Standard").Distinct()];
        if (differing.Count > 0)
            yield return $"The two studies differ in their options too: {Phrases.Names(differing)}.";
        if (After.Verdict == Verdict.Incomplete)
            yield return "The later study is incomplete, so what is gone may only have gone unchecked.";
    }

    private static Dictionary<(string, string, string), Fact> Keyed(SiteStudy study) =>
        Fact.Of(study)
            .GroupBy(fact => (fact.Area, fact.Subject, fact.Key))
            .ToDictionary(
                alike => alike.Key,
                alike => alike.OrderBy(fact => fact.Weight).ThenByDescending(fact => fact.BadnessDb).First()
            );

    private IEnumerable<StudyChange> OfVerdict()
    {
        if (Before.Verdict == After.Verdict)
            yield break;
        string Describe() =>
            $"From {Terms.Of(Before.Verdict).ToLowerInvariant()} to {Terms.Of(After.Verdict).ToLowerInvariant()}.";
        Fact Of(SiteStudy study) =>
            new("Verdict", After.Name, "", Describe)
            {
                Weight = Findings.Weight.Conflict,
                Value = study.ProblemCount,
                Unit = "problems",
            };
        yield return new(
            After.Verdict < Before.Verdict ? ChangeKind.Better : ChangeKind.Worse,
            Of(Before),
            Of(After),
            this
        );
    }

    private IEnumerable<StudyChange> OfFacts()
    {
        var (earlier, later) = (Keyed(Before), Keyed(After));
        List<(StudyChange Change, double SizeDb)> changes = [];
        foreach (var key in later.Keys.Union(earlier.Keys))
        {
            earlier.TryGetValue(key, out var before);
            later.TryGetValue(key, out var after);
            if (KindOf(before, after) is { } kind)
                changes.Add(
                    (
                        new StudyChange(kind, before, after, this),
                        Math.Abs((after?.BadnessDb ?? 0) - (before?.BadnessDb ?? 0))
                    )
                );
        }

        return changes
            .OrderByDescending(one => one.Change.Counts)
            .ThenBy(one => one.Change.Change)
            .ThenBy(one => one.Change.Area, StringComparer.Ordinal)
            .ThenByDescending(one => one.SizeDb)
            .Select(one => one.Change);
    }

    private ChangeKind? KindOf(Fact? before, Fact? after)
    {
        // A level of something that only one study has is no change for better or worse.
        if (before is null || after is null)
            return (before ?? after)!.Weight is null ? null
                : before is null ? ChangeKind.New
                : ChangeKind.Gone;
        if (before.Counts && after.Counts && before.Weight != after.Weight)
            return after.Weight < before.Weight ? ChangeKind.Worse : ChangeKind.Better;
        if (after.BadnessDb - before.BadnessDb is not { } riseDb || riseDb == 0 || Math.Abs(riseDb) < ToleranceDb)
            return null;
        return riseDb > 0 ? ChangeKind.Worse : ChangeKind.Better;
    }
}
