namespace EmcSite;

/// <summary>What is wrong, named by what would cure it.</summary>
public enum CauseKind
{
    /// <summary>None of the others.</summary>
    Other,

    /// <summary>Two systems use one channel.</summary>
    SharedChannel,

    /// <summary>Two systems use channels that lie too near.</summary>
    AdjacentChannel,

    /// <summary>TDD radios in one band send while their neighbours listen.</summary>
    Unsynchronised,

    /// <summary>A radio's transmitter gets into its own receiver.</summary>
    Duplexer,
    Harmonic,

    /// <summary>A product of a few carriers lands on a narrow channel, wherever it is made.</summary>
    ProductOnChannel,

    /// <summary>Transmitters send noise or spurs on others' channels.</summary>
    TransmitterNoise,

    /// <summary>Carriers mix in transmitters.</summary>
    TransmitterMixing,

    /// <summary>Carriers mix in antennas, cables and joints.</summary>
    PassiveMixing,

    /// <summary>Strong signals off the channel block receivers, mix in them, or enter by their image.</summary>
    ReceiverOverload,

    /// <summary>One radar's turning beam brings noise and overload together.</summary>
    RadarBeam,

    /// <summary>A named place, a roof or a floor is over a limit.</summary>
    PlaceOverLimit,

    /// <summary>A zone reaches the ground.</summary>
    ZoneOnGround,

    /// <summary>An antenna stands in the red zone of others.</summary>
    WorkAtHeight,
    Shadow,
    Reflection,

    /// <summary>A part of a radio's tuning range cannot be used.</summary>
    TuningRange,

    /// <summary>A product of a mast's carriers lands on one of its channels, and would interfere if a joint rusted.</summary>
    ProductOnMast,

    /// <summary>A structure rises into the protected area of a navigation aid or a radar.</summary>
    ProtectedArea,

    /// <summary>A roof or floors hold a zone that people must be kept from.</summary>
    ZoneOnBuilding,
}
