namespace EmcSite.Exposure.Fields;

/// <summary>
/// The sum of many sources on many points, a block at a time, so that memory does not grow with the sources.
/// </summary>
internal sealed class SiteField(IReadOnlyList<ExposureSource> sources, double? groundElevationM = null)
{
    // A job has its own working space, so a long run has larger jobs, not more.
    private const int LeastBlocksPerJob = 2;
    private const int MostJobs = 256;

    private readonly SourceSet _set = SourceSet.Of(sources);

    public IReadOnlyList<ExposureSource> Sources => sources;

    public double? GroundElevationM => groundElevationM;

    /// <summary>The sum for nerve stimulation alone.</summary>
    public SiteField StimulationOnly() =>
        new([.. sources.Where(one => one.Stimulates).Select(one => one.StimulationOnly())], groundElevationM);

    /// <summary>Leaves the ratios at the block's points in it.</summary>
    public void Sum(PointBlock block)
    {
        block.GroundElevationM = groundElevationM;
        block.ClearSums();
        _set.AddTo(block);
    }

    /// <param name="body">Replaces the points' own heights.</param>
    public Ratios[] At(int count, Func<int, Spot> spot, Body? body, Work work)
    {
        var ratios = new Ratios[count];
        int perJob = Math.Max(LeastBlocksPerJob, count / PointBlock.Size / MostJobs) * PointBlock.Size;
        void Run(int job)
        {
            var block = new PointBlock { GroundElevationM = groundElevationM };
            var overBody = body is { TallM: > 0 } ? new BodySum(_set, body, block) : null;
            int end = Math.Min(count, (job + 1) * perJob);
            for (int start = job * perJob; start < end; start += PointBlock.Size)
            {
                work.Cancellation.ThrowIfCancellationRequested();
                int blockEnd = Math.Min(end, start + PointBlock.Size);
                block.Count = 0;
                for (int i = start; i < blockEnd; i++)
                    block.Add(spot(i));
                if (overBody is not null)
                    overBody.Run(ratios, start);
                else
                    AtOneHeight(block, body?.FootM, ratios, start);
            }
        }

        if (count <= perJob)
            Run(0);
        else
            work.For((count + perJob - 1) / perJob, Run);
        return ratios;
    }

    private void AtOneHeight(PointBlock block, double? heightM, Ratios[] ratios, int start)
    {
        if (heightM is not null)
            block.SetHeight(heightM.Value);
        Sum(block);
        for (int i = 0; i < block.Count; i++)
            ratios[start + i] = block[i];
    }
}
