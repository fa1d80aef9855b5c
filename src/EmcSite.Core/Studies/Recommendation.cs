namespace EmcSite;

public enum RecommendationKind
{
    /// <summary>Several of the others, made together.</summary>
    Combination,
    Fence,
    TransmitFilter,
    ReceiveFilter,
    Isolator,
    BlankSector,
    Frequency,
    Power,
    Height,
    Separation,
    Synchronisation,
    Tilt,
    Azimuth,
}

/// <summary>A change, and what the study found when it was run again with it.</summary>
public sealed class Recommendation
{
    private readonly SiteProject _project;
    private readonly IReadOnlyDictionary<Cause, long> _left;

    /// <param name="left">For each cause that gets fewer problems, how many it keeps.</param>
    internal Recommendation(
        RecommendationKind kind,
        IReadOnlyList<string> steps,
        SiteProject project,
        IReadOnlyDictionary<Cause, long> left
    )
    {
        _left = left;
        Kind = kind;
        Steps = steps;
        _project = project;
    }

    public RecommendationKind Kind { get; }

    /// <summary>What to change; several are joined with "; ".</summary>
    public string System { get; internal init; } = "";

    /// <summary>The change, as a sentence for each part.</summary>
    public string Action => string.Join(" ", Steps);

    /// <summary>The attenuation, power, height, distance, angle or frequency; null where it has no one figure.</summary>
    public double? Value { get; internal init; }

    /// <summary>dB, W, m, deg or MHz.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The titles of the causes of which it leaves nothing.</summary>
    public string[] Cures => [.. GetCauses().Where(cause => LeftOf(cause) == 0).Select(cause => cause.Title)];

    /// <summary>Those of the causes of which it leaves a part.</summary>
    public string[] Eases => [.. GetCauses().Where(cause => LeftOf(cause) > 0).Select(cause => cause.Title)];

    /// <summary>How many of the study's problems the second run no longer found.</summary>
    public long ClearedCount { get; internal init; }

    public long RemainingCount { get; internal init; }

    /// <summary>The verdict of the second run.</summary>
    public Verdict VerdictAfter { get; internal set; }

    /// <summary>Whether the second run bore it out. One that it did not is never given.</summary>
    public bool Verified { get; } = true;

    public string Warnings { get; internal init; } = "";

    internal IReadOnlyList<string> Steps { get; }

    /// <summary>The whole inventory with the change made, ready for Invoke-SiteStudy.</summary>
    public RadioSystem[] GetSystems() => _project.Systems;

    /// <summary>The whole project with the change made, to a structure too.</summary>
    public SiteProject GetProject() => _project;

    /// <summary>The study's causes that it cures or eases.</summary>
    public Cause[] GetCauses() => [.. _left.Keys];

    public override string ToString() => Action;

    internal long LeftOf(Cause cause) => _left.TryGetValue(cause, out long left) ? left : cause.ProblemCount;
}
