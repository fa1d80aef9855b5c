using EmcSite.Exposure;
using EmcSite.Sites;
using EmcSite.Studies.Edits;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Placement;

/// <summary>
/// Judges a candidate by the study's own checks, without what only a report needs. Interference, named places, roofs,
/// shadows and protected areas are exact. Lost coverage comes from fewer radials, and the zones on the ground from one
/// whole study at the same height.
/// </summary>
internal sealed class Sieve
{
    /// <summary>Each structure's edges have radials of their own, so only the terrain between them is coarser.</summary>
    public const double CoarseStepDeg = 10;

    private readonly Subject _subject;
    private readonly Assessment _reference;
    private readonly List<Finding> _carried;

    /// <param name="reference">A whole study of the subject, at the candidates' height.</param>
    public Sieve(Subject subject, SiteStudy reference)
    {
        _subject = subject;
        _reference = reference.Run;
        var ofWholeStudy = reference
            .Findings.Except(_reference.Findings)
            .Where(one => one.Counts && one is not AntennaInBuilding);
        _carried = [.. ofWholeStudy, .. _reference.Exposure.Findings.Where(one => one is Fenced or GroundZones)];
    }

    public Standing Judge(Stance stance, Work work)
    {
        var (site, options) = _subject.At(stance);
        if (_subject.Occupant(site, options) is { } occupant)
            return Standing.RuledOut(Objection.Occupied, occupant);
        (site, options) = StudyInputs.Prepare(site, options, _reference.Options);

        var edit = new SiteEdit(_reference, site, options);
        var shadowing = options.Shadowing with
        {
            IncludeExisting = false,
            SweepStepDeg = CoarseStepDeg,
            SweepsOnlyShadowed = true,
        };
        var exposure = ExposureStudy.Of(site, options.Exposure, work);
        List<Finding> findings =
        [
            .. _carried,
            .. site.Rejected.Select(why => new RowRejected(why)),
            .. EnclosedAntennas.Find(site, options.Shadowing.Obstacles).Select(why => new AntennaInBuilding(why)),
            .. _reference.Interference.After(edit, site, options, work).Findings,
            .. ShadowCheck.Run(site, options with { Shadowing = shadowing }, work).Findings,
            .. _reference.Exposure.AtPlaces(exposure, options),
        ];

        // Roofs take the longest, and a place that is ruled out needs no further reason.
        if (!findings.Exists(finding => finding.Weight == Weight.Conflict))
        {
            var earlier = edit.KeepsExistingExposure ? _reference.Exposure.Surfaces : null;
            var surfaces = SurfaceCheck.RunAll(exposure, _reference.Exposure.Before.Study, options, work, earlier);
            findings.AddRange(surfaces.SelectMany(surface => surface.Findings));
        }

        return Standing.Of(findings);
    }
}
