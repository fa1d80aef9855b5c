namespace EmcSite;

/// <summary>A figure to look up or measure, and the value with which findings go away.</summary>
public sealed class Question
{
    internal Question(string column, string[] systems, string text)
    {
        Column = column;
        Systems = systems;
        Text = text;
    }

    /// <summary>Where the answer goes: a column of the inventory, or IsolationDb of the table of isolations.</summary>
    public string Column { get; }

    /// <summary>Whose figure it is; for an isolation, the transmitters and then the receiver.</summary>
    public string[] Systems { get; }

    /// <summary>
    /// The least good value that clears them; null where it must be given though none does.
    /// </summary>
    public double? Value { get; internal init; }

    public string Unit { get; internal init; } = "";

    /// <summary>How many of the study's problems a second run with the value no longer found.</summary>
    public long ClearedCount { get; internal init; }

    /// <summary>How many undecided levels that run found harmless; without a value, how many wait for the answer.</summary>
    public long DecidedCount { get; internal init; }

    public string Text { get; }

    /// <summary>Worked out when it is read.</summary>
    internal IEnumerable<RadioSystem> Answered { get; init; } = [];

    /// <summary>The inventory with the value filled in. An isolation is no part of it, and changes nothing.</summary>
    public RadioSystem[] GetSystems() => [.. Answered.Select(system => system.Stated)];

    public override string ToString() => Text;
}
