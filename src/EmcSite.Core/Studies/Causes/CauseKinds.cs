using EmcSite.Interference;
using EmcSite.Interference.Bases;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Causes;

/// <summary>Which change would cure a finding.</summary>
internal static class CauseKinds
{
    /// <summary>A TDD band, such as 3400 to 3800 MHz, spans no more than this ratio.</summary>
    private const double OneBandRatio = 1.12;

    /// <summary>Below this, radios that send and listen on one channel are simplex, and cannot be timed.</summary>
    private const double TddFromMHz = 1400;

    public static CauseKind Of(Finding finding) =>
        finding switch
        {
            Interfered one => Of(one.Level),
            RangeRestricted => CauseKind.TuningRange,
            ProductOnMast => CauseKind.ProductOnMast,
            OverLimit or StaffOnly => CauseKind.PlaceOverLimit,
            Fenced or GroundZones => CauseKind.ZoneOnGround,
            ZoneOnBuilding => CauseKind.ZoneOnBuilding,
            InRedZone => CauseKind.WorkAtHeight,
            Shadowed or CoverageLost => CauseKind.Shadow,
            AreaBreached => CauseKind.ProtectedArea,
            HazardOverLimit => CauseKind.PlaceOverLimit,
            Reflected => CauseKind.Reflection,
            _ => CauseKind.Other,
        };

    public static CauseKind Of(InterferenceFinding level)
    {
        // A sum is cured as its strongest part is.
        if (level is { Mechanism: Mechanism.Aggregate, DoubtLike: { } strongest })
            return Of(strongest);

        var victim = level.Receiver;
        if (level.Sources.Any(source => AreUnsynchronised(source, victim)))
            return CauseKind.Unsynchronised;
        if (level.Sources.All(source => source == victim))
            return CauseKind.Duplexer;

        bool isProduct = (level.DoubtLike ?? level) is { Order: not null, Mechanism: not Mechanism.Harmonic };
        bool isOneNarrowChannel =
            victim.RxBandwidthHz.Value <= RadioKinds.NarrowHz && victim.RxBands.All(band => band.IsSingle);
        bool areCarriersNarrow = level.Sources.All(source => source.TxBandwidthHz.Value <= RadioKinds.NarrowHz);
        return isProduct && isOneNarrowChannel && areCarriersNarrow ? CauseKind.ProductOnChannel : Of(level.Mechanism);
    }

    /// <summary>
    /// Whether it is a matter between certain systems, such as a frequency. Filters of one kind are one job however
    /// many systems need them.
    /// </summary>
    public static bool IsBetweenParties(CauseKind kind) =>
        kind
            is CauseKind.SharedChannel
                or CauseKind.AdjacentChannel
                or CauseKind.Unsynchronised
                or CauseKind.Harmonic
                or CauseKind.ProductOnChannel;

    private static CauseKind Of(Mechanism mechanism) =>
        mechanism switch
        {
            Mechanism.CoChannel => CauseKind.SharedChannel,
            Mechanism.AdjacentChannel => CauseKind.AdjacentChannel,
            Mechanism.Harmonic => CauseKind.Harmonic,
            Mechanism.Spurious or Mechanism.TransmitterNoise => CauseKind.TransmitterNoise,
            Mechanism.TransmitterIntermodulation => CauseKind.TransmitterMixing,
            Mechanism.PassiveIntermodulation => CauseKind.PassiveMixing,
            Mechanism.Blocking or Mechanism.Image or Mechanism.ReceiverIntermodulation => CauseKind.ReceiverOverload,
            _ => CauseKind.Other,
        };

    public static bool AreUnsynchronised(Equipment source, Equipment victim)
    {
        if (source == victim || source.System.TxFrequencyMHz is not { MinMHz: >= TddFromMHz and var sentMHz })
            return false;
        double heardMHz = victim.System.RxFrequencyMHz!.MinMHz;
        bool isOneBand = Math.Max(sentMHz / heardMHz, heardMHz / sentMHz) <= OneBandRatio;
        return isOneBand
            && RadioKinds.Of(source.System) == RadioKind.Tdd
            && RadioKinds.Of(victim.System) == RadioKind.Tdd;
    }
}
