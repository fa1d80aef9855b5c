namespace EmcSite.Studies.Findings;

[Flags]
internal enum StudyAreas
{
    Interference = 1,
    Exposure = 2,
    Shadowing = 4,
    All = 7,
}

/// <summary>Names a problem from one run to the next: it stays the same when a value changes.</summary>
internal readonly record struct ProblemKey(StudyAreas Area, string Victim, string Cause);

/// <summary>A finding that a change may cure, in a form that all three areas share.</summary>
/// <param name="Victim">A receiver, a radar or a place.</param>
internal abstract record Problem(
    StudyAreas Area,
    string Victim,
    Weight Weight,
    Certainty Certainty = Certainty.Predicted
) : Finding(Weight, Certainty)
{
    public ProblemKey Key => new(Area, Victim, Cause);

    /// <summary>Tells it from the victim's other problems.</summary>
    protected abstract string Cause { get; }

    /// <summary>How much. It orders the problems of one area.</summary>
    public abstract double SeverityDb { get; }

    /// <summary>The systems that cause it.</summary>
    public abstract IReadOnlyList<RadioSystem> Sources { get; }

    /// <summary>The system that suffers it; null for a place.</summary>
    public virtual RadioSystem? Sufferer => null;

    /// <summary>How many problems it stands for.</summary>
    public virtual long Count => 1;

    /// <summary>The sources, then the sufferer.</summary>
    public IEnumerable<RadioSystem> Parties => Sufferer is null ? Sources : Sources.Append(Sufferer);

    public bool Involves(RadioSystem system) => Sufferer == system || Sources.Contains(system);
}
