using EmcSite.Interference;
using EmcSite.Interference.Bases;
using EmcSite.Interference.Tuning;

namespace EmcSite;

/// <summary>
/// One way in which a transmitter, or several together, reach a receiver. Levels are at the receiver's input.
/// </summary>
public sealed class InterferenceFinding
{
    private readonly Action<Ledger> _explain;
    private readonly double _levelDbm;

    internal InterferenceFinding(
        Mechanism mechanism,
        Equipment[] sources,
        Equipment victim,
        double levelDbm,
        double thresholdDbm,
        Action<Ledger> explain
    )
    {
        Mechanism = mechanism;
        Sources = sources;
        Receiver = victim;
        _levelDbm = levelDbm;
        ThresholdDbm = thresholdDbm;
        _explain = explain;
        IsNew = victim.System.IsProposed || Array.Exists(sources, source => source.System.IsProposed);
        ClearingDb = levelDbm - thresholdDbm;
    }

    /// <summary>The transmitter; several are joined with "; ".</summary>
    public string Source =>
        Label ?? (Sources.Length == 1 ? Sources[0].Name : string.Join("; ", Sources.Select(source => source.Name)));

    public string Victim => Receiver.Name;

    public Mechanism Mechanism { get; }

    /// <summary>Of the offending emission or product; in a range, the point nearest to the receiver.</summary>
    public double? FrequencyMHz { get; internal init; }

    public double? LevelDbm => Known(_levelDbm);

    public double ThresholdDbm { get; }

    /// <summary>Level minus threshold: zero or more interferes.</summary>
    public double? MarginDb => LevelDbm - ThresholdDbm;

    /// <summary>Null when the level is unknown, or is an upper bound and an unknown gain decides.</summary>
    public bool? Interferes => UnknownGain.Interferes(MarginDb, DoubtDb);

    /// <summary>
    /// Given where it interferes whatever plausible values the defaults take; null where it does not interfere.
    /// </summary>
    public Basis? Basis =>
        field ??= Interferes switch
        {
            false => null,
            true when Origin is { } origin => origin.Site.Of(this, origin.First),
            _ => EmcSite.Basis.Assumed,
        };

    /// <summary>Whether a Proposed system takes part.</summary>
    public bool IsNew { get; internal init; }

    /// <summary>Where the receiver is tuned.</summary>
    public double VictimMHz { get; internal init; }

    /// <summary>The harmonic's number or the product's order.</summary>
    public int? Order { get; internal init; }

    public string Formula => Recipe?.Invoke() ?? "";

    /// <summary>
    /// More than this much extra isolation ahead of the receiver clears it; 0 when it is clear already.
    /// </summary>
    public double? IsolationNeededDb => LevelDbm is null ? null : Math.Max(0, ClearingDb);

    /// <summary>How far it raises the receiver's noise floor; null for blocking, which is off the channel.</summary>
    public double? DesensitizationDb => IsOffChannel ? null : Known(Receiver.DesensitizationDb(_levelDbm));

    /// <summary>How many contributions this row stands for; its level is their sum.</summary>
    public long Contributions { get; internal init; } = 1;

    /// <summary>
    /// The share of the time for which it interferes, where it comes from afar over terrain. 50 stands for half the
    /// time or more, and 0 for less than 0.001 %.
    /// </summary>
    public double? TimePercent => Ledger.Crossings.InterferingPercent(MarginDb);

    /// <summary>The way by which it comes over terrain; of several paths, the longest's.</summary>
    public PropagationMode? Mode => Ledger.Crossings.Longest?.Mode;

    /// <summary>The terms that add up to the level.</summary>
    public string Budget => Ledger.ToString();

    public string Warnings => Ledger.Notes.ToString();

    internal Equipment[] Sources { get; }

    internal Equipment Receiver { get; }

    /// <summary>Null for a contribution that is not reported.</summary>
    internal Origin? Origin { get; set; }

    internal string? Label { get; init; }

    /// <summary>Tells it from its receiver's other findings, whatever its level.</summary>
    internal string Signature => field ??= Invariant($"{Mechanism} {Order} {Source}");

    internal Func<string>? Recipe { get; init; }

    internal double ClearingDb { get; init; }

    internal bool IsOffChannel { get; init; }

    /// <summary>Whether it is what a data sheet allows, and not known to be there.</summary>
    internal bool IsAllowance { get; init; }

    /// <summary>For a sum, the contribution whose doubt it shares.</summary>
    internal InterferenceFinding? DoubtLike { get; init; }

    internal double DoubtDb => DoubtLike?.DoubtDb ?? UnknownGain.DoubtDb(Mechanism, Order ?? 1, Receiver, Sources);

    /// <summary>Null where no tuning range takes part.</summary>
    internal Func<UnusablePart[]>? FindUnusable { get; init; }

    /// <summary>The tunings that cause it, where a radio can avoid it by keeping off them.</summary>
    internal UnusablePart[] Unusable => FindUnusable is null || Interferes != true ? [] : field ??= FindUnusable();

    internal Ledger Ledger => field ??= Ledger.Of(Explain);

    public BudgetTerm[] GetBudget() => [.. Ledger.Terms];

    public override string ToString() => $"{Source} > {Victim}: {Mechanism}";

    private void Explain(Ledger ledger)
    {
        _explain(ledger);
        ledger.Notes.Add(TuningNotes.Avoided(Unusable));
        bool isInDoubt = LevelDbm is not null && Interferes is null;
        if (isInDoubt)
            UnknownGain.Explain(ledger, DoubtLike?.Mechanism ?? Mechanism, Receiver, Sources);
    }
}
