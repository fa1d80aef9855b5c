using EmcSite.Exposure;
using EmcSite.Exposure.Surfaces;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies;

/// <summary>A roof or the floors of one building, judged.</summary>
/// <param name="Before">The same without the proposed transmitters.</param>
internal sealed record SurfaceCheck(SurfaceExposure Now, SurfaceExposure Before, IReadOnlyList<Finding> Findings)
{
    /// <param name="earlier">
    /// Of the same buildings and the same existing transmitters, which need no second search.
    /// </param>
    public static SurfaceCheck[] RunAll(
        ExposureStudy study,
        ExposureStudy before,
        StudyOptions options,
        Work work,
        IReadOnlyList<SurfaceCheck>? earlier = null
    )
    {
        var surfaces = study.Site.Transmitters.Any() ? Buildings.SurfacesOf(study.Site, options) : [];
        var checks = new SurfaceCheck[surfaces.Count];
        work.For(checks.Length, i =>
            checks[i] = Run(surfaces[i], study, before, options, work, earlier?.ElementAtOrDefault(i))
        );
        return checks;
    }

    public static SurfaceCheck Run(
        Surface surface,
        ExposureStudy study,
        ExposureStudy before,
        StudyOptions options,
        Work work,
        SurfaceCheck? earlier = null
    )
    {
        var check = Unjudged(surface, study, before, earlier);
        return check with { Findings = [.. check.FindGaps(options), .. check.FindZones(options, work)] };
    }

    /// <summary>
    /// Findings of the same weights, sooner. Where barriers would do, any place in a zone settles it, so the worst is not
    /// sought and the sources are not named.
    /// </summary>
    public static IEnumerable<Finding> Weigh(
        ExposureStudy study,
        ExposureStudy before,
        StudyOptions options,
        Work work,
        IReadOnlyList<SurfaceCheck>? earlier
    )
    {
        var surfaces = study.Site.Transmitters.Any() ? Buildings.SurfacesOf(study.Site, options) : [];
        return surfaces
            .Select((surface, i) => Unjudged(surface, study, before, earlier?.ElementAtOrDefault(i)))
            .SelectMany(check =>
                check
                    .FindGaps(options)
                    .Concat(check.CanBeBarred ? check.FindAnyZone(options, work) : check.FindZones(options, work))
            );
    }

    private static SurfaceCheck Unjudged(
        Surface surface,
        ExposureStudy study,
        ExposureStudy before,
        SurfaceCheck? earlier
    )
    {
        var now = new SurfaceExposure(study, surface);
        var without = earlier?.Before ?? (before == study ? now : new SurfaceExposure(before, surface));
        return new SurfaceCheck(now, without, []);
    }

    private Surface Surface => Now.Surface;

    /// <summary>
    /// A roof for staff can have barriers. Where nobody said who may be there, keeping them off may do.
    /// </summary>
    private bool CanBeBarred =>
        Surface is { Access: null } or { Access: PlaceAccess.Occupational, Part: SurfacePart.Roof };

    private bool Counts(RadioSystem source, StudyOptions options) =>
        options.Counts(source.IsProposed || Surface.Building.IsProposed);

    private IEnumerable<Gap> FindGaps(StudyOptions options)
    {
        if (Surface.Access is not null && Now.Ungrounded is { } why)
            yield return new MissingFromExposure(Now.Name, why);
        var tooNear = Now.TooNear.Where(source => !CanBeBarred && Counts(source.System, options)).ToList();
        if (tooNear.Count > 0 && Now.Exceeds != true)
            yield return new TooNear(Now.Worst, tooNear[0].System);
    }

    private IEnumerable<Finding> FindZones(StudyOptions options, Work work)
    {
        bool hasKeepOut = CanBeBarred && Now.TooNear.Any(source => Counts(source.System, options));
        if (!hasKeepOut && !Now.Reaches(SafetyZone.Yellow, work))
            yield break;

        var barred = Answered(Surface.Barred, options, work);
        if (barred is not null && !CanBeBarred)
            yield return new OverLimit(barred, Answering(barred, options), Weight.Conflict) { On = Now };
        else if ((barred ?? Answered(SafetyZone.Yellow, options, work)) is { } place)
            yield return new ZoneOnBuilding(Now, Answering(place, options), Weight.Restriction);
        else if (hasKeepOut)
            yield return new ZoneOnBuilding(Now, [.. Now.TooNear.Select(source => source.System)], Weight.Restriction);
    }

    private IEnumerable<Finding> FindAnyZone(StudyOptions options, Work work)
    {
        bool Answers(SafetyZone zone) =>
            Now.Reaches(zone, work)
            && (
                IsAllNew(zone, options, work)
                || Now.Above(new Goal(zone) { NeedsProposal = true, IsAnyEnough = true }, work) is not null
            );
        if (
            Now.TooNear.Any(source => Counts(source.System, options))
            || Answers(SafetyZone.Yellow)
            || Answers(Surface.Barred)
        )
            yield return new ZoneOnBuilding(Now, [], Weight.Restriction);
    }

    private bool IsAllNew(SafetyZone zone, StudyOptions options, Work work) =>
        options.Counts(Surface.Building.IsProposed) || !Before.Reaches(zone, work);

    /// <summary>A place in a zone for which what is under study answers; null where there is none.</summary>
    private PointExposure? Answered(SafetyZone zone, StudyOptions options, Work work)
    {
        if (Now.Search(work).Highest.Of(zone) <= 1)
            return null;
        if (IsAllNew(zone, options, work))
            return Now.Worst;

        // It had such a zone already, so only a notable share answers, and that may be far from the worst place.
        var goal = new Goal(zone) { NeedsProposal = true, IsAnyEnough = CanBeBarred || zone != Surface.Barred };
        return Now.Above(goal, work) is { } spot ? Now.At(spot) : null;
    }

    /// <summary>The strongest first: those with a notable share, or else all.</summary>
    private List<RadioSystem> Answering(PointExposure place, StudyOptions options)
    {
        var counted = place.Shares.Where(share => Counts(share.Origin.System, options)).ToList();
        var notable = counted.FindAll(share => share.PublicRatio > Boundary.ResponsibleShare);
        return (notable.Count > 0 ? notable : counted).ConvertAll(share => share.Origin.System);
    }

    /// <summary>What was already there.</summary>
    public IEnumerable<Finding> Remarks(StudyOptions options, Work work)
    {
        if (!options.Counts(Surface.Building.IsProposed) && Before.Reaches(Surface.Barred, work))
            yield return new ZoneOnBuilding(Before, [], Weight.AlreadyThere);
    }
}
