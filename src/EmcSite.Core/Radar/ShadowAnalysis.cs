using EmcSite.Sites;

namespace EmcSite.Radar;

/// <summary>Makes one <see cref="ShadowStudy"/>: chooses the pairs, and hands each to its victim's judge.</summary>
internal sealed class ShadowAnalysis(Site site, ShadowOptions options)
{
    private const int PairsPerTask = 16;

    private readonly Skyline _skyline = new(site, options);
    private readonly List<RadarCoverage> _coverage = [];
    private readonly Dictionary<RadioSystem, CoverageSweep> _sweeps = [];
    private readonly Dictionary<RadioSystem, EmcSiteException> _faults = [];

    private delegate void Judge(ShadowFinding finding, Radial radial, Notes notes);

    public ShadowStudy Run(Work work)
    {
        var victims = options.Victims ?? [.. site.Systems.Where(IsVictim)];
        List<ShadowFinding> findings = [];
        for (int i = 0; i < victims.Count; i++)
        {
            work.Report((double)i / victims.Count);
            findings.AddRange(Study(victims[i], work.Quiet));
        }

        var ordered = findings.OrderBy(Rank).ThenByDescending(finding => finding.SignalLossDb);
        return new ShadowStudy(victims, _skyline.Structures, [.. ordered], _coverage, _faults, _sweeps);
    }

    private static int Rank(ShadowFinding finding) =>
        finding.Matters switch
        {
            true => 0,
            null => 1,
            false => 2,
        };

    private bool IsVictim(RadioSystem system)
    {
        if (system.IsRadar || LinkShadow.IsLink(system))
            return true;

        // One that is not aimed is asked for its azimuth only where there is something to check.
        return LinkShadow.MayBeLink(system)
            && _skyline.Structures.Any(structure => structure.WidthM is not null && IsChecked(system, structure));
    }

    private bool IsChecked(RadioSystem victim, Structure structure) =>
        structure.Owner != victim && (structure.IsProposed || victim.IsProposed || options.IncludeExisting);

    private List<ShadowFinding> Study(RadioSystem victim, Work work)
    {
        var structures = _skyline.Structures.Where(structure => IsChecked(victim, structure));
        var findings = structures.Select(structure => new ShadowFinding(victim, structure)).ToList();
        try
        {
            var view = _skyline.ViewFrom(victim, asLink: !victim.IsRadar);
            if (victim.IsRadar)
                StudyRadar(view, findings, work);
            else
                StudyLink(view, findings, work);
        }
        catch (EmcSiteException fault)
        {
            Fail(victim, fault);
            foreach (var finding in findings)
                finding.Undecided = finding.Warnings = fault.Message;
        }

        return findings;
    }

    private void StudyRadar(Viewpoint view, List<ShadowFinding> findings, Work work)
    {
        var shadow = new RadarShadow(view, new ScreenIndex(_skyline.Screens(view, [])), options);
        var lazySweep = new Lazy<CoverageSweep?>(() => Sweep(view, work));
        if (!options.SweepsOnlyShadowed)
            _ = lazySweep.Value;
        void JudgeShadow(ShadowFinding finding, Radial radial, Notes notes)
        {
            shadow.Judge(finding, radial, notes);
            if (options.SweepsOnlyShadowed && (finding.Shadows != true || !finding.IsNew))
                return;
            if (lazySweep.Value is not { } sweep)
                notes.Add(ShadowingNotes.CoverageUnknown);
            else if (finding.Screen!.Sector is not null)
            {
                var loss = sweep.Loss([finding.Source]);
                finding.AltitudeM = loss.AltitudeM;
                finding.LostKm2 = loss.AreaKm2;
                finding.LostPercent = loss.Percent;
            }
        }

        // The existing structures come first, asked for or not, since a new reflection is compared with theirs.
        var proposed = findings.FindAll(finding => finding.Source.IsProposed);
        var existing = findings.FindAll(finding => !finding.Source.IsProposed);
        if (proposed.Count > 0)
            existing.AddRange(UncheckedReflectors(view.System));
        JudgeAll(view, existing, work, JudgeShadow);
        shadow.ExistingReflectionDbm = existing.Max(finding => finding.ReflectionDbm);
        JudgeAll(view, proposed, work, JudgeShadow);
    }

    private IEnumerable<ShadowFinding> UncheckedReflectors(RadioSystem radar) =>
        _skyline
            .Structures.Where(other => other.WidthM is not null && other.Owner != radar && !IsChecked(radar, other))
            .Select(other => new ShadowFinding(radar, other));

    private void StudyLink(Viewpoint view, List<ShadowFinding> findings, Work work)
    {
        var shadow = LinkShadow.Of(view, site, options);
        findings.RemoveAll(finding => finding.Source.Owner is { } owner && owner == shadow.FarEnd);
        JudgeAll(view, findings, work, (finding, _, notes) => shadow.Judge(finding, notes));
    }

    private CoverageSweep? Sweep(Viewpoint view, Work work)
    {
        try
        {
            var sweep = _skyline.Sweep(view, work);
            _sweeps[view.System] = sweep;
            _coverage.AddRange(sweep.Coverage);
            return sweep;
        }
        catch (EmcSiteException fault)
        {
            Fail(view.System, fault);
            return null;
        }
    }

    private void JudgeAll(Viewpoint view, List<ShadowFinding> findings, Work work, Judge judge)
    {
        int tasks = (findings.Count + PairsPerTask - 1) / PairsPerTask;
        work.For(tasks, task =>
        {
            var radial = new Radial(view);
            int end = Math.Min(findings.Count, (task + 1) * PairsPerTask);
            for (int i = task * PairsPerTask; i < end; i++)
                JudgeOne(view, findings[i], radial, judge);
        });
    }

    private void JudgeOne(Viewpoint view, ShadowFinding finding, Radial radial, Judge judge)
    {
        Notes notes = [];
        try
        {
            Locate(view, finding, notes);
            judge(finding, radial, notes);
        }
        catch (EmcSiteException fault)
        {
            finding.Undecided = fault.Message;
            if (fault.Id != ErrorId.MissingValue)
                Fail(view.System, fault);
        }

        Notes all = [finding.Undecided, .. notes, .. view.Assumptions];
        finding.Warnings = all.ToString();
        if (finding.Matters is not null)
            finding.Undecided = null;
    }

    /// <summary>Gives the finding its screen. Throws where the structure cannot be placed.</summary>
    private void Locate(Viewpoint view, ShadowFinding finding, Notes notes)
    {
        finding.View = view;
        finding.Screen = view.See(finding.Source, notes);
        if (view.System.IsRadar)
            finding.Screen = finding.Screen.ByCorners(view);
        if (!finding.Screen.Surrounds && _skyline.Ungrounded(view, finding.Source) is { } ungrounded)
            throw new EmcSiteException(ErrorId.MissingValue, ungrounded);
    }

    private void Fail(RadioSystem victim, EmcSiteException fault)
    {
        lock (_faults)
        {
            if (!_faults.ContainsKey(victim))
                _faults[victim] = fault;
        }
    }
}
