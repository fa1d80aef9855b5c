using EmcSite.Exposure.Fields;
using EmcSite.Geometry;
using EmcSite.Sites;

namespace EmcSite.Exposure;

/// <summary>
/// Results that are measured from one antenna: its boundaries and its density by distance. For one thread.
/// </summary>
internal sealed class AntennaZones(ExposureStudy study, RadioSystem system)
{
    // An antenna that may point anywhere is tried at these bearings, and toward its nearest neighbours.
    private const int Bearings = 12;
    private const int Neighbours = 4;

    private readonly ExposureSource? _source = study.SourceOf(system);
    private readonly Boundary _boundary = new();
    private Vicinity? _vicinity;
    private PlanPoint[]? _neighbours;

    private List<ExposureSource> AllOthers => field ??= [.. Others()];

    private string Standard => study.Options.Limits.Name;

    public List<ExposureZone> Zones(IReadOnlyList<double> offAxisDeg, BeamPlane plane) =>
        [.. offAxisDeg.Select(angle => Zone(angle, plane))];

    public ExposureZone Zone(double offAxisDeg, BeamPlane plane)
    {
        if (_source is not { } source)
            return new ExposureZone(system)
            {
                OffAxisDeg = offAxisDeg,
                Plane = plane,
                Standard = Standard,
                Warnings = study.Faults[system].Message,
            };

        var stopped = source.Facing(0);
        var red = Alone(stopped, offAxisDeg, plane, SafetyZone.Red);
        var yellow = Alone(stopped, offAxisDeg, plane, SafetyZone.Yellow);

        // Both may end at one step of the field, each found only to within rounding.
        yellow = yellow with { DistanceM = Math.Max(yellow.DistanceM, red.DistanceM) };

        Reach? turningRed = null;
        Reach? turningYellow = null;
        if (system.Rotating)
        {
            var turning = source.Turning(averaged: true);
            turningRed = Alone(turning, offAxisDeg, plane, SafetyZone.Red);
            turningYellow = Alone(turning, offAxisDeg, plane, SafetyZone.Yellow);
        }

        var countedRed = source.IsAveraged ? turningRed! : red;
        var countedYellow = source.IsAveraged ? turningYellow! : yellow;
        var notes = ExposureNotes.OfZone(study, source, NearestFenceM(stopped, red.DistanceM));
        double antennaRedM = WithAntenna(offAxisDeg, plane, SafetyZone.Red) ?? red.DistanceM;
        double antennaYellowM = WithAntenna(offAxisDeg, plane, SafetyZone.Yellow) ?? yellow.DistanceM;
        return new ExposureZone(system)
        {
            Source = source,
            Alongside = [.. study.Sources.Where(row => row.System != system && SiteAntenna.IsOne(system, row.System))],
            OffAxisDeg = offAxisDeg,
            Plane = plane,
            RedZoneM = red.DistanceM,
            YellowZoneM = yellow.DistanceM,
            AntennaRedZoneM = antennaRedM,
            AntennaYellowZoneM = Math.Max(antennaYellowM, antennaRedM),
            RedSetBy = red.SetBy,
            YellowSetBy = yellow.SetBy,
            RotatingRedZoneM = turningRed?.DistanceM,
            RotatingYellowZoneM = turningYellow?.DistanceM,
            RotatingRedSetBy = turningRed?.SetBy,
            RotatingYellowSetBy = turningYellow?.SetBy,
            SiteRedZoneM = WithSite(source, offAxisDeg, plane, SafetyZone.Red, countedRed.DistanceM),
            SiteYellowZoneM = WithSite(source, offAxisDeg, plane, SafetyZone.Yellow, countedYellow.DistanceM),
            Standard = Standard,
            IsComplete = study.IsCompleteFromAntenna,
            Warnings = notes.ToString(),
        };
    }

    /// <summary>From this antenna alone.</summary>
    public PowerDensity Density(double distanceM, double offAxisDeg, BeamPlane plane)
    {
        var source = _source is { IsAveraged: true } ? _source.Turning(averaged: true) : _source?.Facing(0);
        var rays = source?.Aim.Rays(source.Aim.Toward(offAxisDeg, plane)).ToList();
        double fromPartsM = rays?.Min(ray => FromPartsM(source!, ray.At(distanceM))) ?? distanceM;
        var notes = ExposureNotes.OfDensity(study, system, source, fromPartsM);
        return new PowerDensity
        {
            Name = system.Name,
            DistanceM = distanceM,
            OffAxisDeg = offAxisDeg,
            Plane = plane,
            Dose = rays?.Select(ray => _boundary.DoseAt(source!, ray, distanceM)).Aggregate((a, b) => a.Max(b)),
            Region = source?.Law.Region(distanceM),
            Method = source?.Law.Method,
            Standard = Standard,
            IsComplete = source is not null && study.Site.Rejected.Count == 0,
            IsTooNear = fromPartsM < source?.ClearanceM,
            Warnings = notes.ToString(),
        };
    }

    /// <summary>The other sources as they add up around this one.</summary>
    public IEnumerable<ExposureSource> Others() =>
        study
            .Placed.Where(other => other.System != system && Schedule.AreOnTogether(system, other.System))
            .Select(other => system.HeightM is null ? other.Levelled() : other);

    private static double FromPartsM(ExposureSource source, Spot spot) =>
        source.Aim.FromPartsM(new PlanPoint(spot.EastM, spot.NorthM), Body.At(spot.HeightM), null);

    /// <summary>
    /// How near to its parts the red zone ends. It is usually tightest behind or below the antenna, where a fence may
    /// stand too.
    /// </summary>
    private double NearestFenceM(ExposureSource stopped, double redM)
    {
        if (system.AntennaType == AntennaType.Dish && redM > 0)
            return redM;
        double FenceM(double offAxisDeg, BeamPlane plane)
        {
            var reach = Alone(stopped, offAxisDeg, plane, SafetyZone.Red);
            return FromPartsM(stopped, reach.Ray.At(reach.DistanceM));
        }

        return Math.Min(redM, Math.Min(FenceM(180, BeamPlane.Horizontal), FenceM(-90, BeamPlane.Vertical)));
    }

    private Reach Alone(ExposureSource source, double offAxisDeg, BeamPlane plane, SafetyZone zone)
    {
        var (ray, distanceM) = source
            .Aim.Rays(source.Aim.Toward(offAxisDeg, plane))
            .Select(ray => (ray, DistanceM: _boundary.Alone(source, ray, zone)))
            .OrderByDescending(found => found.DistanceM)
            .First();
        return new Reach(ray, distanceM, _boundary.SetBy(source, ray, zone, distanceM));
    }

    /// <summary>With every row of its antenna, along the beam of each. Null where it has the antenna to itself.</summary>
    private double? WithAntenna(double offAxisDeg, BeamPlane plane, SafetyZone zone)
    {
        var rows = study.Sources.Where(row => SiteAntenna.IsOne(system, row.System)).ToList();
        if (rows.Count < 2)
            return null;
        rows = rows.ConvertAll(row => row.Facing(0));
        var rays = rows.SelectMany(row => row.Aim.Rays(row.Aim.Toward(offAxisDeg, plane))).Distinct();
        return rays.Max(ray => _boundary.Together(rows, ray, zone));
    }

    private double? WithSite(ExposureSource source, double offAxisDeg, BeamPlane plane, SafetyZone zone, double aloneM)
    {
        if (source.Plan is null && study.Placed[0].Plan is not null)
            return null;
        if (AllOthers.Count == 0)
            return aloneM;

        // A ray may start from any part of the antenna.
        var vicinity = _vicinity ??= VicinityOf(source);
        double reachM = Among(vicinity, source, offAxisDeg, plane, zone, aloneM);
        bool staysWithin = reachM + source.Law.SizeM / 2 <= vicinity.RadiusM;
        return staysWithin ? reachM : Among(Vicinity.Whole(AllOthers), source, offAxisDeg, plane, zone, aloneM);
    }

    /// <summary>Out to where the source no longer answers for a place.</summary>
    private Vicinity VicinityOf(ExposureSource source)
    {
        double radiusM = source.ReachM(SafetyZone.Yellow, Boundary.ResponsibleShare) + source.Law.SizeM / 2;
        return source.Stimulates
            ? Vicinity.Whole(AllOthers)
            : Vicinity.Of(AllOthers, source.Aim.Centre, radiusM, system.GroundElevationM);
    }

    private double Among(
        Vicinity vicinity,
        ExposureSource source,
        double offAxisDeg,
        BeamPlane plane,
        SafetyZone zone,
        double aloneM
    )
    {
        List<ExposureSource> sources = [source, .. vicinity.Near];
        double share = 1 - vicinity.Background.Of(zone);
        double farthestM = aloneM;
        var turning = source.IsAveraged ? source.Turning(averaged: true) : null;
        foreach (double azimuthDeg in Azimuths(source, plane == BeamPlane.Horizontal ? offAxisDeg : 0))
        {
            study.Work.Cancellation.ThrowIfCancellationRequested();
            var facing = source.Facing(azimuthDeg);
            sources[0] = turning ?? facing;
            var site = new SiteField(sources, system.GroundElevationM);
            foreach (var ray in facing.Aim.Rays(facing.Aim.Toward(offAxisDeg, plane)))
            {
                // Its part in the stimulation makes it answer for that sum only.
                if (source.Stimulates)
                    farthestM = _boundary.WithOthers(sources[0], site.StimulationOnly(), ray, zone, farthestM);
                farthestM = _boundary.WithOthers(sources[0].PowerOnly(), site, ray, zone, farthestM, share);
            }
        }

        return farthestM;
    }

    private IEnumerable<double> Azimuths(ExposureSource source, double offAxisDeg)
    {
        if (source.Antenna.AzimuthDeg is { } azimuthDeg)
            return [azimuthDeg];
        PlanPoint here = source.Plan ?? default;
        double beamDeg = source.Antenna.Beam.AzimuthDeg;
        var plans = study.Placed.Select(other => other.Plan ?? here).Where(plan => plan != here);
        _neighbours ??= [.. plans.Distinct().OrderBy(here.DistanceM).Take(Neighbours)];
        var toNeighbours = _neighbours.Select(plan => here.BearingDeg(plan) - beamDeg - offAxisDeg);
        var allRound = Enumerable.Range(0, Bearings).Select(i => 360.0 * i / Bearings);
        return toNeighbours.Concat(allRound).Where(azimuth => source.Antenna.BlankedGapDeg(azimuth + beamDeg) == 0);
    }

    private sealed record Reach(Ray Ray, double DistanceM, LimitKind SetBy);
}
