using EmcSite.Exposure.Fields;

namespace EmcSite.Exposure.Surfaces;

/// <summary>A spot that moves uphill on a surface, in steps that halve whenever it stays.</summary>
internal sealed record Climber(Found Found, double AcrossM, double UpwardM)
{
    private const int MostClimbers = 6;
    private const int MostSteps = 40;
    private const double StepsBetweenClimbers = 3;

    // It has arrived when no neighbour is lower by more than this share.
    private const double Flat = 0.01;
    private const double FinestStepM = 0.004;

    // Each way along each axis, and along the plan's diagonals, which a slanted wall or beam needs.
    private static readonly Spot[] Ways =
    [
        new(1, 0, 0),
        new(-1, 0, 0),
        new(0, 1, 0),
        new(0, -1, 0),
        new(0, 0, 1),
        new(0, 0, -1),
        new(1, 1, 0),
        new(-1, -1, 0),
        new(1, -1, 0),
        new(-1, 1, 0),
    ];

    public static Climber In(Block block, Found sample) => new(sample, block.Plan.Size / 2, block.Heights.TallM / 2);

    /// <summary>The best of those that are not close together. The field remembers the highest spot.</summary>
    public static void Climb(IEnumerable<Climber> starts, Surface surface, SurfaceField field)
    {
        List<Climber> climbers = [];
        foreach (var start in starts.OrderByDescending(start => start.Found.Worth))
        {
            if (climbers.Count < MostClimbers && !climbers.Exists(start.IsCloseTo))
                climbers.Add(start);
        }

        for (int step = 0; step < MostSteps && climbers.Count > 0; step++)
        {
            Spot[] tried = [.. climbers.SelectMany(climber => Ways.Select(climber.Toward)).Select(surface.Nearest)];
            double[] worths = field.Worths(tried);
            climbers = [.. climbers.Select((one, i) => one.Next(tried, worths, i * Ways.Length)).OfType<Climber>()];
        }
    }

    private bool IsCloseTo(Climber other) =>
        Hypot(other.Found.At.EastM - Found.At.EastM, other.Found.At.NorthM - Found.At.NorthM)
            < StepsBetweenClimbers * AcrossM
        && Math.Abs(other.Found.At.HeightM - Found.At.HeightM) < StepsBetweenClimbers * UpwardM;

    private Spot Toward(Spot way) =>
        Found.At.Along(new Spot(way.EastM * AcrossM, way.NorthM * AcrossM, way.HeightM * UpwardM), 1);

    /// <summary>Null once it has arrived.</summary>
    private Climber? Next(Spot[] tried, double[] worths, int first)
    {
        var best = Found;
        double lowest = Found.Worth;
        for (int i = first; i < first + Ways.Length; i++)
        {
            best = worths[i] > best.Worth ? new Found(tried[i], worths[i]) : best;
            lowest = Math.Min(lowest, worths[i]);
        }

        if (lowest >= (1 - Flat) * best.Worth || Math.Max(AcrossM, UpwardM) < FinestStepM)
            return null;
        return best == Found ? new Climber(Found, AcrossM / 2, UpwardM / 2) : this with { Found = best };
    }
}
