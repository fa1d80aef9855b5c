using EmcSite.Quantities;

namespace EmcSite.Sites;

/// <summary>A filter's measured attenuation against frequency, linear in dB between the points.</summary>
internal sealed class FilterTable
{
    // The width of an ideal filter's edge, and ends that lie beyond every frequency.
    private const double EdgeMHz = 1e-7;
    private const double BelowAllMHz = -1;
    private const double AboveAllMHz = 1e9;

    private readonly double[] _frequenciesMHz;
    private readonly double[] _attenuationsDb;

    public FilterTable(IEnumerable<(double FrequencyMHz, double AttenuationDb)> points)
    {
        var sorted = points.OrderBy(point => point.FrequencyMHz).ToArray();
        _frequenciesMHz = [.. sorted.Select(point => point.FrequencyMHz)];
        _attenuationsDb = [.. sorted.Select(point => point.AttenuationDb)];
        if (sorted.Length < 2 || _frequenciesMHz.Distinct().Count() < sorted.Length)
            throw new EmcSiteException(
                ErrorId.MalformedFile,
                "A filter table needs two or more rows, each with a frequency of its own."
            );
    }

    /// <summary>Whether it comes from a recommendation, and so is in no file.</summary>
    public bool IsRecommended { get; init; }

    public IEnumerable<(double FrequencyMHz, double AttenuationDb)> Points =>
        _frequenciesMHz.Zip(_attenuationsDb, (frequencyMHz, attenuationDb) => (frequencyMHz, attenuationDb));

    public Band Span => Band.FromMHz(LowMHz, HighMHz);

    private double LowMHz => _frequenciesMHz[0];

    private double HighMHz => _frequenciesMHz[_frequenciesMHz.Length - 1];

    /// <summary>A band-stop filter with upright edges.</summary>
    public static FilterTable Stopping(IReadOnlyList<Band> stopBands, double attenuationDb)
    {
        var cornersMHz = stopBands.SelectMany(band => Corners(band.LowMHz, band.HighMHz));
        bool IsStopped(double atMHz) => stopBands.Any(band => atMHz >= band.LowMHz && atMHz <= band.HighMHz);
        return Recommended(cornersMHz, atMHz => IsStopped(atMHz) ? attenuationDb : 0);
    }

    /// <summary>Filters one after the other, to try what a recommended one would do.</summary>
    public static FilterTable InSeries(IReadOnlyList<FilterTable> filters, double mostDb = double.PositiveInfinity)
    {
        var cornersMHz = filters.SelectMany(one => one._frequenciesMHz.Concat(Corners(one.LowMHz, one.HighMHz)));
        return Recommended(cornersMHz, atMHz => Math.Min(mostDb, filters.Sum(filter => filter.AtDb(atMHz))));
    }

    public bool Covers(Band band) => band.LowMHz >= LowMHz && band.HighMHz <= HighMHz;

    /// <summary>The least attenuation in the band. None beyond the table, where a filter may pass again.</summary>
    public double LeastDb(Band band)
    {
        if (!Covers(band))
            return 0;
        int above = Above(band.LowMHz);
        double leastDb = Between(above, band.LowMHz);
        for (; _frequenciesMHz[above] < band.HighMHz; above++)
            leastDb = Math.Min(leastDb, _attenuationsDb[above]);
        return Math.Min(leastDb, Between(above, band.HighMHz));
    }

    private static double[] Corners(double lowMHz, double highMHz) =>
        [lowMHz - EdgeMHz, lowMHz, highMHz, highMHz + EdgeMHz];

    private static FilterTable Recommended(IEnumerable<double> cornersMHz, Func<double, double> attenuationDb)
    {
        var pointsMHz = cornersMHz.Concat([BelowAllMHz, AboveAllMHz]).Distinct();
        return new FilterTable(pointsMHz.Select(atMHz => (atMHz, attenuationDb(atMHz)))) { IsRecommended = true };
    }

    private double AtDb(double frequencyMHz) =>
        frequencyMHz < LowMHz || frequencyMHz > HighMHz ? 0 : Between(Above(frequencyMHz), frequencyMHz);

    private int Above(double frequencyMHz)
    {
        int index = Array.BinarySearch(_frequenciesMHz, frequencyMHz);
        return Math.Max(1, index < 0 ? ~index : index);
    }

    private double Between(int above, double frequencyMHz)
    {
        double share =
            (frequencyMHz - _frequenciesMHz[above - 1]) / (_frequenciesMHz[above] - _frequenciesMHz[above - 1]);
        return _attenuationsDb[above - 1] + share * (_attenuationsDb[above] - _attenuationsDb[above - 1]);
    }
}
