namespace EmcSite.Exposure.Fields;

/// <summary>
/// The sources that must be summed within a radius of an antenna. On a large site the faint and distant ones count
/// instead by their upper bounds, as one constant.
/// </summary>
/// <param name="Background">No less than what the others give anywhere within the radius.</param>
internal sealed record Vicinity(IReadOnlyList<ExposureSource> Near, Ratios Background, double RadiusM)
{
    private const int MostSummedInFull = 64;

    // From this many radii away a source's bound is close to its field. The constant stays under 2 % of the limit, so
    // it lengthens a zone by under 1 %.
    private const double DistantRadii = 10;
    private const double MostBackground = 0.02;

    public static Vicinity Whole(IReadOnlyList<ExposureSource> sources) => new(sources, default, double.MaxValue);

    public static Vicinity Of(IReadOnlyList<ExposureSource> sources, Spot centre, double radiusM, double? groundM)
    {
        if (sources.Count <= MostSummedInFull)
            return Whole(sources);
        var space = new Space(centre, radiusM, radiusM);
        bool IsDistant(ExposureSource source) =>
            source.System.ExclusiveGroup is null && source.Aim.DistanceM(centre, groundM) > DistantRadii * radiusM;

        List<ExposureSource> near = [.. sources.Where(source => !IsDistant(source))];
        var distant = sources.Where(IsDistant).Select(source => (source, Bound: source.Bound(space, groundM)));
        Ratios background = default;
        foreach (var (source, bound) in distant.OrderBy(one => one.Bound.Public))
        {
            if (background.Public + bound.Public <= MostBackground)
                background += bound;
            else
                near.Add(source);
        }

        return new Vicinity(near, background, radiusM);
    }
}
