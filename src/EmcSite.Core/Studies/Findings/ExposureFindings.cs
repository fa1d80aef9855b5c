using EmcSite.Exposure.Surfaces;

namespace EmcSite.Studies.Findings;

/// <summary>A place is over the limit for those who may be there.</summary>
internal sealed record OverLimit(PointExposure Place, IReadOnlyList<RadioSystem> Sources, Weight Weight)
    : Problem(StudyAreas.Exposure, Place.Name, Weight)
{
    /// <summary>The roof or the floors whose worst place it is; null for a named place.</summary>
    public SurfaceExposure? On { get; init; }

    public Surface? Surface => On?.Surface;

    protected override string Cause => On is null ? "point" : "surface";

    public override IReadOnlyList<RadioSystem> Sources { get; } = Sources;

    /// <summary>1 is the limit.</summary>
    public double Ratio => (Place.Access == PlaceAccess.Public ? Place.PublicRatio : Place.OccupationalRatio)!.Value;

    public override double SeverityDb => ToDb(Ratio);
}

/// <summary>An antenna's zone reaches people on the ground.</summary>
internal sealed record Fenced(Fence Fence) : Problem(StudyAreas.Exposure, "the ground", Weight.Restriction)
{
    protected override string Cause => Fence.System.Name;

    public override IReadOnlyList<RadioSystem> Sources { get; } = [Fence.System];

    public override double SeverityDb => 0;
}

/// <summary>Whoever works on an antenna is in the red zone of the others.</summary>
/// <param name="System">Its first row under study.</param>
internal sealed record InRedZone(RadioSystem System, string Antenna, double OccupationalRatio)
    : Problem(StudyAreas.Exposure, System.Name, Weight.Restriction)
{
    protected override string Cause => "red zone";

    public override IReadOnlyList<RadioSystem> Sources => [];

    public override RadioSystem Sufferer => System;

    public override double SeverityDb => ToDb(OccupationalRatio);
}

/// <summary>A place for staff is within their limit, but over the public's.</summary>
internal sealed record StaffOnly(PointExposure Place) : Finding(Weight.Restriction, Certainty.Predicted);

/// <summary>A roof or floors hold a zone that people can be kept from, or that was there already.</summary>
internal sealed record ZoneOnBuilding(
    SurfaceExposure Place,
    Func<IReadOnlyList<RadioSystem>> FindSources,
    Weight Weight
) : Finding(Weight, Certainty.Predicted)
{
    private readonly Lazy<IReadOnlyList<RadioSystem>> _sources = new(FindSources);

    public IReadOnlyList<RadioSystem> Sources => _sources.Value;
}

/// <summary>The zones of all antennas together cover ground. The yellow area includes the red.</summary>
internal sealed record GroundZones(double? YellowAreaM2, double? RedAreaM2, Weight Weight)
    : Finding(Weight, Certainty.Predicted);

/// <summary>An antenna has zones in its beam, which bind those who work at height.</summary>
internal sealed record ZoneAloft(ExposureZone Zone) : Finding(Weight.Caution, Certainty.Predicted);

/// <summary>An antenna's reactive near field reaches past its zones.</summary>
internal sealed record WideNearField(ExposureZone Zone) : Finding(Weight.Caution, Certainty.Possible);

/// <summary>A transmitter or a place is missing from the exposure.</summary>
internal sealed record MissingFromExposure(string Name, string Why) : Gap;

/// <summary>A named place is in an antenna's reactive near field.</summary>
internal sealed record TooNear(PointExposure Place, RadioSystem Source) : Gap;
