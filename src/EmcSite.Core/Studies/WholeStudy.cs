using EmcSite.Interference;
using EmcSite.Sites;
using EmcSite.Studies.Edits;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Remedies;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies;

/// <summary>Runs every check on a site, judges what they find, and seeks cures.</summary>
internal static class WholeStudy
{
    private const int MostDiagrams = 2;

    public static SiteStudy Run(Site site, StudyOptions options, Work work)
    {
        (site, options) = StudyInputs.Prepare(site, options);
        return Of(Assessment.Run(site, options, work), work, options.Recommends);
    }

    /// <summary>
    /// The verdict, the causes and the zones of edited inputs, by running only what the edit touches. It lacks what only
    /// a report shows, which <see cref="Of"/> adds.
    /// </summary>
    public static SiteStudy Sketch(SiteStudy earlier, Site site, StudyOptions options, Work work)
    {
        (site, options) = StudyInputs.Prepare(site, options, earlier.Options);
        var run = earlier.Run.Reassess(site, options, work);
        var survey = SurveyCheck.Run(run.Exposure.Study, options);
        List<Finding> findings =
        [
            .. run.Findings,
            .. StudyScope.Gaps(run),
            .. survey.Findings,
            .. UnitCheck.Gaps(run, work),
        ];
        return new SiteStudy(run)
        {
            Findings = findings,
            Verdict = Judgement.Of(findings),
            Sentences = Sentences.Of(findings),
            Shadowing = Listed(run),
            Aids = run.Shadowing.Protection.Aids,
            Exposure = OwnZones.After(earlier.Exposure, run),
        };
    }

    public static SiteStudy Of(Assessment run, Work work, bool recommends = false)
    {
        var (site, options) = (run.Site, run.Options);
        Harmonic[] harmonics = [.. HarmonicSearch.Run(site, options.Interference, work).Where(HitsReceiver)];
        ExposureZone[] zones = [.. run.Exposure.Study.Zones()];
        var surfaces = run.Exposure.Surfaces;
        work.For(surfaces.Count, i => surfaces[i].Now.Search(work));
        Notes omissions = [];
        var diagrams = Diagrams(run, work, omissions);
        var survey = SurveyCheck.Run(run.Exposure.Study, options);

        // These look at the study as a whole, and are not run again for each change.
        List<Finding> once =
        [
            .. StudyScope.Gaps(run),
            .. ZoneCheck.Run(zones, options),
            .. survey.Findings,
            .. UnitCheck.Gaps(run, work),
        ];
        List<Finding> findings = [.. run.Findings, .. once, .. run.Remarks(), .. StudyScope.Unchecked(run)];

        var sentences = Sentences.Of(findings);
        var advice = recommends ? new Advisor(run, sentences.Causes, work).Advise() : Advice.None;
        omissions.Add(advice.Shortfall);
        if (Judgement.Of(once) == Verdict.Incomplete)
        {
            foreach (var recommendation in advice.Recommendations)
                recommendation.VerdictAfter = Verdict.Incomplete;
        }

        var shadows = run.Shadowing.Study;
        var pairs = Listed(run);
        return new SiteStudy(run)
        {
            Findings = findings,
            Verdict = Judgement.Of(findings),
            Sentences = sentences,
            Recommendations = [.. advice.Recommendations],
            Uncured = [.. advice.Uncured],
            Interference = [.. run.Interference.Levels],
            Receivers = [.. run.Interference.Channels],
            Harmonics = harmonics,
            Exposure = zones,
            Measurements = [.. survey.Readings],
            Shadowing = pairs,
            ProtectedAreas = [.. run.Shadowing.Protection.Findings],
            Aids = run.Shadowing.Protection.Aids,
            Coverage = [.. shadows.Coverage],
            RangeHeight = diagrams,
            Omissions = omissions,
            ExposureAssumptions = run.Exposure.Study.Assumptions,
            Limits = [.. run.Exposure.Study.Sources.Select(source => source.Limit)],
            HasPlacedSources = run.Exposure.Study.Placed.Count > 0,
            HasShadowVictims = shadows.Victims.Count > 0,
            UnjudgedShadowCount = shadows.Findings.Count - pairs.Length,
        };
    }

    /// <summary>A shadow between existing systems that could not be judged is counted, not listed.</summary>
    private static ShadowFinding[] Listed(Assessment run) =>
        [.. run.Shadowing.Study.Findings.Where(pair => pair.Matters is not null || run.Options.Counts(pair.IsNew))];

    private static bool HitsReceiver(Harmonic harmonic) => harmonic.Victim is not null;

    private static ShadowField[] Diagrams(Assessment run, Work work, Notes omissions)
    {
        var shadows = run.Problems.OfType<Shadowed>().Select(problem => problem.Shadow);
        return ShadowDiagrams.Of([.. shadows.Take(MostDiagrams)], work, omissions);
    }
}
