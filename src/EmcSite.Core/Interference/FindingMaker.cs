using EmcSite.Interference.Intermodulation;
using EmcSite.Interference.Tuning;
using EmcSite.Quantities;

namespace EmcSite.Interference;

/// <summary>One emission's level on a receiver's channel, by one mechanism; NaN where unknown.</summary>
internal readonly record struct Contribution(
    Mechanism Mechanism,
    SignalPath Path,
    Emission Emission,
    Band Tuned,
    double LevelDbm
)
{
    public Turn? Turn => Path.Source.TurnOf(Emission.Order);
}

/// <summary>Makes one receiver's findings. Their budgets are worked out when asked for, without the study.</summary>
internal sealed class FindingMaker(Equipment victim, Criterion criterion, long? toleranceHz)
{
    public InterferenceFinding Single(in Contribution contribution, double thresholdDbm)
    {
        var (mechanism, _, emission, tuned, levelDbm) = contribution;

        // A copy does not hold the pair's model, which is most of a finding's memory.
        var path = contribution.Path.Copy();
        bool offChannel = mechanism == Mechanism.Blocking;
        var entry = mechanism == Mechanism.Image ? victim.Image(emission, tuned)!.Value : tuned;
        long frequencyHz = emission.Centre.Nearest(entry.LowHz);
        return new(mechanism, [path.Source], victim, levelDbm, thresholdDbm, Explain)
        {
            FrequencyMHz = frequencyHz / 1e6,
            VictimMHz = tuned.Nearest(frequencyHz) / 1e6,
            Order = mechanism == Mechanism.Harmonic ? emission.Order : null,
            Recipe = () => emission.Formula,
            IsOffChannel = offChannel,
            IsAllowance = emission.IsAllowance,
            FindUnusable = PathTunings.MeetsRange(contribution) ? Tunings(contribution, thresholdDbm) : null,
        };

        void Explain(Ledger ledger)
        {
            path.LevelDbm(mechanism, emission, tuned, ledger);
            criterion.Explain(victim, offChannel, ledger);
        }
    }

    /// <summary>One row for many findings of unknown level.</summary>
    public InterferenceFinding Folded(InterferenceFinding[] undecided)
    {
        var first = undecided[0];
        var sources = Array.ConvertAll(undecided, finding => finding.Sources[0]);
        return new(first.Mechanism, sources, victim, double.NaN, first.ThresholdDbm, Explain)
        {
            Label = Invariant($"({sources.Length} transmitters)"),
            VictimMHz = first.VictimMHz,
            Contributions = sources.Length,
            IsOffChannel = first.IsOffChannel,
        };

        void Explain(Ledger ledger)
        {
            ledger.Add("Level", double.NaN);
            ledger.Notes.Add(InterferenceNotes.ManyUndecided(sources.Length, first.Source));
            ledger.Adopt(first.Ledger);
        }
    }

    /// <summary>The sum of so many contributions, told by the strongest of them.</summary>
    public InterferenceFinding Sum(
        InterferenceFinding worst,
        Tally.PowerSum sum,
        bool isNew,
        Channel channel,
        UnusablePart[] unusable
    )
    {
        long count = sum.Count;
        double levelDbm = ToDb(sum.Mw);
        return new(Mechanism.Aggregate, worst.Sources, victim, levelDbm, worst.ThresholdDbm, Explain)
        {
            Label = Invariant($"({count:N0} together)"),
            IsNew = isNew,
            DoubtLike = worst,
            VictimMHz = channel.Tuned.CentreMHz,
            Contributions = count,
            Recipe = () => worst.IsOffChannel ? "sum of carriers" : "sum on the channel",
            IsOffChannel = worst.IsOffChannel,
            FindUnusable = () => unusable,
        };

        void Explain(Ledger ledger)
        {
            double worstDbm = worst.LevelDbm!.Value;
            ledger.Add($"Strongest: {worst.Mechanism} from {worst.Source}", worstDbm);
            ledger.Add(Invariant($"The other {count - 1:N0} as powers"), levelDbm - worstDbm);
            ledger.Notes.Add(InterferenceNotes.OnlyTheSumInterferes);
            if (!worst.IsOffChannel && !channel.Tuned.IsSingle)
                ledger.Notes.Add(channel.RangeNote);
            ledger.Adopt(worst.Ledger);
            criterion.Explain(victim, worst.IsOffChannel, ledger);
        }
    }

    private Func<UnusablePart[]> Tunings(Contribution contribution, double thresholdDbm) =>
        () => new PathTunings(contribution, thresholdDbm, toleranceHz).Unusable();
}
