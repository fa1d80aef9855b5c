using System.Reflection;
using EmcSite.Radar.Protection;
using EmcSite.Sites;
using EmcSite.Studies;
using EmcSite.Studies.Causes;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite;

/// <summary>
/// A whole installation study. Each result's IsNew tells what the proposal causes from what was already there.
/// </summary>
public sealed class SiteStudy
{
    private const int MostOutlines = 24;

    internal SiteStudy(Assessment run) => Run = run;

    public string Name => Options.Name;

    public Verdict Verdict { get; internal init; }

    /// <summary>What the proposal causes or suffers, grouped by what would cure it; the surest first.</summary>
    public Cause[] Causes => Sentences.Causes;

    /// <summary>How many problems count toward the verdict. Causes, questions and recommendations count these.</summary>
    public long ProblemCount => Findings.OfType<Problem>().Where(one => one.Counts).Sum(one => one.Count);

    /// <summary>The few figures or measurements that would decide the most. They are sought when first read.</summary>
    public Question[] Questions =>
        field ??= new QuestionFinder(Site, Options.Interference).Ask(
            Findings,
            Causes,
            [.. new ShareQuestions(Run).Ask()]
        );

    /// <summary>Why, in sentences: first what could not be checked, then the causes.</summary>
    public string[] Reasons => Sentences.Reasons;

    /// <summary>The reasons that make it incomplete.</summary>
    public string[] Gaps => Sentences.Gaps;

    /// <summary>What this site has that no model here covers. The verdict says nothing of it.</summary>
    public string[] NotAssessed => field ??= Unassessed.Of(this);

    /// <summary>What is wrong with or without the proposal. It does not count toward the verdict.</summary>
    public string[] AlreadyThere => Sentences.AlreadyThere;

    public Recommendation[] Recommendations { get; internal init; } = [];

    /// <summary>A sentence for each cause that no change within the bounds cures.</summary>
    public string[] Uncured { get; internal init; } = [];

    /// <summary>What interferes or cannot be decided.</summary>
    public InterferenceFinding[] Interference { get; internal init; } = [];

    /// <summary>The sum on each receive channel.</summary>
    public InterferenceSummary[] Receivers { get; internal init; } = [];

    public Harmonic[] Harmonics { get; internal init; } = [];

    /// <summary>Each antenna's zones on its axis.</summary>
    public ExposureZone[] Exposure { get; internal init; } = [];

    /// <summary>The zones for someone standing on the ground.</summary>
    public ExposureMap ExposureMap => Run.Exposure.Map;

    public ExposureMap ExposureMapBefore => Run.Exposure.Before;

    public PointExposure[] Points => ExposureMap.GetPoints();

    /// <summary>The worst place on each roof and on each building's floors, the worst first.</summary>
    public SurfaceExposure[] Surfaces =>
        field ??= [
            .. Run.Exposure.Surfaces.Select(check => check.Now).OrderByDescending(surface => surface.PublicRatio),
        ];

    /// <summary>
    /// What must be off for work on each antenna under study, and at each place that is over its limit.
    /// </summary>
    public WorkRestriction[] WorkRestrictions => field ??= WorkCheck.Of(Run);

    /// <summary>The places with ordnance, fuel or limits of their own.</summary>
    public HazardExposure[] Hazards => [.. HazardCheck.Of(ExposureMap)];

    /// <summary>Each transmitter against each of those places.</summary>
    public SafeDistance[] SafeDistances => [.. Hazards.SelectMany(place => place.Sources)];

    public ExposureComparison[] Measurements { get; internal init; } = [];

    public ShadowFinding[] Shadowing { get; internal init; } = [];

    /// <summary>The structures within the plan of a navigation aid's or a radar's protected area.</summary>
    public ProtectedAreaFinding[] ProtectedAreas { get; internal init; } = [];

    public RadarCoverage[] Coverage { get; internal init; } = [];

    /// <summary>The field behind the structures that shadow most, before and after.</summary>
    public ShadowField[] RangeHeight { get; internal init; } = [];

    public string[] Assumptions => field ??= StudyAssumptions.Of(this);

    public RadioSystem[] Systems => [.. Site.Systems.Select(system => system.Stated)];

    public string Standard => Options.Exposure.Limits.Name;

    public DateTimeOffset Created { get; } = DateTimeOffset.Now;

    public string ModuleVersion { get; } = ReadModuleVersion();

    internal Assessment Run { get; }

    internal Site Site => Run.Site;

    internal StudyOptions Options => Run.Options;

    /// <summary>Everything that the checks found. The verdict and the sentences are made from these alone.</summary>
    internal IReadOnlyList<Finding> Findings { get; init; } = [];

    internal Sentences Sentences { get; init; } = Sentences.Of([]);

    /// <summary>What the study itself left out.</summary>
    internal IReadOnlyCollection<string> Omissions { get; init; } = [];

    internal IReadOnlyCollection<string> ExposureAssumptions { get; init; } = [];

    /// <summary>The limit that each transmitter is held to.</summary>
    internal IReadOnlyList<ExposureLimit> Limits { get; init; } = [];

    /// <summary>Whether any transmitter is on the exposure map.</summary>
    internal bool HasPlacedSources { get; init; }

    /// <summary>The systems that have protected areas.</summary>
    internal IReadOnlyList<Aid> Aids { get; init; } = [];

    /// <summary>Whether the site has a radar or a directional link.</summary>
    internal bool HasShadowVictims { get; init; }

    /// <summary>The shadows between existing systems that could not be judged.</summary>
    internal int UnjudgedShadowCount { get; init; }

    /// <summary>The strongest row of each antenna: the proposed ones, then those with the largest zones.</summary>
    internal IReadOnlyList<ExposureZone> Antennas =>
        field ??= [
            .. Exposure
                .GroupBy(zone => zone.Alongside.Count > 0 ? (object)GroupName.Key(zone.Antenna) : zone)
                .OrderByDescending(rows => rows.Any(zone => zone.IsNew))
                .ThenByDescending(rows => rows.First().AntennaYellowZoneM)
                .Select(rows => rows.OrderByDescending(zone => zone.YellowZoneM).First()),
        ];

    /// <summary>Those of them whose zones are drawn.</summary>
    internal IReadOnlyList<ExposureZone> Drawn =>
        [.. Antennas.Where(zone => zone.AntennaYellowZoneM > 0).Take(MostOutlines)];

    /// <summary>Everything that it was made from.</summary>
    public SiteProject GetProject() => new(Options.Project);

    public override string ToString() => $"{Name}: {Terms.Of(Verdict)}";

    private static string ReadModuleVersion()
    {
        var version = typeof(SiteStudy).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
        return version.InformationalVersion.Split('+')[0];
    }
}
