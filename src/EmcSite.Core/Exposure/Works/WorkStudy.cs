using EmcSite.Exposure.Fields;

namespace EmcSite.Exposure.Works;

/// <summary>
/// Brings a workplace within its limit. The strongest transmitter at the worst spot goes off until all spots are
/// within it. Then each of those gets back as much of its power as the limit leaves, the weakest first.
/// </summary>
internal sealed class WorkStudy
{
    private static readonly int[] StepsPercent = [100, 75, 50, 25, 10];

    private readonly ExposureSource[] _sources;
    private readonly SafetyZone _zone;

    /// <summary>By spot, then source.</summary>
    private readonly Dose[][] _doses;
    private readonly int[] _percents;

    private WorkStudy(Workplace place, ExposureSource[] sources)
    {
        _sources = sources;
        _zone = place.Access == PlaceAccess.Public ? SafetyZone.Yellow : SafetyZone.Red;
        _percents = Array.ConvertAll(sources, _ => StepsPercent[0]);
        _doses = DosesAt(place, sources);
    }

    public static WorkRestriction Run(ExposureStudy study, Workplace place)
    {
        ExposureSource[] others = [.. study.Placed.Where(source => !place.Own.Contains(source.System))];
        var work = new WorkStudy(place, others);
        double ratio = work.Worst().Ratio;
        work.Restrict(place);

        var percents = others.Zip(work._percents, (source, percent) => (source.System, Percent: percent)).ToList();
        var off = place
            .Own.Where(row => row.TxFrequencyMHz is not null)
            .Concat(percents.Where(one => one.Percent == 0).Select(one => one.System));
        string? ungrounded = place.GroundElevationM is null ? null : PointStudy.Ungrounded(place.Name, others);
        bool isKnown = study.IsComplete || study.Placed.Count > 0;
        Notes warnings = [.. ExposureStudy.Few(study.Gaps), ungrounded, WorkNotes.Of(place)];
        return new WorkRestriction
        {
            Name = place.Name,
            Access = place.Access,
            Ratio = isKnown ? ratio : null,
            RatioAfter = isKnown ? work.Worst().Ratio : null,
            Off = [.. off.Select(row => row.Name)],
            Reduced =
            [
                .. percents
                    .Where(one => one.Percent is > 0 and < 100)
                    .Select(one => new PowerReduction(one.System, one.Percent)),
            ],
            Standard = study.Options.Limits.Name,
            IsComplete = study.IsComplete && ungrounded is null,
            Warnings = warnings.ToString(),
        };
    }

    private static Dose[][] DosesAt(Workplace place, ExposureSource[] sources)
    {
        var spots = place.Spots(sources);
        var doses = Array.ConvertAll(spots, _ => new Dose[sources.Length]);
        var block = new PointBlock { GroundElevationM = place.GroundElevationM };
        for (int start = 0; start < spots.Length; start += PointBlock.Size)
        {
            block.Count = 0;
            foreach (var spot in spots.Skip(start).Take(PointBlock.Size))
                block.Add(spot);
            for (int source = 0; source < sources.Length; source++)
            {
                sources[source].Within(place.Enclosure).Evaluate(block);
                for (int i = 0; i < block.Count; i++)
                    doses[start + i][source] = sources[source].DoseAt(block, i);
            }
        }

        return doses;
    }

    private void Restrict(Workplace place)
    {
        // No power is known to be safe in a reactive near field.
        for (int source = 0; source < _sources.Length; source++)
            _percents[source] = place.IsTooNear(_sources[source]) ? 0 : _percents[source];

        Stack<int> turnedOff = [];
        for (var worst = Worst(); worst.Ratio > 1; worst = Worst())
        {
            var doses = Scaled(worst.Spot);
            int strongest = Enumerable.Range(0, doses.Length).OrderByDescending(i => doses[i].Ratios.Of(_zone)).First();
            _percents[strongest] = 0;
            turnedOff.Push(strongest);
        }

        foreach (int source in turnedOff)
            _percents[source] = Array.Find(StepsPercent, percent => Allows(source, percent));
    }

    private bool Allows(int source, int percent)
    {
        _percents[source] = percent;
        return Worst().Ratio <= 1;
    }

    private (int Spot, double Ratio) Worst() =>
        Enumerable
            .Range(0, _doses.Length)
            .Select(spot => (Spot: spot, Ratio: new DoseSum(_sources, Scaled(spot)).Total.Ratios.Of(_zone)))
            .OrderByDescending(found => found.Ratio)
            .First();

    private Dose[] Scaled(int spot) =>
        [.. _doses[spot].Select((dose, source) => dose.AtPower(_percents[source] / 100.0))];
}
