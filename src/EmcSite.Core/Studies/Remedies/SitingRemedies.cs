using EmcSite.Geometry;
using EmcSite.Radar;
using EmcSite.Sites;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Remedies;

/// <summary>Height, place, tilt, azimuth, power and a blanked sector. All the rows of the antenna change as one.</summary>
/// <param name="target">The problems in which the antenna takes part.</param>
internal sealed class SitingRemedies(Assessment now, Mount antenna, Target target)
{
    private const double LowestM = 3;
    private const double TurnStepDeg = 5;
    private const double BlankStepDeg = 2;

    // A smaller cut is lost in a transmitter's tolerance.
    private const double MostPowerShare = 0.9;

    private readonly RemedyBounds _bounds = now.Options.Bounds;
    private readonly RadioSystem _first = antenna.Rows[0];

    private IEnumerable<Problem> Caused => target.Problems.Where(problem => problem.Sources.Any(antenna.Rows.Contains));

    /// <summary>A radar or a link must point where it does, and an omni has nowhere to point.</summary>
    private bool CanAim =>
        antenna.Rows.All(row =>
            row is { AzimuthDeg: not null, Rotating: false, IsRadar: false, AntennaType: not AntennaType.Omni }
            && !LinkShadow.IsLink(row)
        );

    /// <summary>The least disturbing first.</summary>
    public IEnumerable<Remedy> All() => target.Area == StudyAreas.Shadowing ? ForShadows() : ForLevels();

    /// <summary>Null unless it rotates, is not blanked yet, and has a victim.</summary>
    public Remedy? Blanking()
    {
        bool canBlank = antenna.Rows.All(row => row is { Rotating: true, BlankFromDeg: null });
        return canBlank && Toward(Caused) is { } victim ? Blank(victim) : null;
    }

    /// <summary>A victim goes up, and a structure comes down.</summary>
    private IEnumerable<Remedy> ForShadows()
    {
        if (_first.HeightM is not { } heightM)
            yield break;
        if (target.Problems.Any(problem => antenna.Rows.Contains(problem.Sufferer)))
            yield return Lift(Remedy.Range(1, _bounds.RiseM));
        double mostDropM = heightM - Math.Max(LowestM, _bounds.LowestM(heightM));
        if (Caused.Any())
            yield return Lift([.. Remedy.Range(1, mostDropM).Select(dropM => -dropM)]);
    }

    private IEnumerable<Remedy> ForLevels()
    {
        if (_first.HeightM is not null)
            yield return Lift(Remedy.Range(1, _bounds.RiseM));
        if (Toward(target.Problems) is { } worst)
            yield return Move(worst);

        // A zone on the ground only turns with its antenna, and grows as that tilts down.
        bool isOnGround = target.Problems.All(problem => problem is Fenced);
        foreach (int sign in CanAim ? (int[])[1, -1] : [])
        {
            if (!isOnGround || sign < 0)
                yield return Tilt([.. Remedy.Range(1, _bounds.TiltChangeDeg).Select(stepDeg => sign * stepDeg)]);
            if (!isOnGround)
                yield return Turn([.. Remedy.Range(TurnStepDeg, _bounds.TurnDeg).Select(stepDeg => sign * stepDeg)]);
        }

        if (Blanking() is { } blanking)
            yield return blanking;

        var sources = Caused.SelectMany(problem => problem.Sources).Intersect(antenna.Rows);
        var lowerable = sources.Where(row => now.Options.Counts(row.IsProposed) && PowerCut.StatedW(row) > 0).ToList();
        if (lowerable.Count > 0)
            yield return lowerable is [var only] ? LowerPower(only) : LowerPowers(lowerable);
    }

    /// <summary>The way to the other party of the worst problem that has one off this antenna.</summary>
    private Party? Toward(IEnumerable<Problem> problems)
    {
        foreach (var problem in problems)
        {
            var other = problem.Parties.Reverse().FirstOrDefault(party => !antenna.Rows.Contains(party));
            var spot = problem switch
            {
                OverLimit { Surface: { } surface } => surface.Building.Place,
                OverLimit over => over.Place.Point.Place,
                _ => (problem as HazardOverLimit)?.Place.Point.Place,
            };
            var there = spot ?? (problem is Fenced ? null : other?.Place);
            if (there is { } place && now.Site.Frame.Between(antenna.Place, place) is { } course)
                return new Party(spot is not null ? problem.Victim : other!.Name, course);
        }

        return null;
    }

    private Remedy Lift(double[] risesM) => new(risesM, riseM =>
        {
            var words = new Prescription(RemedySentences.Lift(antenna, riseM), _first.HeightM + riseM, "m");
            return OfAntenna(RecommendationKind.Height, words, "", copy =>
            {
                copy.Place = copy.Place with { HeightM = copy.HeightM + riseM };
                copy.StructureHeightM += riseM;
            });
        });

    private Remedy Move(Party from)
    {
        double awayDeg = Wrap360(Math.Round(from.Course.BearingDeg + 180));
        string caveat = now.Options.Shadowing.Terrain is null ? RemedySentences.SameGround : "";
        return new(Remedy.RoundNumbers(1, _bounds.MoveM), distanceM =>
        {
            double apartM = from.Course.DistanceM + distanceM;
            var words = new Prescription(
                RemedySentences.Move(antenna, distanceM, awayDeg, from.Name, apartM),
                apartM,
                "m"
            );
            return OfAntenna(RecommendationKind.Separation, words, caveat, copy =>
                copy.Place = Moved(copy.Place, awayDeg, distanceM)
            );
        });
    }

    /// <summary>On its bracket, so that every band tilts.</summary>
    private Remedy Tilt(double[] changesDeg)
    {
        double fromDeg = _first.DowntiltDeg ?? 0;
        return new([.. changesDeg.Where(changeDeg => Math.Abs(fromDeg + changeDeg) <= 90)], changeDeg =>
        {
            var words = new Prescription(RemedySentences.Tilt(antenna, fromDeg, changeDeg), fromDeg + changeDeg, "deg");
            return OfAntenna(RecommendationKind.Tilt, words, RemedySentences.CheckCoverage, copy =>
                copy.DowntiltDeg = (copy.DowntiltDeg ?? 0) + changeDeg
            );
        });
    }

    private Remedy Turn(double[] turnsDeg) => new(turnsDeg, turnDeg =>
        {
            double fromDeg = _first.AzimuthDeg!.Value;
            double toDeg = Wrap360(fromDeg + turnDeg);
            var words = new Prescription(RemedySentences.Turn(antenna, fromDeg, toDeg), toDeg, "deg");
            return OfAntenna(RecommendationKind.Azimuth, words, RemedySentences.CheckCoverage, copy =>
                copy.AzimuthDeg = Wrap360(copy.AzimuthDeg!.Value + turnDeg)
            );
        });

    private Remedy Blank(Party victim) => new(Remedy.Range(BlankStepDeg, _bounds.BlankDeg), widthDeg =>
        {
            double centreDeg = Math.Round(victim.Course.BearingDeg);
            double fromDeg = Wrap360(centreDeg - widthDeg / 2);
            double toDeg = Wrap360(centreDeg + widthDeg / 2);
            var words = new Prescription(RemedySentences.Blank(antenna, fromDeg, toDeg, victim.Name), widthDeg, "deg");
            return OfAntenna(RecommendationKind.BlankSector, words, RemedySentences.BlindInSector(antenna), copy =>
                (copy.BlankFromDeg, copy.BlankToDeg) = (fromDeg, toDeg)
            );
        });

    private Remedy LowerPower(RadioSystem row)
    {
        double powerW = PowerCut.StatedW(row)!.Value;
        double[] stepsW = Remedy.RoundNumbers(powerW * FromDb(-_bounds.PowerCutDb), MostPowerShare * powerW);
        return new([.. Enumerable.Reverse(stepsW)], watts =>
        {
            string action = RemedySentences.LowerPower(row, PowerCut.StatesRadiated(row), powerW, watts);
            var apply = Change.OfRows(now.Site.PlacesOf([row]), copy => PowerCut.Apply(copy, watts));
            return new Change(RecommendationKind.Power, row.Name, new(action, watts, "W"), apply)
            {
                Caveat = RemedySentences.CheckRange,
            };
        });
    }

    private Remedy LowerPowers(List<RadioSystem> rows) => new(Remedy.Range(1, _bounds.PowerCutDb), cutDb =>
        {
            var words = new Prescription(RemedySentences.LowerPowers(rows, cutDb), cutDb, "dB");
            var apply = Change.OfRows(now.Site.PlacesOf(rows), copy =>
                PowerCut.Apply(copy, PowerCut.StatedW(copy)!.Value * FromDb(-cutDb))
            );
            return new Change(RecommendationKind.Power, antenna.Name, words, apply)
            {
                Caveat = RemedySentences.CheckRange,
            };
        });

    private Change OfAntenna(RecommendationKind kind, Prescription words, string caveat, Action<RadioSystem> change)
    {
        var others = antenna.Rows.Where(row => !now.Options.Counts(row.IsProposed)).ToList();
        Notes caveats = [caveat, others.Count > 0 ? RemedySentences.TakesAlong(others) : null];
        return new Change(kind, antenna.Name, words, Change.OfRows(now.Site.PlacesOf(antenna.Rows), change))
        {
            Caveat = caveats.ToString(),
        };
    }

    /// <summary>It keeps the kinds of coordinates that it had.</summary>
    private Place Moved(Place place, double bearingDeg, double distanceM)
    {
        GeoPoint? geo = place.Geo is { } start ? Geodesic.Move(start, bearingDeg, distanceM) : null;
        PlanPoint? plan = null;
        if (place.Plan is { } onPlan)
            plan = geo is null ? onPlan.Move(bearingDeg, distanceM) : now.Site.Frame.ToPlan(geo.Value);
        double? groundM = place.GroundElevationM;
        if (geo is not null && now.Options.Shadowing.Terrain is { } terrain)
            groundM = terrain.ElevationM(geo.Value, []);
        return place with
        {
            Latitude = geo?.Latitude,
            Longitude = geo?.Longitude,
            EastM = plan?.EastM,
            NorthM = plan?.NorthM,
            GroundElevationM = groundM,
        };
    }

    /// <summary>A system or a place, and the way to it.</summary>
    private sealed record Party(string Name, Course Course);
}
