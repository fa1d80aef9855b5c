using EmcSite.Antennas.Mutual;
using EmcSite.Quantities;
using EmcSite.Sites;

namespace EmcSite.Interference;

/// <summary>A system's data as the interference models need it, with defaults for what its row leaves out.</summary>
internal sealed class Equipment
{
    // A class gives the noise floor far from the carrier. Nearer in, the default mask holds.
    private const double NoiseFloorFromHz = 1e6;

    private readonly bool _isNoiseFromClass;

    public Equipment(RadioSystem system, int index)
    {
        _isNoiseFromClass = system.IsFromClass(nameof(system.TxNoiseDbcHz));
        System = system;
        Index = index;
        HearsItself = system.HearsItself;
        HasTxRange = Array.Exists(TxBands, band => !band.IsSingle);
        Antenna = new CoupledAntenna(system, isRelative: system.Power.HasBoundedGain);
        UnknownGain = new UnknownGain(system);
        var row = new RowValues(system);

        Carriers = new CarrierPower(system);
        PowerDbm = Carriers.OnChannelDbm();
        TxFilter = Filter.Transmit(system);
        HarmonicFilter = Filter.ForHarmonics(system);
        TxLossDb = row.CableLossDb(system.TxLossDb, nameof(system.TxLossDb));
        TxBandwidthHz = row.TxBandwidthHz();
        TurnAroundLossDb = row.Or(system.TurnAroundLossDb, Defaults.Equipment.TurnAroundLossDb);

        // The limit asks least of the weakest transmitter that can give a radiated power.
        double limitDbc = LimitDbc(PortDoubtDb);
        HarmonicDbc = row.Or(system.HarmonicSuppressionDbc, nameof(system.HarmonicSuppressionDbc), limitDbc, "dB");
        SpuriousDbc = row.Or(system.SpuriousSuppressionDbc, nameof(system.SpuriousSuppressionDbc), limitDbc, "dB");

        RxFilter = Filter.Receive(system);
        RxLossDb = row.CableLossDb(system.RxLossDb, nameof(system.RxLossDb));
        RxBandwidthHz = row.RxBandwidthHz();
        NoiseDbm = row.NoiseDbm(RxBandwidthHz.Value);
        Iip3Dbm = row.Or(system.Iip3Dbm, Defaults.Equipment.Iip3Dbm);
        Iip2Dbm = row.Iip2Dbm(Iip3Dbm.Value);
        BlockingDbm = row.BlockingDbm(Iip3Dbm.Value);
        ImageRejectionDb = row.Or(system.ImageRejectionDb, Defaults.Equipment.ImageRejectionDb);
        AdjacentRejectionDb = row.AdjacentRejectionDb(RxBandwidthHz.Value);
        DuplexIsolationDb = system.DuplexIsolationDb is { } wholeDb ? Math.Max(0, wholeDb - ClassDuplexerDb()) : null;
    }

    public static double CompressionBelowIip3Db => Defaults.Equipment.CompressionBelowIip3Db;

    public RadioSystem System { get; }
    public int Index { get; }
    public string Name => System.Name;

    /// <summary>Kept, since it compares every two of its channels.</summary>
    public bool HearsItself { get; }
    public CoupledAntenna Antenna { get; }
    public Filter TxFilter { get; }
    public Filter HarmonicFilter { get; }
    public Filter RxFilter { get; }
    public Band[] TxBands => System.TxFrequencyMHz?.Bands ?? [];
    public Band[] RxBands => System.RxFrequencyMHz?.Bands ?? [];

    public bool HasTxRange { get; }

    public CarrierPower Carriers { get; }
    public UnknownGain UnknownGain { get; }

    /// <summary>How far the power at its port may lie below <see cref="PowerDbm"/>.</summary>
    public double PortDoubtDb => System.Power.IsRadiatedOnly ? UnknownGain.SpanDb : 0;

    public Assumed PowerDbm { get; }
    public Assumed TxLossDb { get; }
    public Assumed TxBandwidthHz { get; }
    public Assumed HarmonicDbc { get; }
    public Assumed SpuriousDbc { get; }
    public Assumed TurnAroundLossDb { get; }

    public Assumed RxLossDb { get; }
    public Assumed RxBandwidthHz { get; }
    public Assumed NoiseDbm { get; }
    public Assumed Iip2Dbm { get; }
    public Assumed Iip3Dbm { get; }
    public Assumed BlockingDbm { get; }
    public Assumed ImageRejectionDb { get; }
    public Assumed AdjacentRejectionDb { get; }

    /// <summary>From its own transmitter to its own receiver, besides its filters.</summary>
    public double? DuplexIsolationDb { get; }

    /// <summary>The site's measured isolations.</summary>
    public IsolationTable? Measured { get; private init; }

    public static Equipment[] Of(Site site, IsolationTable? measured = null) =>
        [.. site.Systems.Select((system, index) => new Equipment(system, index) { Measured = measured })];

    /// <summary>For a row whose lists or ranges overlap, which a repeater's may too.</summary>
    public string? SimplexAssumption
    {
        get
        {
            bool isTakenAsSimplex = System is { FullDuplex: null, IsRadar: false, HearsItself: false };
            if (!isTakenAsSimplex || TxBands.Length == 0)
                return null;
            var first = Band.At(TxBands[0].LowHz);
            bool hasOneFrequency = TxBands.Concat(RxBands).All(band => band == first);
            return hasOneFrequency ? null : EquipmentNotes.TakenAsSimplex(Name);
        }
    }

    /// <summary>The on-channel level that counts as interference: the sensitivity, or so far above the noise.</summary>
    public double ThresholdDbm(double? interferenceToNoiseDb, Ledger? ledger)
    {
        if (interferenceToNoiseDb is null && System.SensitivityDbm is { } sensitivity)
        {
            NoteClass(nameof(System.SensitivityDbm), ledger);
            return sensitivity;
        }

        if (interferenceToNoiseDb is null)
        {
            ledger?.Notes.Add(EquipmentNotes.NoSensitivity(Name));
            ledger?.Notes.Add(ClassProposal.Sentence(System));
        }

        ledger.Use(RxBandwidthHz);
        return ledger.Use(NoiseDbm) + (interferenceToNoiseDb ?? Defaults.Equipment.ThresholdOverNoiseDb.Value);
    }

    /// <summary>10 log(1 + I/N).</summary>
    public double DesensitizationDb(double levelDbm) => ToDb(1 + FromDb(levelDbm - NoiseDbm.Value));

    /// <summary>
    /// The image band that a carrier hits, twice the IF away. Either side counts, since the inventory does not say
    /// which.
    /// </summary>
    public Band? Image(Emission carrier, Band tuned)
    {
        if (System.IfMHz is not { } ifMHz)
            return null;
        long offsetHz = 2 * Band.Hertz(ifMHz);
        if (tuned.Shift(-offsetHz) is { } below && carrier.Hits(below, this))
            return below;
        if (tuned.Shift(offsetHz) is { } above && carrier.Hits(above, this))
            return above;
        return null;
    }

    /// <summary>Noise in 1 Hz relative to the carrier, this far from it.</summary>
    public double NoiseDbcHz(double offsetHz, Ledger? ledger)
    {
        if (System.TxNoiseDbcHz is { } knownDbcHz && (offsetHz >= NoiseFloorFromHz || !_isNoiseFromClass))
        {
            NoteClass(nameof(System.TxNoiseDbcHz), ledger);
            return knownDbcHz;
        }

        double maskDbcHz = Math.Max(NoiseMaskDbcHz(offsetHz), System.TxNoiseDbcHz ?? double.NegativeInfinity);
        ledger?.Notes.Add(EquipmentNotes.NoTxNoise(Name, maskDbcHz));
        ledger?.Notes.Add(ClassProposal.Sentence(System));
        return maskDbcHz;
    }

    /// <summary>How far its skirt lies below the carrier, this far from the emission's edge.</summary>
    public double LeakageDbc(double gapInBandwidths, Ledger? ledger)
    {
        if (System.AdjacentLeakageDbc is { } givenDbc)
        {
            NoteClass(nameof(System.AdjacentLeakageDbc), ledger);
            return givenDbc;
        }

        double maskDbc = EmissionMasks.LeakageDbc(gapInBandwidths);
        ledger?.Notes.Add(EquipmentNotes.Assumed(Name, nameof(System.AdjacentLeakageDbc), maskDbc, "dB"));
        return maskDbc;
    }

    /// <summary>An amplifier and its output network pass noise and products within an octave of the carrier.</summary>
    public static Band AmplifierBand(Band carrier) => new(carrier.LowHz / 2, carrier.HighHz * 2);

    /// <summary>What the isolator takes from a neighbour's carrier. A ferrite works only around its own band.</summary>
    public double IsolatorDb(Band carrier, Ledger? ledger)
    {
        if (System.IsolatorDb is not { } isolatorDb)
        {
            ledger?.Notes.Add(EquipmentNotes.NoIsolator(Name));
            return Defaults.Equipment.IsolatorDb;
        }

        NoteClass(nameof(System.IsolatorDb), ledger);
        foreach (var own in TxBands)
        {
            if (AmplifierBand(own).Overlaps(carrier))
                return isolatorDb;
        }

        ledger?.Notes.Add(EquipmentNotes.IsolatorOutOfBand(Name));
        return 0;
    }

    /// <summary>Its suppression of a far product. A limit at the port radiates with the gain in that band.</summary>
    public double OutOfBandDbc(Band product, Ledger? ledger)
    {
        double suppressionDbc = ledger.Use(HarmonicDbc);
        if (PortDoubtDb == 0 || System.HarmonicSuppressionDbc is not null)
            return suppressionDbc;
        return LimitDbc(UnknownGain.ReceivingDb(product, null));
    }

    private void NoteClass(string column, Ledger? ledger) => ledger?.Notes.Add(System.Supply?.Note(column));

    /// <summary>
    /// What its class's filters already put between its own transmitter and receiver. They are its duplexer, so a
    /// duplexer's isolation must not count that again.
    /// </summary>
    private double ClassDuplexerDb()
    {
        if (System.Supply is null || TxBands.Length == 0 || RxBands.Length == 0)
            return 0;
        double txDb = System.IsFromClass(nameof(System.TxPassbandMHz)) ? RxBands.Min(TxFilter.TunedDb) : 0;
        double rxDb = System.IsFromClass(nameof(System.RxPassbandMHz)) ? TxBands.Min(RxFilter.TunedDb) : 0;
        return Math.Min(txDb, rxDb);
    }

    // Without a power every level is unknown, so the 1 W decides nothing.
    private double LimitDbc(double gainDb) =>
        EmissionMasks.SuppressionDbc(System.Power.CarrierW ?? 1, gainDb, System.IsRadar);

    private double NoiseMaskDbcHz(double offsetHz)
    {
        if (System.IsRadar)
            return EmissionMasks.RadarNoiseDbcHz(offsetHz, System.PulseWidthUs);
        bool isNarrow = TxBandwidthHz.Value <= RowValues.NarrowChannelHz;
        return isNarrow ? EmissionMasks.NarrowNoiseDbcHz(offsetHz) : EmissionMasks.WideNoiseDbcHz(offsetHz);
    }
}
