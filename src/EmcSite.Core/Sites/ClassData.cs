using EmcSite.Quantities;

namespace EmcSite.Sites;

/// <summary>A class of equipment. Of the lines for one column that fit a row, the last holds.</summary>
internal sealed record ClassData(string Name, IReadOnlyList<ClassLine> Lines)
{
    public bool MayRotate => Lines.Any(line => line is { Column.Name: nameof(RadioSystem.Rotating), Value: true });

    /// <summary>Where such equipment works; null for anywhere.</summary>
    public FrequencySet? UsualBand => (FrequencySet?)Lines.LastOrDefault(line => line.Column is null)?.Value;

    /// <summary>Without the lines that a later one replaces for every row.</summary>
    public IEnumerable<ClassLine> LinesInForce =>
        Lines.Where((line, index) => !Lines.Skip(index + 1).Any(later => later.Replaces(line)));
}

/// <summary>One line of a class's file.</summary>
/// <param name="Column">Null for the line that gives the class's usual band.</param>
/// <param name="Value">
/// The column's value, or a <see cref="RelativeBand"/> or <see cref="AbsoluteLevel"/>; null to supply none.
/// </param>
/// <param name="Written">The line as users read it.</param>
internal sealed record ClassLine(SystemColumn? Column, object? Value, EquipmentClassValue Written)
{
    public IReadOnlyList<ClassCondition> Conditions { get; init; } = [];

    public bool Fits(RadioSystem system)
    {
        var used = Column!.IsReceiving ? system.RxFrequencyMHz : system.TxFrequencyMHz ?? system.RxFrequencyMHz;
        bool isInBand = Written.BandMHz is null || Holds(Written.BandMHz, used);
        return isInBand && Conditions.All(condition => condition.Holds(system));
    }

    public bool Replaces(ClassLine earlier) =>
        Column == earlier.Column
        && (Written.BandMHz is null || Written.BandMHz == earlier.Written.BandMHz)
        && Conditions.All(earlier.Conditions.Contains);

    /// <summary>Whether each of the frequencies lies wholly in one of the bands.</summary>
    public static bool Holds(FrequencySet bands, FrequencySet? used) =>
        used is not null
        && used.Bands.All(own => bands.Bands.Any(band => own.Nearest(band) == own && own.Overlaps(band)));
}

/// <summary>A bound on one of the row's own numbers. A row without that number does not meet it.</summary>
internal sealed record ClassCondition(SystemColumn Column, bool IsLeast, double Bound)
{
    public bool Holds(RadioSystem system) => ValueOf(system) is { } value && IsLeast == value >= Bound;

    private double? ValueOf(RadioSystem system) =>
        Column.Name switch
        {
            nameof(system.GainDbi) => system.Power.GainDbi,
            nameof(system.PowerW) => system.Power.IsRadiatedOnly ? null : system.Power.CarrierW,
            _ when Column.HoldsFrequencies => (Column.Get(system) as FrequencySet)?.MinMHz,
            _ => Column.Get(system) as double?,
        };
}

/// <summary>A passband that is tuned to the row: so far to either side of each of its frequencies.</summary>
internal sealed record RelativeBand(double EachSideHz, double EachSideShare)
{
    /// <summary>Passbands that meet become one.</summary>
    public FrequencySet Around(FrequencySet used)
    {
        List<Band> bands = [];
        foreach (var own in used.Bands.OrderBy(band => band.LowHz))
        {
            long eachSideHz = Math.Max(1, (long)Math.Round(EachSideHz + ThreeDigits(EachSideShare * own.HighHz)));
            var pass = new Band(Math.Max(1, own.LowHz - eachSideHz), own.HighHz + eachSideHz);
            int last = bands.Count - 1;
            if (last >= 0 && bands[last].Overlaps(pass))
                bands[last] = bands[last] with { HighHz = Math.Max(bands[last].HighHz, pass.HighHz) };
            else
                bands.Add(pass);
        }

        return new FrequencySet(bands);
    }

    // Results name the edges, which need not run to the hertz.
    private static double ThreeDigits(double widthHz)
    {
        double stepHz = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(100, widthHz))) - 2);
        return Math.Round(widthHz / stepHz) * stepHz;
    }
}

/// <summary>A limit that a standard gives as a level, whatever the transmitter's power.</summary>
/// <param name="LevelDbm">In all, or for noise in 1 Hz.</param>
internal sealed record AbsoluteLevel(double LevelDbm, bool IsNoise)
{
    /// <summary>As the column holds it: noise as a negative number, a suppression as a positive one.</summary>
    public double RelativeTo(double carrierDbm)
    {
        double belowDb = Math.Max(0, Math.Round(carrierDbm - LevelDbm, 1));
        return IsNoise ? -belowDb : belowDb;
    }
}
