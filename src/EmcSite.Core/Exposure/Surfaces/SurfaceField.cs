using EmcSite.Exposure.Fields;

namespace EmcSite.Exposure.Surfaces;

/// <summary>What spots of a surface are worth to a goal. It remembers the best that it was asked for. For one thread.</summary>
internal sealed class SurfaceField
{
    private readonly SiteField? _ofProposal;
    private readonly Goal _goal;
    private readonly PointBlock _block = new();
    private readonly Ratios[] _ofAll = new Ratios[PointBlock.Size];

    public SurfaceField(Surface surface, IEnumerable<ExposureSource> sources, Goal goal)
    {
        var reached = surface.Reached(sources);
        All = new SiteField(reached, surface.GroundElevationM);
        if (goal.NeedsProposal)
            _ofProposal = new SiteField(Array.FindAll(reached, one => one.System.IsProposed), surface.GroundElevationM);
        _goal = goal;
        Best = new Found(surface.Nearest(new Block(surface.Plan.Bounds, surface.Heights).Middle), 0);
    }

    public SiteField All { get; }

    public Found Best { get; private set; }

    /// <summary>Of each ratio, wherever it was.</summary>
    public Ratios Highest { get; private set; }

    public double[] Worths(IReadOnlyList<Spot> spots)
    {
        var worths = new double[spots.Count];
        for (int start = 0; start < spots.Count; start += PointBlock.Size)
        {
            _block.Count = 0;
            for (int i = start; i < Math.Min(spots.Count, start + PointBlock.Size); i++)
                _block.Add(spots[i]);
            All.Sum(_block);
            for (int i = 0; i < _block.Count; i++)
                _ofAll[i] = _block[i];
            _ofProposal?.Sum(_block);
            for (int i = 0; i < _block.Count; i++)
            {
                double worth = worths[start + i] = _goal.Worth(_ofAll[i], _block[i]);
                Highest = Highest.Max(_ofAll[i]);
                if (worth > Best.Worth)
                    Best = new Found(spots[start + i], worth);
            }
        }

        return worths;
    }
}
