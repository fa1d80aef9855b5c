using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Placement;

/// <summary>How a candidate fares, in the few figures by which candidates are ranked.</summary>
/// <param name="Bars">How many conflicts and gaps rule it out.</param>
/// <param name="WorstDb">The deepest of its conflicts, in whole decibels.</param>
internal sealed record Standing(Verdict Verdict, long Bars, double WorstDb, int Restrictions)
{
    /// <summary>The heaviest finding; for a place that is clear, <see cref="Objection.None"/>.</summary>
    public Objection Objection { get; init; }

    /// <summary>Whom or what that concerns.</summary>
    public string? Concerns { get; init; }

    public bool IsViable => Verdict <= Verdict.CompatibleWithRestrictions;

    public bool IsJudged => Bars < long.MaxValue;

    /// <summary>It may not stand there at all, so it is never offered.</summary>
    public bool IsBarred => Objection is Objection.Forbidden or Objection.Occupied;

    /// <summary>The smaller, the better. Coverage, restrictions and distance part those of one grade.</summary>
    public (long, double, Verdict) Grade => (Bars, WorstDb, Verdict);

    public static Standing Of(IEnumerable<Finding> findings)
    {
        var counted = findings.Where(finding => finding.Counts).ToList();
        var bars = counted.FindAll(finding => finding.Weight < Weight.Restriction);
        double worstDb = bars.OfType<Problem>().Select(problem => problem.SeverityDb).DefaultIfEmpty().Max();
        long barCount = bars.Sum(finding => (finding as Problem)?.Count ?? 1);
        var standing = new Standing(Judgement.Of(counted), barCount, Math.Round(worstDb), counted.Count - bars.Count);

        // A gap often holds everywhere, and would hide what sets the places apart.
        var heaviest = counted
            .OrderBy(finding => finding.Weight != Weight.Conflict)
            .ThenBy(finding => finding.Weight)
            .ThenBy(finding => Sentences.AreaOf(finding) != StudyAreas.Exposure)
            .ThenByDescending(finding => (finding as Problem)?.SeverityDb)
            .FirstOrDefault();
        return heaviest is null
            ? standing
            : standing with
            {
                Objection = ObjectionOf(heaviest),
                Concerns = Subjects.Of(heaviest),
            };
    }

    public static Standing RuledOut(Objection objection, string concerns) =>
        new(objection == Objection.Unchecked ? Verdict.Incomplete : Verdict.Incompatible, long.MaxValue, 0, 0)
        {
            Objection = objection,
            Concerns = concerns,
        };

    private static Objection ObjectionOf(Finding finding) =>
        (finding.Weight, Sentences.AreaOf(finding)) switch
        {
            _ when finding is AntennaInBuilding => Objection.Occupied,
            (Weight.Gap, _) => Objection.Unchecked,
            (_, StudyAreas.Interference) => Objection.Interference,
            (_, StudyAreas.Shadowing) => Objection.Shadowing,
            _ => Objection.Exposure,
        };
}
