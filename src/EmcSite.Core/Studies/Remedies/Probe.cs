using EmcSite.Studies.Edits;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Remedies;

/// <summary>
/// Finds the least step of a remedy that does all it can for a target. It runs the target's check alone, and for
/// interference only among the systems of the worst problems. What it finds is still to be verified.
/// </summary>
/// <param name="onMap">Called for each exposure map that it makes, which costs about as much as a whole run.</param>
internal sealed class Probe(Assessment now, Target target, Work work, Action? onMap = null)
{
    private const int MostSystems = 10;

    private long? _before;

    /// <summary>Those of the systems that take part in the search for interference, rising.</summary>
    private int[] Places => field ??= ChoosePlaces();

    /// <summary>Null unless a step clears half of the target or more.</summary>
    public Change? Least(Remedy remedy)
    {
        if (remedy.Steps.Count == 0)
            return null;
        _before ??= target.Area == StudyAreas.Interference ? Left(Inputs.Of(now)) : target.Count;
        if (_before is 0 or long.MaxValue)
            return null;

        long LeftAt(double step) => Left(remedy.At(step).Apply(Inputs.Of(now)));
        long mostLeft = _before.Value / 2;
        double? least = remedy.IsLadder
            ? Bisect(remedy.Steps, LeftAt, mostLeft)
            : TryEach(remedy.Steps, LeftAt, mostLeft);
        return least is { } found ? remedy.At(found) : null;
    }

    private static double? TryEach(IReadOnlyList<double> steps, Func<double, long> leftAt, long mostLeft)
    {
        double? best = null;
        foreach (double step in steps)
        {
            long left = leftAt(step);
            if (left == 0)
                return step;
            if (left <= mostLeft)
                (best, mostLeft) = (step, left - 1);
        }

        return best;
    }

    private static double? Bisect(IReadOnlyList<double> steps, Func<double, long> leftAt, long mostLeft)
    {
        int low = 0;
        int high = steps.Count - 1;
        long fewest = leftAt(steps[high]);
        if (fewest > mostLeft)
            return null;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (leftAt(steps[middle]) <= fewest)
                high = middle;
            else
                low = middle + 1;
        }

        return steps[high];
    }

    private int[] ChoosePlaces()
    {
        var systems = now.Site.Systems;
        HashSet<RadioSystem> chosen = systems.Count <= MostSystems ? [.. systems] : [];
        foreach (var problem in target.Problems)
        {
            // The worst problem goes in whole, however many take part in it.
            if (chosen.Count == 0 || chosen.Union(problem.Parties).Count() <= MostSystems)
                chosen.UnionWith(problem.Parties);
        }

        return [.. Enumerable.Range(0, systems.Count).Where(place => chosen.Contains(systems[place]))];
    }

    private long Left(Inputs inputs)
    {
        try
        {
            return target.Area switch
            {
                StudyAreas.Interference => InterferenceLeft(inputs),
                StudyAreas.Exposure => ExposureLeft(inputs),
                _ => Count(ShadowCheck.Run(now.Site.With(inputs.Systems), inputs.Options, work).Findings),
            };
        }
        catch (EmcSiteException)
        {
            // A step may leave the terrain, or the standard's frequencies.
            return long.MaxValue;
        }
    }

    private long InterferenceLeft(Inputs inputs)
    {
        var site = now.Site.With(Places.Select(place => inputs.Systems[place]));
        HashSet<string> names = new(site.Systems.Select(system => system.Name), StringComparer.OrdinalIgnoreCase);
        var search = inputs.Options.Interference;
        var isolations = search.Isolations.Where(row => names.Contains(row.First) && names.Contains(row.Second));
        var options = inputs.Options with { Interference = search with { Isolations = [.. isolations] } };

        HashSet<string> victims = [.. target.Problems.Select(problem => problem.Victim)];
        var couplings = new SiteEdit(now, site, options).Couplings();
        var check = InterferenceCheck.Of(site, options, couplings, victim => victims.Contains(victim.Name), work);
        return Count(check.Findings);
    }

    private long ExposureLeft(Inputs inputs)
    {
        var site = now.Site.With(inputs.Systems);
        var options = inputs.Options;
        if (!target.Problems.All(problem => problem is OverLimit))
        {
            onMap?.Invoke();
            return Count(ExposureCheck.Run(site, options, work, now.Exposure).Findings);
        }

        return now.Exposure.StillOver([.. target.Problems.OfType<OverLimit>()], site, options, work).Count;
    }

    private long Count(IEnumerable<Finding> findings) => target.LeftIn(findings.OfType<Problem>());
}
