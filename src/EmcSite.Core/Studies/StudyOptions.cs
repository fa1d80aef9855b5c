using EmcSite.Exposure;
using EmcSite.Exposure.Surveys;
using EmcSite.Interference;
using EmcSite.Radar;
using EmcSite.Sites;
using EmcSite.Studies.Projects;
using EmcSite.Studies.Remedies;

namespace EmcSite.Studies;

/// <summary>Everything that a whole study depends on besides the systems.</summary>
internal sealed record StudyOptions
{
    public string Name { get; init; } = "Site";

    /// <summary>The same inputs as they were given.</summary>
    public ProjectContent Project { get; init; } = new();

    public InterferenceOptions Interference { get; init; } = new();

    public ExposureOptions Exposure { get; init; } = new();

    public ShadowOptions Shadowing { get; init; } = new();

    public IReadOnlyList<ExposurePoint> Points { get; init; } = [];

    public IReadOnlyList<SurveyRow> Survey { get; init; } = [];

    public IReadOnlyList<UncertaintyTerm> Uncertainty { get; init; } = [];

    /// <summary>The warnings from reading the tables.</summary>
    public IReadOnlyCollection<string> InputWarnings { get; init; } = [];

    /// <summary>A sentence for each table that had columns of no known meaning.</summary>
    public IReadOnlyCollection<string> IgnoredColumns { get; init; } = [];

    /// <summary>A sentence for each table that was given and has no rows.</summary>
    public IReadOnlyCollection<string> EmptyTables { get; init; } = [];

    /// <summary>A shadow that takes this much of a radar's coverage is more than a restriction.</summary>
    public double MaxLostPercent { get; init; } = Defaults.Study.MaxLostPercent;

    public bool Recommends { get; init; } = true;

    public RemedyBounds Bounds { get; init; } = new();

    /// <summary>Whether what was already there counts too, as it does on a site where nothing is proposed.</summary>
    public bool JudgesExisting { get; init; }

    /// <summary>The project with these systems, and with the obstacles as they are here.</summary>
    public SiteProject ProjectWith(IEnumerable<RadioSystem> systems) =>
        new(Project with { Systems = [.. systems.Select(system => system.Stated)], Obstacles = Shadowing.Obstacles });

    public bool Counts(bool isNew) => isNew || JudgesExisting;
}
