using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Maps;

namespace EmcSite.Exposure.Surfaces;

/// <summary>
/// Finds a surface's worst spot. As on a map, a block is left whole only where the sources' upper bounds show that it
/// holds no worse spot, or where it is smaller than every beam that matters in it. The best samples then climb.
/// </summary>
internal sealed class SurfaceSearch(Surface surface, IEnumerable<ExposureSource> sources, Goal goal, Work work)
{
    // Beams that are narrower than a block may add this share of the worst all together without splitting it.
    private const double UnseenShare = 0.03;

    // Sources that give less than this share all together are carried down as one constant.
    private const double BackgroundShare = 0.1;

    // So is a source under this share whose beams the block has resolved: its bound hardly falls in smaller ones.
    private const double SettledShare = 0.1;

    // A block may span this many of a map's cells, since it has two samples within it. No spot of such a block has
    // more than twice the better one: a beam's axis is then a third of its width away at most.
    private const double CellsPerBlock = 2;
    private const double SmoothRise = 2;

    // Where that leaves it open whether the limit is exceeded, blocks get this many times finer.
    private const double NearLimitFineness = 2;
    private const double FinestM = 0.08;

    // The edge between what a roof and a wall let in is followed in blocks of this share of the distance.
    private const double EdgeShare = 0.1;

    private readonly SurfaceField _field = new(surface, sources, goal);

    private double Worst => Math.Max(goal.Floor, _field.Best.Worth);

    public (Found Worst, Ratios Highest) Run()
    {
        List<Patch> open =
        [
            new(new Block(surface.Plan.Bounds, surface.Heights), [.. _field.All.Sources], default, default),
        ];
        List<Climber> starts = [];
        while (open.Count > 0)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            var outlooks = open.Select(Examine).Where(outlook => outlook.Bound > Worst).ToList();
            Spot[] samples = [.. outlooks.SelectMany(Samples)];
            double[] worths = _field.Worths(samples);
            if (goal.IsAnyEnough && _field.Best.Worth > goal.Floor)
                return (_field.Best, _field.Highest);
            open = [];
            for (int i = 0; i < outlooks.Count; i++)
            {
                int better = worths[2 * i] > worths[2 * i + 1] ? 2 * i : 2 * i + 1;
                var sample = new Found(samples[better], worths[better]);
                if (MostIn(outlooks[i], sample) <= Worst)
                    continue;
                if (!TrySplit(outlooks[i], sample, open))
                    starts.Add(Climber.In(outlooks[i].Patch.Block, sample));
            }
        }

        starts.RemoveAll(start => SmoothRise * start.Found.Worth < Worst);
        Climber.Climb(starts, surface, _field);
        return (_field.Best, _field.Highest);
    }

    private static double MostIn(Outlook outlook, Found sample) =>
        Math.Min(outlook.Bound, SmoothRise * sample.Worth + Math.Max(outlook.Across.Unseen, outlook.Upward.Unseen));

    /// <summary>Its middle, and its spot that is nearest to its strongest source.</summary>
    private IEnumerable<Spot> Samples(Outlook outlook)
    {
        var block = outlook.Patch.Block;
        return [surface.Nearest(block.Middle), surface.Nearest(block.Nearest(outlook.Strongest))];
    }

    private bool TrySplit(Outlook outlook, Found sample, List<Patch> open)
    {
        bool isLimitOpen = _field.Best.Worth <= 1 && MostIn(outlook, sample) > 1;
        bool IsCoarse(Coarseness side, double sizeM) =>
            sizeM > FinestM && (isLimitOpen ? side.NearlyUnseen : side.Unseen) > UnseenShare * Worst;

        var block = outlook.Patch.Block;
        bool across = IsCoarse(outlook.Across, block.Plan.Size);
        bool upward = IsCoarse(outlook.Upward, block.Heights.TallM);
        if (!across && !upward)
            return false;
        bool IsOnSurface(Block part) => surface.Plan.DistanceM(part.Plan.Centre) <= part.Space.RadiusM;
        open.AddRange(
            block.Halved(across, upward).Where(IsOnSurface).Select(part => outlook.Patch with { Block = part })
        );
        return true;
    }

    /// <summary>What the sources' upper bounds say of one block.</summary>
    private Outlook Examine(Patch patch)
    {
        var (block, near, background, proposedBackground) = patch;
        var map = new MapSurface(_field.All, block.Heights, null);
        var (ofAll, ofProposal) = (background, proposedBackground);
        (Coarseness across, Coarseness upward) = (default, default);
        (Spot At, double Weight) strongest = (block.Middle, 0);
        double faint = BackgroundShare * Worst / _field.All.Sources.Count;
        List<ExposureSource> kept = new(near.Length);
        foreach (var source in near)
        {
            var own = map.Bound(source, block.Plan);
            var proposed = source.System.IsProposed ? own : default;
            (ofAll, ofProposal) = (ofAll + own, ofProposal + proposed);
            double weight = goal.Weight(source, own);
            var (cellsAcross, cellsUpward) = weight < faint ? default : CellsIn(block, source, map);
            bool isResolved = Math.Max(cellsAcross, cellsUpward) * NearLimitFineness <= CellsPerBlock;
            if (isResolved && weight <= SettledShare * Worst)
            {
                (background, proposedBackground) = (background + own, proposedBackground + proposed);
                continue;
            }

            kept.Add(source);
            (across, upward) = (across.With(weight, cellsAcross), upward.With(weight, cellsUpward));
            strongest = weight > strongest.Weight ? (source.Over(surface.GroundElevationM), weight) : strongest;
        }

        var inherited = new Patch(block, kept.Count == near.Length ? near : [.. kept], background, proposedBackground);
        return new Outlook(inherited, goal.Worth(ofAll, ofProposal), across, upward, strongest.At);
    }

    /// <summary>How many of the cells that a map needs for a source a block spans, each way.</summary>
    private (double Across, double Upward) CellsIn(Block block, ExposureSource source, MapSurface map)
    {
        double distanceM = map.DistanceM(source, block.Plan);
        bool hasEdge = source.Enclosure?.MostPassed(source.Over(surface.GroundElevationM), block.Space).IsEven == false;
        double edgeM = hasEdge ? EdgeShare * distanceM : double.MaxValue;
        double acrossM = Math.Min(edgeM, map.FeatureM(source, distanceM, block.Plan));
        double upwardM = Math.Min(edgeM, map.FeatureUpM(source, distanceM, block.Plan));
        return (block.Plan.Size / acrossM, block.Heights.TallM / upwardM);
    }

    /// <param name="Sources">Those that are not in the background.</param>
    private sealed record Patch(Block Block, ExposureSource[] Sources, Ratios Background, Ratios ProposedBackground);

    /// <param name="Patch">What its parts inherit.</param>
    private sealed record Outlook(Patch Patch, double Bound, Coarseness Across, Coarseness Upward, Spot Strongest);

    /// <summary>The bounds of the sources whose beams are narrower than one side of a block, or nearly so.</summary>
    private readonly record struct Coarseness(double Unseen, double NearlyUnseen)
    {
        /// <param name="cells">How many of the cells that a map needs for the source the side spans.</param>
        public Coarseness With(double weight, double cells) =>
            new(
                Unseen + (cells > CellsPerBlock ? weight : 0),
                NearlyUnseen + (cells * NearLimitFineness > CellsPerBlock ? weight : 0)
            );
    }
}
