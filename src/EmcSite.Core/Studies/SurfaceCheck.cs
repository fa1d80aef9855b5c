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
        var now = new SurfaceExposure(study, surface);
        var without = earlier?.Before ?? (before == study ? now : new SurfaceExposure(before, surface));
        var check = new SurfaceCheck(now, without, []);
        var zones = check.CanBeBarred ? check.FindBarriers(options, work) : check.FindZones(options, work);
        return check with { Findings = [.. check.FindGaps(options), .. zones] };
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
        if (!Now.Reaches(SafetyZone.Yellow, work))
            yield break;
        if (Answered(Surface.Barred, options, work) is { } barred)
            yield return new OverLimit(barred, Answering(barred, options), Weight.Conflict) { On = Now };
        else if (Answered(SafetyZone.Yellow, options, work) is { } place)
            yield return new ZoneOnBuilding(Now, () => Answering(place, options), Weight.Restriction);
    }

    /// <summary>Any place in a zone calls for them, so the worst is sought only when the sources are asked for.</summary>
    private IEnumerable<Finding> FindBarriers(StudyOptions options, Work work)
    {
        bool HasNotableShare(SafetyZone zone) =>
            Now.Above(new Goal(zone) { NeedsProposal = true, IsAnyEnough = true }, work) is not null;
        bool Answers(SafetyZone zone) =>
            Now.Reaches(zone, work) && (IsAllNew(zone, options, work) || HasNotableShare(zone));
        bool hasKeepOut = Now.TooNear.Any(source => Counts(source.System, options));
        List<RadioSystem> Sources()
        {
            var place = Answered(Surface.Barred, options, Work.None) ?? Answered(SafetyZone.Yellow, options, Work.None);
            return place is null && hasKeepOut
                ? [.. Now.TooNear.Select(source => source.System)]
                : Answering(place ?? Now.Worst, options);
        }

        if (
            hasKeepOut
            || (Now.Reaches(SafetyZone.Yellow, work) && (Answers(SafetyZone.Yellow) || Answers(Surface.Barred)))
        )
            yield return new ZoneOnBuilding(Now, Sources, Weight.Restriction);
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
            yield return new ZoneOnBuilding(Before, () => [], Weight.AlreadyThere);
    }
}
