using EmcSite.Exposure;
using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Maps;
using EmcSite.Sites;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies;

/// <summary>The exposure of people, judged.</summary>
/// <param name="Map">For someone standing on the ground.</param>
/// <param name="Before">The same without the proposal.</param>
/// <param name="Findings">What counts toward the verdict.</param>
internal sealed record ExposureCheck(
    ExposureStudy Study,
    ExposureMap Map,
    ExposureMap Before,
    IReadOnlyList<Finding> Findings
)
{
    private const double NotableGrowth = 1.005;

    public IReadOnlyList<SurfaceCheck> Surfaces { get; private init; } = [];

    public IEnumerable<Fence> Fences => Findings.OfType<Fenced>().Select(fenced => fenced.Fence);

    /// <param name="earlier">A run whose site is the same without the proposal.</param>
    public static ExposureCheck Run(Site site, StudyOptions options, Work work, ExposureCheck? earlier = null)
    {
        var study = ExposureStudy.Of(site, options.Exposure, work);
        var map = study.Map(new MapOptions { Points = options.Points });
        bool hasProposal = site.Transmitters.Any(system => system.IsProposed);
        var before = earlier?.Before ?? (hasProposal ? MapWithoutProposal(site, options, work) : map);

        var surfaces = SurfaceCheck.RunAll(study, before.Study, options, work, earlier?.Surfaces);
        List<Fenced> fenced = [.. FindFences(study, map, options)];
        List<Finding> findings =
        [
            .. FindAtPlaces(study, map.Points, before, options),
            .. surfaces.SelectMany(surface => surface.Findings),
            .. fenced,
            .. FindInRedZone(study, options),
            .. FindStaffOnly(map.Points, before, options),
        ];
        if (fenced.Count == 0 && ZonesGrow(map, before, options))
            findings.Add(new GroundZones(map.YellowAreaM2, map.RedAreaM2, Weight.Restriction));
        return new ExposureCheck(study, map, before, findings) { Surfaces = surfaces };
    }

    /// <summary>What an edited site has at its named places and its antennas. That needs no map.</summary>
    public IEnumerable<Finding> AtPlaces(ExposureStudy study, StudyOptions options)
    {
        var places = study.At(options.Points);
        return
        [
            .. FindAtPlaces(study, places, Before, options),
            .. FindInRedZone(study, options),
            .. FindStaffOnly(places, Before, options),
        ];
    }

    /// <summary>What was already there.</summary>
    public IEnumerable<Finding> Remarks(StudyOptions options)
    {
        if (options.JudgesExisting)
            yield break;
        foreach (var place in Before.Points.Where(point => point.ExceedsForPeople == true))
            yield return new OverLimit(place, Systems(place.Shares.Where(IsResponsible)), Weight.AlreadyThere);
        foreach (var finding in HazardCheck.AlreadyThere(Before))
            yield return finding;
        foreach (var finding in Surfaces.SelectMany(surface => surface.Remarks(options, Study.Work.Quiet)))
            yield return finding;
        if (Before.YellowAreaM2 > 0)
            yield return new GroundZones(Before.YellowAreaM2, Before.RedAreaM2, Weight.AlreadyThere);
    }

    /// <summary>Which of these an edited site has not cured. That needs no map.</summary>
    public List<OverLimit> StillOver(List<OverLimit> over, Site site, StudyOptions options, Work work)
    {
        var study = ExposureStudy.Of(site, options.Exposure, work);
        bool IsLeft(OverLimit problem)
        {
            if (problem.Surface is { } surface)
                return SurfaceCheck
                    .Run(surface, study, Before.Study, options, work)
                    .Findings.Any(one => one is OverLimit or Gap);
            var place = PointStudy.At(study, problem.Place.Point, study.Placed);
            var earlier = Before.Points.First(one => one.Point == place.Point);
            return place.ExceedsForPeople is not { } exceeds
                || (exceeds && AnsweringShares(place, earlier, options).Count > 0);
        }

        return over.FindAll(IsLeft);
    }

    private static ExposureMap MapWithoutProposal(Site site, StudyOptions options, Work work)
    {
        var existing = site.With(site.Systems.Where(system => !system.IsProposed));
        return ExposureStudy.Of(existing, options.Exposure, work).Map(new MapOptions { Points = options.Points });
    }

    private static IEnumerable<Finding> FindAtPlaces(
        ExposureStudy study,
        IReadOnlyList<PointExposure> places,
        ExposureMap before,
        StudyOptions options
    ) =>
        [
            .. FindMissing(study, places, options),
            .. FindTooNear(places),
            .. FindOverLimit(places, before, options),
            .. HazardCheck.Find(places, before, options),
        ];

    private static IEnumerable<MissingFromExposure> FindMissing(
        ExposureStudy study,
        IReadOnlyList<PointExposure> places,
        StudyOptions options
    )
    {
        foreach (var fault in study.Faults)
            yield return new(fault.Key.Name, fault.Value.Message);
        foreach (var system in study.Sources.Select(source => source.System))
        {
            if (study.Site.Frame.WhyNotLocated(system.Name, system.Place) is { } why)
                yield return new(system.Name, why);
        }

        foreach (var place in places.Where(point => point.Plan is null))
            yield return new(place.Name, place.Warnings);
        foreach (var place in options.Points.Where(point => point.Place.GroundElevationM is not null))
        {
            if (PointStudy.Ungrounded(place.Name, study.Placed) is { } why)
                yield return new(place.Name, why);
        }
    }

    /// <summary>A place that is over its limit anyway needs no better prediction.</summary>
    private static IEnumerable<TooNear> FindTooNear(IReadOnlyList<PointExposure> places) =>
        from place in places
        where place.ExceedsForPeople != true
        from share in place.Shares
        where share.IsTooNear
        select new TooNear(place, share.Origin.System);

    private static IEnumerable<OverLimit> FindOverLimit(
        IReadOnlyList<PointExposure> places,
        ExposureMap before,
        StudyOptions options
    )
    {
        foreach (var (place, earlier) in Paired(places, before))
        {
            if (place.ExceedsForPeople != true)
                continue;
            var sources = Systems(AnsweringShares(place, earlier, options));
            if (sources.Count > 0)
                yield return new OverLimit(place, sources, Weight.Conflict);
        }
    }

    /// <summary>The shares under study that answer for a place that is over its limit.</summary>
    private static List<ExposureShare> AnsweringShares(PointExposure place, PointExposure earlier, StudyOptions options)
    {
        var counted = place.Shares.Where(share => options.Counts(share.IsNew)).ToList();
        if (earlier.ExceedsForPeople != true)
            return counted;

        // It was over already, so only a notable share answers: each alone, or else all together.
        var notable = counted.FindAll(IsResponsible);
        if (notable.Count > 0)
            return notable;
        var limit = place.Access == PlaceAccess.Public ? SafetyZone.Yellow : SafetyZone.Red;
        var together = Dose.Sum(counted.Select(share => share.Dose));
        return together.AnswersFor(place.Dose!.Value, limit) ? counted : [];
    }

    private static IEnumerable<Fenced> FindFences(ExposureStudy study, ExposureMap map, StudyOptions options)
    {
        foreach (var source in study.Placed.Where(source => options.Counts(source.System.IsProposed)))
        {
            var fence = new FenceSearch(source, map, options.Shadowing.Terrain).Run();
            if (fence.YellowM > 0)
                yield return new Fenced(fence);
        }
    }

    /// <summary>Somebody has to climb to each new antenna.</summary>
    private static IEnumerable<InRedZone> FindInRedZone(ExposureStudy study, StudyOptions options)
    {
        foreach (var visited in study.Site.Antennas)
        {
            if (visited.Rows.FirstOrDefault(row => options.Counts(row.IsProposed)) is not { } system)
                continue;
            if (study.Site.Frame.ToPlan(system.Place) is not { } plan || system.HeightM is not { } heightM)
                continue;
            var others = study.Placed.Where(source => !visited.Rows.Contains(source.System));
            var field = new SiteField([.. others], system.GroundElevationM);
            var antenna = new Spot(plan.EastM, plan.NorthM, heightM);
            double ratio = field.At(1, _ => antenna, null, Work.None)[0].Occupational;
            if (ratio > 1)
                yield return new InRedZone(system, visited.Name, ratio);
        }
    }

    private static IEnumerable<StaffOnly> FindStaffOnly(
        IReadOnlyList<PointExposure> places,
        ExposureMap before,
        StudyOptions options
    )
    {
        foreach (var (place, earlier) in Paired(places, before))
        {
            bool isNew = earlier.Zone < SafetyZone.Yellow;
            if (place.Zone == SafetyZone.Yellow && place.ExceedsForPeople != true && options.Counts(isNew))
                yield return new StaffOnly(place);
        }
    }

    private static bool ZonesGrow(ExposureMap map, ExposureMap before, StudyOptions options)
    {
        bool yellowGrows = map.YellowAreaM2 > NotableGrowth * before.YellowAreaM2;
        bool redGrows = map.RedAreaM2 > NotableGrowth * before.RedAreaM2;
        bool goesOver = map.Standing.Public > 1 && options.Counts(isNew: before.Standing.Public <= 1);
        return yellowGrows || redGrows || goesOver;
    }

    private static IEnumerable<(PointExposure Place, PointExposure Earlier)> Paired(
        IReadOnlyList<PointExposure> places,
        ExposureMap before
    ) => places.Zip(before.Points, (place, earlier) => (place, earlier));

    private static bool IsResponsible(ExposureShare share) => share.IsResponsible;

    private static List<RadioSystem> Systems(IEnumerable<ExposureShare> shares) =>
        [.. shares.Select(share => share.Origin.System)];
}
