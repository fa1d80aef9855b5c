using EmcSite.Radar;
using EmcSite.Sites;

namespace EmcSite.Studies.Placement;

/// <summary>
/// Sieves every candidate, and then studies the best in full until enough distinct ones are borne out.
/// </summary>
internal sealed class LocationSearch
{
    // The sieve's coverage is coarse, so for each place of a radar this many of the best are swept in full.
    private const int FineSweepsEach = 24;

    // A place whose study is worse than its sieving costs another, up to this many for each that is given.
    private const int MostStudiesEach = 12;

    private readonly PlacementRequest _request;
    private readonly Subject _subject;
    private readonly SearchGround _ground;
    private readonly Work _work;
    private readonly Trial[] _trials;
    private SiteStudy? _reference;
    private double? _altitudeM;

    /// <param name="options">As they were read, before a study has completed them.</param>
    public LocationSearch(Site site, StudyOptions options, PlacementRequest request, Work work)
    {
        _request = request;
        _work = work;
        _subject = new Subject(site, options with { Recommends = false }, request.Names);
        if (request.AzimuthsDeg.Count > 0)
            _subject.CheckTurns();
        _ground = new SearchGround(request, _subject, site);
        _trials =
        [
            .. _ground.Stances.Select((stance, index) => new Trial(stance, index, stance.At.DistanceM(_ground.Origin))),
        ];
    }

    public PlacementMap Run()
    {
        SieveAll();
        var chosen = Choose();
        var cells = _trials
            .GroupBy(trial => (trial.Stance.At, trial.Stance.Name))
            .Select(place => Ranked(place).First());
        var map = new PlacementMap(_subject.Name, _reference!, _ground, [.. cells.Select(CellOf)])
        {
            CandidateCount = _trials.Length,
        };
        map.Locations =
        [
            .. chosen.Select(
                (trial, i) =>
                    new SiteLocation(i + 1, CellOf(trial), trial.Study!, map) { CoverageAltitudeM = _altitudeM }
            ),
        ];
        return map;
    }

    private static IOrderedEnumerable<Trial> Ranked(IEnumerable<Trial> trials) =>
        trials
            .OrderBy(trial => trial.Standing.IsBarred)
            .ThenBy(trial => trial.Standing.Grade)
            .ThenByDescending(trial => trial.CoverageKm2)
            .ThenBy(trial => trial.Standing.Restrictions)
            .ThenBy(trial => Math.Round(trial.DistanceM, 3))
            .ThenBy(trial => trial.Index);

    private void SieveAll()
    {
        var sieves = _trials.Select(trial => trial.Stance.HeightM).Distinct().ToLookup(heightM => heightM, SieveAt);
        if (_subject.RadarRow is { } row)
        {
            var radar = _reference!.Site.Systems[row].Name;
            _altitudeM = _reference.Coverage.FirstOrDefault(coverage => coverage.Radar == radar)?.AltitudeM;
        }

        _work.For(_trials.Length, i => Attempt(_trials[i], trial =>
            {
                if (_ground.ForbiddenBy(trial.Stance.At, _subject.Covered(trial.Stance)) is { } area)
                {
                    trial.Standing = Standing.RuledOut(Objection.Forbidden, area);
                    return;
                }

                var serial = _work.Serial;
                trial.Standing = sieves[trial.Stance.HeightM].First().Judge(trial.Stance, serial);
                if (trial.Standing.IsViable)
                    trial.CoverageKm2 = CoverageKm2(trial.Stance, Sieve.CoarseStepDeg, serial);
            }));
    }

    private Sieve SieveAt(double? heightM)
    {
        var nearest = _trials.Where(trial => trial.Stance.HeightM == heightM).OrderBy(trial => trial.DistanceM).First();
        var study = Study(nearest.Stance);
        _reference ??= study;
        return new Sieve(_subject, study);
    }

    private List<Trial> Choose()
    {
        List<Trial> chosen = [];
        List<Trial> left = [.. _trials.Where(trial => trial.CanBeOffered)];
        while (chosen.Count < _request.Count && Best(left) is { } best)
        {
            // Where any place works, one that does not is no alternative.
            if (chosen.Count > 0 && chosen[0].Standing.IsViable && !best.Standing.IsViable)
                break;
            chosen.Add(best);
            left.RemoveAll(trial => trial.Stance.At.DistanceM(best.Stance.At) < Math.Max(_ground.SpacingM, 1e-6));
        }

        return [.. Ranked(chosen)];
    }

    private Trial? Best(List<Trial> left)
    {
        var contenders = Ranked(left).Take(FineSweepsEach).Where(trial => trial.CoverageKm2 is not null).ToList();
        _work.For(contenders.Count, i => Attempt(contenders[i], SweepFinely));

        Trial? Leader() => Ranked(left.Where(trial => trial.Study is not null && trial.CanBeOffered)).FirstOrDefault();
        int studies = 0;
        foreach (var trial in Ranked(left.Where(trial => trial.Study is null && trial.CanBeOffered)).ToList())
        {
            if (Leader() is { } leader && (Ranked([leader, trial]).First() == leader || ++studies > MostStudiesEach))
                break;
            Attempt(trial, Verify);
        }

        return Leader();
    }

    private void Verify(Trial trial)
    {
        trial.Study = Study(trial.Stance);
        trial.Standing = Standing.Of(trial.Study.Findings);
        SweepFinely(trial);
    }

    private void SweepFinely(Trial trial)
    {
        if (!trial.IsSweptFinely)
            trial.CoverageKm2 = CoverageKm2(trial.Stance, null, _work.Serial);
        trial.IsSweptFinely = true;
    }

    private SiteStudy Study(Stance stance)
    {
        var (site, options) = _subject.At(stance);
        return WholeStudy.Run(site, options, _work.Quiet);
    }

    /// <summary>At one altitude for all candidates, to the whole square kilometre so that rounding ranks none.</summary>
    private double? CoverageKm2(Stance stance, double? stepDeg, Work work)
    {
        if (_subject.RadarRow is not { } row || _altitudeM is not { } altitudeM)
            return null;
        var (site, options) = _subject.At(stance);
        var skyline = new Skyline(site, options.Shadowing with { AltitudesM = [altitudeM], SweepStepDeg = stepDeg });
        return Math.Round(skyline.Sweep(skyline.ViewFrom(site.Systems[row]), work).Coverage[0].AreaKm2);
    }

    /// <summary>A gap in the terrain spoils one candidate, not the search.</summary>
    private static void Attempt(Trial trial, Action<Trial> step)
    {
        try
        {
            step(trial);
        }
        catch (EmcSiteException fault)
        {
            trial.Standing = Standing.RuledOut(Objection.Unchecked, fault.Message);
        }
    }

    private PlacementCell CellOf(Trial trial) =>
        new(trial.Stance, _reference!.Site.Frame.ToGeo(trial.Stance.At), trial.Standing)
        {
            DistanceM = trial.DistanceM,
            CoverageKm2 = trial.CoverageKm2,
            IsStudied = trial.Study is not null,
        };

    private sealed class Trial(Stance stance, int index, double distanceM)
    {
        public Stance Stance => stance;

        public int Index => index;

        public double DistanceM => distanceM;

        public Standing Standing { get; set; } = null!;

        public double? CoverageKm2 { get; set; }

        public bool IsSweptFinely { get; set; }

        public SiteStudy? Study { get; set; }

        public bool CanBeOffered => !Standing.IsBarred && Standing.IsJudged;
    }
}
