using EmcSite.Studies.Changes;

namespace EmcSite;

public enum ChangeKind
{
    New,
    Worse,
    Better,
    Gone,
}

/// <summary>One difference between two studies.</summary>
public sealed class StudyChange
{
    private readonly Fact? _before;
    private readonly Fact? _after;

    internal StudyChange(ChangeKind change, Fact? before, Fact? after, StudyPair studies)
    {
        Change = change;
        _before = before;
        _after = after;
        Studies = studies;
    }

    public ChangeKind Change { get; }

    /// <summary>Verdict, Gap, Interference, Exposure or Shadowing.</summary>
    public string Area => Latest.Area;

    /// <summary>The receiver, radar or place.</summary>
    public string Subject => Latest.Subject;

    /// <summary>What it is: as the later study has it, or as the earlier one had what is gone.</summary>
    public string Description => Latest.Describe();

    public double? Before => _before?.Value;

    public double? After => _after?.Value;

    /// <summary>Null where there is no figure.</summary>
    public string? Unit => Latest.Unit;

    /// <summary>Whether it bears on a verdict. A level that moves within its limit does not.</summary>
    public bool Counts => _before?.Counts == true || _after?.Counts == true;

    internal StudyPair Studies { get; }

    private Fact Latest => _after ?? _before!;

    public override string ToString() => $"{Change}: {Subject}: {Description}";
}
