using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Fields.Laws;

namespace EmcSite.Exposure;

/// <summary>
/// Finds where a zone ends along a ray. Every answer is the outer end of its last bracket. For one thread.
/// </summary>
internal sealed class Boundary
{
    /// <summary>
    /// A source answers for a place where it gives more than this share of the limit (47 CFR 1.1307).
    /// </summary>
    public const double ResponsibleShare = 0.05;

    private const int Cuts = 8;
    private const double ExactTolerance = 1e-12;
    private const double SiteTolerance = 1e-5;

    // The same distances for every site, so that a further source cannot hide what was found without it.
    private const double StepRatio = 1.03;
    private const double FirstStepM = 0.01;

    private const double LobeRatio = 1.01;
    private const int LobeSteps = 64;

    // Keep a search's outer end beyond the law's reach, and a probe of the boundary inside it.
    private const double JustOutside = 1.001;
    private const double JustInside = 1 - 1e-9;

    private readonly PointBlock _block = new();

    /// <summary>
    /// The outermost distance at which a source alone exceeds a share of a zone's limit; 0 where it never does.
    /// </summary>
    public double Alone(
        ExposureSource source,
        Ray ray,
        SafetyZone zone,
        double share = 1,
        double tolerance = ExactTolerance
    ) => Together([source], ray, zone, share, tolerance);

    /// <summary>The same for the sum of sources that share an antenna.</summary>
    public double Together(
        IReadOnlyList<ExposureSource> sources,
        Ray ray,
        SafetyZone zone,
        double share = 1,
        double tolerance = ExactTolerance
    )
    {
        var probe = new Probe(new SiteField(sources), ray, zone, share);
        double reachM = sources.Max(source => source.ReachM(zone, share / sources.Count)) * JustOutside;
        double risesM = sources.Max(source => PastRiseM(source.Law));
        bool hasLobes = sources.Count > 1 || sources[0].Law.HasLobesAlongRay;

        // The density falls with distance but for one step up, so look beyond that step first.
        double insideM = risesM > 0 && Exceeds(probe, risesM) ? risesM : DensityLaw.NearestM;

        // Among lobes there is more than one crossing: walk in from outside.
        while (hasLobes && reachM > insideM)
        {
            double fromM = reachM;
            Sample(probe, LobeSteps, i => fromM * Math.Pow(LobeRatio, -i - 1));
            int clear = 0;
            while (clear < LobeSteps && !IsOver(probe, clear))
                clear++;
            reachM = fromM * Math.Pow(LobeRatio, -clear);
            if (clear < LobeSteps)
                return Narrow(probe, reachM / LobeRatio, reachM, tolerance);
        }

        return Exceeds(probe, insideM) ? Narrow(probe, insideM, Math.Max(insideM, reachM), tolerance) : 0;
    }

    /// <summary>
    /// The same with other sources added: the last point over the limit for which the source answers, and on from there
    /// while the limit stays exceeded. A separate zone further out belongs to another antenna.
    /// </summary>
    /// <param name="knownM">The zone is known to reach this far.</param>
    /// <param name="share">What is left of the limit by sources that are not in the field.</param>
    public double WithOthers(
        ExposureSource source,
        SiteField site,
        Ray ray,
        SafetyZone zone,
        double knownM,
        double share = 1
    )
    {
        var probe = new Probe(site, ray, zone, share);
        double answersToM = Math.Max(Alone(source, ray, zone, ResponsibleShare, SiteTolerance), knownM);
        var distancesM = StepsM(knownM, answersToM);
        if (source.Law.RisesAtM > knownM && source.Law.RisesAtM < answersToM)
            distancesM.Add(PastRiseM(source.Law));

        double insideM = Math.Max(knownM, FarthestOverM(probe, distancesM));
        if (insideM == 0 || !Exceeds(probe, insideM))
            return knownM;
        return WalkOut(probe, insideM);
    }

    public LimitKind SetBy(ExposureSource source, Ray ray, SafetyZone zone, double boundaryM)
    {
        double insideM = Math.Max(boundaryM * JustInside, DensityLaw.NearestM);
        return DoseAt(source, ray, insideM).SetBy(occupational: zone == SafetyZone.Red);
    }

    public Dose DoseAt(ExposureSource source, Ray ray, double distanceM)
    {
        _block.GroundElevationM = null;
        return source.DoseAt(ray.At(distanceM), _block);
    }

    private static double PastRiseM(DensityLaw law) => law.RisesAtM * (1 + ExactTolerance);

    /// <summary>The fixed steps beyond one distance, up to another.</summary>
    private static List<double> StepsM(double afterM, double toM)
    {
        double stepsPassed = Math.Floor(Math.Log(Math.Max(afterM, FirstStepM) / FirstStepM, StepRatio));
        double firstM = FirstStepM * Math.Pow(StepRatio, stepsPassed + 1);
        List<double> stepsM = [];
        for (double stepM = firstM; stepM <= toM; stepM *= StepRatio)
            stepsM.Add(stepM);
        return stepsM;
    }

    /// <summary>0 where none of the distances is over the limit.</summary>
    private double FarthestOverM(Probe probe, List<double> distancesM)
    {
        double farthestM = 0;
        for (int start = 0; start < distancesM.Count; start += PointBlock.Size)
        {
            int count = Math.Min(PointBlock.Size, distancesM.Count - start);
            Sample(probe, count, i => distancesM[start + i]);
            for (int i = 0; i < count; i++)
            {
                if (IsOver(probe, i))
                    farthestM = Math.Max(farthestM, distancesM[start + i]);
            }
        }

        return farthestM;
    }

    /// <summary>From a point over the limit to the first boundary beyond it.</summary>
    private double WalkOut(Probe probe, double insideM)
    {
        double StepM(int steps) => insideM * Math.Pow(StepRatio, steps);
        while (true)
        {
            Sample(probe, Cuts, i => StepM(i + 1));
            for (int i = 0; i < Cuts; i++)
            {
                if (!IsOver(probe, i))
                    return Narrow(probe, StepM(i), StepM(i + 1), SiteTolerance);
            }

            insideM = StepM(Cuts);
        }
    }

    private double Narrow(Probe probe, double insideM, double outsideM, double tolerance)
    {
        while (outsideM > insideM * (1 + tolerance))
        {
            double fromM = insideM;
            double ratio = Math.Pow(outsideM / insideM, 1.0 / (Cuts + 1));
            Sample(probe, Cuts, i => fromM * Math.Pow(ratio, i + 1));
            int last = Cuts - 1;
            while (last >= 0 && !IsOver(probe, last))
                last--;
            insideM = fromM * Math.Pow(ratio, last + 1);
            if (last < Cuts - 1)
                outsideM = fromM * Math.Pow(ratio, last + 2);
        }

        return outsideM;
    }

    private bool Exceeds(Probe probe, double distanceM)
    {
        Sample(probe, 1, _ => distanceM);
        return IsOver(probe, 0);
    }

    private bool IsOver(Probe probe, int i) => _block[i].Of(probe.Zone) > probe.Share;

    private void Sample(Probe probe, int count, Func<int, double> distanceM)
    {
        _block.Count = 0;
        for (int i = 0; i < count; i++)
            _block.Add(probe.Ray.At(distanceM(i)));
        probe.Field.Sum(_block);
    }

    private sealed record Probe(SiteField Field, Ray Ray, SafetyZone Zone, double Share);
}
