using EmcSite.Exposure.Fields;
using EmcSite.Geometry;

namespace EmcSite.Exposure.Works;

/// <summary>The zones that somebody passes through who climbs a mast with every transmitter on.</summary>
internal static class Climb
{
    private const double StepM = 0.1;
    private const int MostSteps = 200;

    /// <summary>From the foot upward; each stretch has the worst zone within an arm's length of any axis.</summary>
    public static List<(double FromM, double ToM, SafetyZone Zone)> Along(
        ExposureStudy study,
        IEnumerable<PlanPoint> axes,
        double? groundElevationM,
        (double FootM, double TopM) span,
        Work work
    )
    {
        PlanPoint[] plans = [.. axes.SelectMany(Workplace.Around)];
        int steps = Clamp((int)Math.Ceiling((span.TopM - span.FootM) / StepM), 1, MostSteps);
        double HeightM(double step) => span.FootM + (span.TopM - span.FootM) * step / steps;
        Spot At(int i) =>
            new(plans[i % plans.Length].EastM, plans[i % plans.Length].NorthM, HeightM(i / plans.Length + 0.5));
        var ratios = new SiteField(study.Placed, groundElevationM).At(steps * plans.Length, At, null, work);

        List<(double FromM, double ToM, SafetyZone Zone)> stretches = [];
        for (int step = 0; step < steps; step++)
        {
            var zone = Enumerable.Range(step * plans.Length, plans.Length).Max(i => ratios[i].Zone(study.IsComplete));
            int last = stretches.Count - 1;
            if (last >= 0 && stretches[last].Zone == zone)
                stretches[last] = stretches[last] with { ToM = HeightM(step + 1) };
            else
                stretches.Add((HeightM(step), HeightM(step + 1), zone));
        }

        return stretches;
    }
}
