using EmcSite.Sites;
using EmcSite.Studies.Edits;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies;

/// <summary>One run of the three checks, and the verdict that follows from them.</summary>
internal sealed class Assessment
{
    private Assessment(
        Site site,
        StudyOptions options,
        InterferenceCheck interference,
        ExposureCheck exposure,
        ShadowCheck shadowing
    )
    {
        Site = site;
        Options = options;
        Interference = interference;
        Exposure = exposure;
        Shadowing = shadowing;
    }

    public Site Site { get; }

    public StudyOptions Options { get; }

    public InterferenceCheck Interference { get; }

    public ExposureCheck Exposure { get; }

    public ShadowCheck Shadowing { get; }

    /// <summary>What counts toward the verdict, people first.</summary>
    public IReadOnlyList<Finding> Findings =>
        field ??= [
            .. Site.Rejected.Select(why => new RowRejected(why)),
            .. Exposure.Findings,
            .. Interference.Findings,
            .. Shadowing.Findings,
        ];

    public IReadOnlyList<Problem> Problems => field ??= [.. Findings.OfType<Problem>()];

    public long ProblemCount => Problems.Sum(problem => problem.Count);

    public Verdict Verdict => Judgement.Of(Findings);

    public static Assessment Run(Site site, StudyOptions options, Work work) =>
        new(
            site,
            options,
            InterferenceCheck.Run(site, options, work),
            ExposureCheck.Run(site, options, work),
            ShadowCheck.Run(site, options, work)
        );

    /// <summary>
    /// What <see cref="Run"/> gives for edited inputs, by running only what the edit touches. Systems and obstacles may
    /// be changed, added or removed. A result that is kept still holds its systems as they were, so match by name.
    /// </summary>
    /// <param name="site">Made by <see cref="Site.With"/>; on another frame, nothing is kept.</param>
    /// <param name="options">As <see cref="StudyInputs"/> leaves them.</param>
    public Assessment Reassess(Site site, StudyOptions options, Work work)
    {
        var edit = new SiteEdit(this, site, options);
        var (interference, exposure, shadowing) = (Interference, Exposure, Shadowing);

        // Side by side, since a map keeps to one core.
        List<Action> checks = [() => interference = Interference.After(edit, site, options, work)];
        if (!edit.KeepsExposure)
            checks.Add(() =>
                exposure = ExposureCheck.Run(site, options, work, edit.KeepsExistingExposure ? Exposure : null)
            );
        if (!edit.KeepsShadows)
            checks.Add(() => shadowing = ShadowCheck.Run(site, options, work));
        work.Quiet.For(checks.Count, i => checks[i]());
        return new Assessment(site, options, interference, exposure, shadowing);
    }

    public IEnumerable<Problem> ProblemsIn(StudyAreas area) => Problems.Where(problem => problem.Area == area);

    /// <summary>Cautions, and what was already there. Only the study itself asks, not the trials of a change.</summary>
    public IEnumerable<Finding> Remarks() =>
        [.. Exposure.Remarks(Options), .. Interference.Remarks(Options), .. Shadowing.Remarks(Options)];
}
