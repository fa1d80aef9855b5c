using EmcSite.Interference.Intermodulation;
using EmcSite.Interference.Tuning;
using EmcSite.Quantities;

namespace EmcSite.Studies.Findings;

/// <summary>A level is over a receiver's threshold.</summary>
internal sealed record Interfered(InterferenceFinding Level, Weight Weight)
    : Problem(
        StudyAreas.Interference,
        Level.Victim,
        Weight,
        Level.IsAllowance ? Certainty.Possible : Certainty.Predicted
    )
{
    // A large site has a million of these, and few are asked for their sources or their key.
    public override IReadOnlyList<RadioSystem> Sources => Array.ConvertAll(Level.Sources, source => source.System);

    public override RadioSystem Sufferer => Level.Receiver.System;

    public override double SeverityDb => Level.MarginDb!.Value;

    /// <summary>A row that sums many products counts as all of them.</summary>
    public override long Count => Mechanism == Mechanism.Aggregate ? 1 : Level.Contributions;

    public Mechanism Mechanism => Level.Mechanism;

    /// <summary>Whether it stands for others, and so may appear when those become weaker.</summary>
    public bool IsSum => Level.Label is not null;

    /// <summary>The key of the row that sums this mechanism on this receiver.</summary>
    public ProblemKey SumKey => new(Area, Victim, Mechanism.ToString());

    protected override string Cause => IsSum ? SumKey.Cause : Level.Signature;
}

/// <summary>A radio must keep off parts of its tuning range.</summary>
/// <param name="Levels">What it avoids so, the worst first.</param>
internal sealed record RangeRestricted(
    Dial Dial,
    List<Band> Parts,
    IReadOnlyList<InterferenceFinding> Levels,
    Weight Weight
) : Finding(Weight, Certainty.Predicted);

/// <summary>Products of a mast's carriers land on one of its narrow channels, whatever their level.</summary>
internal sealed record ProductOnMast(DirectHits Hits) : Finding(Weight.Restriction, Certainty.Possible);

/// <summary>A level that may or may not be over a receiver's threshold.</summary>
internal sealed record UndecidedLevel(InterferenceFinding Level, Weight Weight) : Finding(Weight, Certainty.Unknown);

/// <summary>A receiver passes the criterion, but its noise rises and it loses range.</summary>
internal sealed record Noisier(InterferenceSummary Channel, double RiseDb)
    : Finding(Weight.Caution, Certainty.Predicted);

/// <summary>A carrier whose frequency is not listed may lie on these receivers' channels.</summary>
internal sealed record CarrierMayHit(RadioSystem Source, IReadOnlyList<RadioSystem> Victims)
    : Finding(Weight.Gap, Certainty.Possible);

/// <summary>The products of a row's unlisted carriers.</summary>
internal sealed record ProductsNotChecked(RadioSystem Source) : NotChecked;

/// <summary>The image response of a receiver that has no intermediate frequency.</summary>
internal sealed record ImageNotChecked(RadioSystem Receiver) : NotChecked;

/// <summary>No system receives.</summary>
internal sealed record InterferenceNotChecked : NotChecked;
