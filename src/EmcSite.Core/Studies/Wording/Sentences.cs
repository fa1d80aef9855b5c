using EmcSite.Studies.Causes;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Wording;

/// <summary>A study's findings in words, for the console and the report alike.</summary>
internal sealed class Sentences
{
    private static readonly Topic[] AllTopics =
    [
        .. InputSentences.Topics,
        .. ExposureSentences.Topics,
        .. HazardSentences.Topics,
        .. SurveySentences.Topics,
        .. InterferenceSentences.Topics,
        .. ShadowSentences.Topics,
    ];

    private static readonly HashSet<Type> InterferenceTypes =
    [
        .. InterferenceSentences.Topics.Select(topic => topic.Subject),
    ];
    private static readonly HashSet<Type> ShadowTypes = [.. ShadowSentences.Topics.Select(topic => topic.Subject)];

    private readonly IReadOnlyList<Finding> _findings;
    private readonly ILookup<Weight, string> _told;

    private Sentences(IReadOnlyList<Finding> findings)
    {
        _findings = findings;
        var others = findings.Where(finding => finding.Weight is not (Weight.Conflict or Weight.Restriction));
        _told = Told(others).ToLookup(sentence => sentence.Weight, sentence => sentence.Text);
    }

    /// <summary>How each type of finding is told. A new type needs an entry in its area's list.</summary>
    public static IReadOnlyDictionary<Type, Topic> Topics { get; } = AllTopics.ToDictionary(topic => topic.Subject);

    /// <summary>They need each finding's basis, which is a second search, so they are made when first read.</summary>
    public Cause[] Causes => field ??= CauseFinder.Of(_findings);

    /// <summary>The gaps, then the causes, then cautions.</summary>
    public string[] Reasons => field ??= [.. Gaps, .. Tell(Causes), .. Cautions];

    public string[] Cautions => [.. _told[Weight.Caution]];

    /// <summary>Several checks may stumble on the same input, and it is told once.</summary>
    public string[] Gaps => field ??= [.. _told[Weight.Gap].Distinct()];

    public string[] AlreadyThere => field ??= [.. _told[Weight.AlreadyThere]];

    public static Sentences Of(IEnumerable<Finding> findings) => new([.. findings]);

    /// <summary>Findings of one type are told together. The types keep their order.</summary>
    public static IEnumerable<Sentence> Told(IEnumerable<Finding> findings) =>
        findings
            .GroupBy(finding => (Type: finding.GetType(), IsOld: finding.Weight == Weight.AlreadyThere))
            .SelectMany(alike => Topics[alike.Key.Type].Tell(alike));

    /// <summary>The area whose list tells it.</summary>
    public static StudyAreas AreaOf(Finding finding)
    {
        if (finding is Problem problem)
            return problem.Area;
        if (InterferenceTypes.Contains(finding.GetType()))
            return StudyAreas.Interference;
        return ShadowTypes.Contains(finding.GetType()) ? StudyAreas.Shadowing : StudyAreas.Exposure;
    }

    /// <summary>The first few of each kind, so that many of one kind cannot hide another.</summary>
    private static IEnumerable<string> Tell(IReadOnlyList<Cause> causes)
    {
        HashSet<Cause> left =
        [
            .. causes.GroupBy(cause => cause.Kind).SelectMany(kind => kind.Skip(Topic.MostSentences)),
        ];
        if (left.Count == 1)
            left.Clear();
        var sentences = causes.Where(cause => !left.Contains(cause)).SelectMany(cause => cause.Sentences);
        return left.Count == 0
            ? sentences
            : sentences.Append(Invariant($"{left.Count:N0} more causes are in the study's Causes."));
    }
}
