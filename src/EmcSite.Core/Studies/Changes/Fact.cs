using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Changes;

/// <summary>One thing that a study says, under a key that stays the same when its figure changes.</summary>
/// <param name="Describe">Asked for only where it has changed, since a large site has a million.</param>
internal sealed record Fact(string Area, string Subject, string Key, Func<string> Describe)
{
    // Below these, a level is of no interest however it moves.
    private const double LeastShare = 0.01;
    private const double LeastRiseDb = 0.5;

    /// <summary>Null for a level that is no finding.</summary>
    public Weight? Weight { get; init; }

    public double? Value { get; init; }

    public string? Unit { get; init; }

    /// <summary>The figure in decibels, and the higher the worse.</summary>
    public double? BadnessDb { get; init; }

    public bool Counts => Weight <= Findings.Weight.Restriction;

    public static IEnumerable<Fact> Of(SiteStudy study)
    {
        var found = study.Findings.Where(finding => finding.Counts || finding.Weight == Findings.Weight.AlreadyThere);
        var places = study.Points.Select(point => OfPlace(point.Name, "place", point.PublicRatio));
        var surfaces = study.Surfaces.Select(surface => OfPlace(surface.Name, "surface", surface.PublicRatio));
        var receivers = study.Receivers.GroupBy(channel => channel.Victim).Select(OfReceiver);
        return [.. found.Select(Of), .. places, .. surfaces, .. receivers, .. study.Coverage.Select(OfCoverage)];
    }

    private static Fact Of(Finding finding)
    {
        string Sentence() => Sentences.Told([finding]).First().Text;
        string area = finding.Weight == Findings.Weight.Gap ? "Gap" : Sentences.AreaOf(finding).ToString();
        string? subject = Subjects.Of(finding);
        var fact = new Fact(area, subject ?? "the study", finding.GetType().Name, Sentence) { Weight = finding.Weight };
        return finding switch
        {
            Interfered { Level: var level } problem => InDb(fact, problem) with
            {
                Describe = () => $"Over its threshold: {Terms.Of(level)} from {level.Source}.",
            },
            Fenced fenced => InUnit(fact with { Key = fenced.Key.Cause }, fenced.Fence.YellowM, "m"),
            Problem problem => InDb(fact, problem),
            GroundZones zones => InUnit(fact, zones.YellowAreaM2, "m2"),
            RangeRestricted restricted => InUnit(fact, restricted.Parts.Sum(part => part.HighMHz - part.LowMHz), "MHz"),
            CoverageLost lost => InUnit(fact, lost.Percent, "%"),
            Reflected reflected => fact with { Key = $"reflection of {reflected.Shadow.Structure}" },
            AreaBreached { Area: var breach } => fact with { Key = $"{breach.Structure} in {breach.Area}" },
            _ => subject is null ? fact with { Key = Sentence() } : fact,
        };
    }

    private static Fact InDb(Fact fact, Problem problem) =>
        fact with
        {
            Key = problem.Key.Cause,
            Value = problem.SeverityDb,
            Unit = "dB",
            BadnessDb = problem.SeverityDb,
        };

    private static Fact InUnit(Fact fact, double? value, string unit) =>
        fact with
        {
            Value = value,
            Unit = unit,
            BadnessDb = value > 0 ? ToDb(value.Value) : null,
        };

    private static Fact OfPlace(string name, string kind, double? ratio) =>
        new(nameof(StudyAreas.Exposure), name, $"level at {kind}", () => "Its share of the public limit.")
        {
            Value = 100 * ratio,
            Unit = "%",
            BadnessDb = ratio is { } share ? ToDb(Math.Max(share, LeastShare)) : null,
        };

    private static Fact OfReceiver(IGrouping<string, InterferenceSummary> channels)
    {
        double? riseDb = channels.Max(channel => channel.DesensitizationDb);
        return new(nameof(StudyAreas.Interference), channels.Key, "noise", () =>
            "The rise of its noise, on its worst channel."
        )
        {
            Value = riseDb,
            Unit = "dB",
            BadnessDb = riseDb is { } known ? Math.Max(known, LeastRiseDb) : null,
        };
    }

    // An area goes with the square of the range, and an echo with its fourth power.
    private static Fact OfCoverage(RadarCoverage coverage) =>
        new(nameof(StudyAreas.Shadowing), coverage.Radar, Invariant($"coverage {coverage.AltitudeM}"), () =>
            Invariant($"Its coverage at {coverage.AltitudeM:0.#} m.")
        )
        {
            Value = coverage.AreaKm2,
            Unit = "km2",
            BadnessDb = -2 * ToDb(Math.Max(coverage.AreaKm2, 1)),
        };
}
