using EmcSite.Antennas;
using EmcSite.Exposure.Fields.Laws;
using EmcSite.Geometry;
using EmcSite.Sites;

namespace EmcSite.Exposure.Fields;

/// <summary>A transmitter with all that is needed to compute its field. Immutable, so safe on any thread.</summary>
internal sealed record ExposureSource
{
    // Under 20 mW even 10 g of tissue cannot take up 2 W/kg.
    private const double HarmlessW = 0.02;

    private ExposureSource(RadioSystem system, Antenna antenna, ExposureLimit limit, DensityLaw law, Aim aim)
    {
        System = system;
        Antenna = antenna;
        Limit = limit;
        Law = law;
        Aim = aim;
    }

    public RadioSystem System { get; }

    /// <summary>Null for a system that is not on the plan.</summary>
    public PlanPoint? Plan { get; private init; }

    public Antenna Antenna { get; }

    public ExposureLimit Limit { get; }

    public double DutyCycle { get; private init; }

    /// <summary>If so, the gain counts as 0 dBi and the power as all that is radiated.</summary>
    public bool IsRadiatedOnly { get; private init; }

    public double AveragePowerW => Law.Far.PowerW;

    public DensityLaw Law { get; }

    public Rotation? Rotation { get; private init; }

    /// <summary>Whether its density counts as averaged over a turn.</summary>
    public bool IsAveraged { get; init; }

    public Aim Aim { get; private init; }

    /// <summary>The ratios for an average density of 1 W/m².</summary>
    public Ratios PerAverage { get; private init; }

    /// <summary>The ratios of the pulses whose stopped-beam average is 1 W/m²; 0 without a peak limit.</summary>
    public Ratios PerPeak { get; private init; }

    /// <summary>Its terms in the <see cref="StimulationSum"/> where the stopped-beam average is 1 W/m².</summary>
    public Ratios PerRootDensity { get; private init; }

    public bool Stimulates => PerRootDensity != default;

    public int Carriers => System.ChannelCount ?? 1;

    /// <summary>The share of the average power that goes any one way. Under 1 only for a steered beam.</summary>
    public double PowerShare { get; private init; } = 1;

    /// <summary>The building that the points are in; null in the open.</summary>
    public Enclosure? Enclosure { get; private init; }

    public KeepOut Reactive { get; private init; }

    /// <summary>No place this near to its parts is called green.</summary>
    public double ClearanceM => IsHarmless ? 0 : Reactive.FromPartsM;

    /// <summary>The same as results give it: from a wire, and else from the centre.</summary>
    public double KeepOutM => IsHarmless ? 0 : Reactive.StatedM;

    /// <summary>What is assumed wherever the source stands.</summary>
    public Notes Notes { get; private init; } = [];

    /// <summary>What is assumed besides when it adds to other places.</summary>
    public IEnumerable<string> PlacingNotes => SourceNotes.OfPlacing(this);

    private bool IsHarmless => AveragePowerW <= HarmlessW && !IsRadiatedOnly;

    /// <summary>Null where no sector is blanked.</summary>
    private Antenna? Unblanked { get; init; }

    /// <summary>Throws for a transmitter that cannot be assessed.</summary>
    public static ExposureSource Of(RadioSystem system, PlanPoint? plan, ExposureOptions options)
    {
        bool isRadiatedOnly = system.Power.IsRadiatedOnly;
        Antenna AntennaOf(RadioSystem row) =>
            isRadiatedOnly
                ? RadiatedSource.Antenna(row, options.Method)
                : new Antenna(row, builtAs: DensityLaws.BuiltAs(row, options.Method));

        var antenna = AntennaOf(system);
        var limit = LimitOf(system, options);
        if (system.Power.TotalW is not { } powerW)
            throw new EmcSiteException(ErrorId.MissingValue, SourceNotes.NoPower(system.Name));
        if (antenna.PeakGainDbi is null)
            throw new EmcSiteException(ErrorId.MissingValue, SourceNotes.NoGain(system.Name));

        double dutyCycle = system.DutyCycle ?? Defaults.Exposure.DutyCycle.Value;
        double averagePowerW = powerW * FromDb(-system.TxLossDb ?? 0) * dutyCycle;
        var law = DensityLaws.Of(system, antenna, averagePowerW, options);
        var centre = new Spot(plan?.EastM ?? 0, plan?.NorthM ?? 0, system.HeightM ?? 0);
        var aim = law.Aim(system, antenna, centre, antenna.AzimuthDeg, isLevel: system.HeightM is null);
        var perPeakWm2 = new Ratios(1 / limit.OccupationalPeakLimitWm2 ?? 0, 1 / limit.PublicPeakLimitWm2 ?? 0);
        var source = new ExposureSource(system, antenna, limit, law, aim)
        {
            Plan = plan,
            DutyCycle = dutyCycle,
            PowerShare = system.AntennaType == AntennaType.Steered ? system.PowerShare ?? 1 : 1,
            Reactive = KeepOut.Of(system, law),
            IsRadiatedOnly = isRadiatedOnly,
            Unblanked = antenna.IsBlanked ? AntennaOf(system.With(copy => copy.BlankFromDeg = null)) : null,
            Rotation = system.Rotating ? Rotation.Of(system, antenna, law) : null,
            IsAveraged = system.Rotating && options.AverageRotation,
            PerAverage = new Ratios(1 / limit.OccupationalLimitWm2, 1 / limit.PublicLimitWm2),
            PerPeak = perPeakWm2 * (1 / dutyCycle),
        };
        return source with
        {
            PerRootDensity = StimulationSum.PerRootDensity(limit, dutyCycle, source.Carriers),
            Notes = SourceNotes.Of(source, options.Method),
        };
    }

    /// <summary>Stopped and facing one way.</summary>
    public ExposureSource Facing(double azimuthDeg) =>
        this with
        {
            IsAveraged = false,
            Aim = Law.Aim(System, Antenna, Aim.Centre, azimuthDeg, isLevel: false),
        };

    /// <summary>Turning through the whole circle, with no sector blanked.</summary>
    public ExposureSource Turning(bool averaged) =>
        this with
        {
            IsAveraged = averaged && System.Rotating,
            Aim = Law.Aim(System, Unblanked ?? Antenna, Aim.Centre, null, isLevel: false),
        };

    /// <summary>For points whose height is not known.</summary>
    public ExposureSource Levelled() =>
        this with
        {
            Aim = Law.Aim(System, Antenna, Aim.Centre, Aim.AzimuthDeg, isLevel: true),
        };

    /// <summary>As it reaches points inside a building.</summary>
    public ExposureSource Within(Enclosure? building) => building is null ? this : this with { Enclosure = building };

    /// <summary>Its centre, with its height over the ground of other points.</summary>
    public Spot Over(double? groundElevationM) => Aim.Centre with { HeightM = Aim.HeightOver(groundElevationM) };

    /// <summary>As it counts in the sums that go with the power, and in no other.</summary>
    public ExposureSource PowerOnly() => Stimulates ? this with { PerRootDensity = default } : this;

    /// <summary>As it counts in the sum for nerve stimulation, and in no other.</summary>
    public ExposureSource StimulationOnly() => this with { PerAverage = default, PerPeak = default };

    /// <summary>Beyond this distance it gives less than a share of a zone's limit.</summary>
    public double ReachM(SafetyZone zone, double share)
    {
        double byPowerWm2 = share / PerAverage.Max(PerPeak).Of(zone);
        double byFieldWm2 = Square(share / PerRootDensity.Of(zone));
        return Law.ReachM(Math.Min(byPowerWm2, byFieldWm2));
    }

    /// <summary>Its largest term in any sum. Added over the sources, that is at least each of the sums.</summary>
    public Ratios LargestTerm(double countedWm2, double stoppedWm2)
    {
        var ofPower = (PerAverage * countedWm2).Max(PerPeak * stoppedWm2);
        return Stimulates ? ofPower.Max(PerRootDensity * Math.Sqrt(stoppedWm2)) : ofPower;
    }

    public void Evaluate(PointBlock block)
    {
        Aim.Fill(block);
        Array.Copy(block.StoppedWm2, block.CountedWm2, block.Count);
        for (int i = 0; IsAveraged && i < block.Count; i++)
            block.CountedWm2[i] = Rotation!.Average(block.StoppedWm2[i], block.RangeM[i], block.AcrossM[i]);
        for (int i = 0; PowerShare < 1 && i < block.Count; i++)
            block.CountedWm2[i] *= PowerShare;
        Enclosure?.Weaken(Over(block.GroundElevationM), block);
    }

    /// <summary>What it gave at one point of the block that it last evaluated.</summary>
    public Dose DoseAt(PointBlock block, int i) =>
        new(
            block.CountedWm2[i],
            block.StoppedWm2[i] / DutyCycle,
            PerAverage * block.CountedWm2[i],
            PerPeak * block.StoppedWm2[i],
            PerRootDensity * Math.Sqrt(block.StoppedWm2[i])
        );

    public Dose DoseAt(Spot spot, PointBlock block)
    {
        block.Count = 0;
        block.Add(spot);
        Evaluate(block);
        return DoseAt(block, 0);
    }

    /// <summary>Ratios that no point within a space exceeds.</summary>
    public Ratios Bound(Space space, double? groundElevationM)
    {
        var (stoppedWm2, distanceM) = Aim.Bound(space, groundElevationM);
        double passed = Enclosure?.MostPassed(Over(groundElevationM), space).Share ?? 1;
        if (!IsAveraged)
            return LargestTerm(passed * PowerShare * stoppedWm2, passed * stoppedWm2);

        double rangeM = Math.Max(distanceM, DensityLaw.NearestM);
        var spot = space.Middle;
        double acrossM = Hypot(spot.EastM - Aim.Centre.EastM, spot.NorthM - Aim.Centre.NorthM) - space.BallM;
        double countedWm2 = Rotation!.Average(stoppedWm2, rangeM, acrossM);
        return LargestTerm(passed * countedWm2, passed * stoppedWm2);
    }

    /// <summary>The warning for a place where the formulas do not describe the field; null beyond.</summary>
    public string? TooNear(double fromPartsM) => fromPartsM >= Reactive.FromPartsM ? null : SourceNotes.TooNear(this);

    private static ExposureLimit LimitOf(RadioSystem system, ExposureOptions options)
    {
        try
        {
            return options.Limits.At(system.TxFrequencyMHz!);
        }
        catch (EmcSiteException fault)
        {
            throw fault.At(system.Name);
        }
    }
}
