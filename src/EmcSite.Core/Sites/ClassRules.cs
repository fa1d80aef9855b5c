using S = EmcSite.RadioSystem;

namespace EmcSite.Sites;

/// <summary>
/// Which of a class's values a row takes. It takes only what it leaves out, and nothing that its own figures
/// contradict or already imply.
/// </summary>
internal static class ClassRules
{
    private static readonly string[] Beam =
    [
        nameof(S.AntennaType),
        nameof(S.AntennaSizeM),
        nameof(S.Efficiency),
        nameof(S.HorizontalBeamwidthDeg),
        nameof(S.VerticalBeamwidthDeg),
        nameof(S.FrontToBackDb),
        nameof(S.PowerShare),
    ];

    public static List<SuppliedValue> ValuesFor(S row, ClassData data)
    {
        var lines = new Dictionary<SystemColumn, ClassLine>();
        foreach (var line in data.Lines.Where(line => line.Column is not null && line.Fits(row)))
            lines[line.Column!] = line;

        var usualType = Usual(lines, nameof(S.AntennaType)) as AntennaType?;
        bool hasOwnAntenna = HasOwnAntenna(row, usualType);
        List<SuppliedValue> values = [];
        foreach (var column in SystemColumn.OfClasses.Where(lines.ContainsKey))
        {
            bool isImplied = IsImplied(row, column) && !IsOfUsualFilter(row, column, lines);
            bool isOpen = !row.IsStated(column.Name) && HasSide(row, column) && !isImplied;
            if (!isOpen || (hasOwnAntenna && Beam.Contains(column.Name)))
                continue;
            if (Resolved(row, column, lines[column].Value) is { } value)
                values.Add(new(column, value, lines[column]));
        }

        new ClassFilter(row, values, "Tx", row.TxFrequencyMHz, row.RxFrequencyMHz).Fit(column => Usual(lines, column));
        new ClassFilter(row, values, "Rx", row.RxFrequencyMHz, row.TxFrequencyMHz).Fit(column => Usual(lines, column));
        RaiseDutyToPulses(values, row);
        return values;
    }

    private static object? Usual(Dictionary<SystemColumn, ClassLine> lines, string column) =>
        lines.TryGetValue(SystemColumn.Named(column), out var line) ? line.Value : null;

    private static bool HasSide(S row, SystemColumn column) =>
        (!column.IsSending || row.TxFrequencyMHz is not null)
        && (!column.IsReceiving || row.RxFrequencyMHz is not null);

    /// <summary>A row that points somewhere has no Omni, whatever is usual.</summary>
    private static bool HasOwnAntenna(S row, AntennaType? usualType)
    {
        if (row.Pattern is not null)
            return true;
        if (row.AntennaType is { } type)
            return type != usualType;
        return usualType == AntennaType.Omni && (row.AzimuthDeg is not null || row.HorizontalBeamwidthDeg < 360);
    }

    /// <summary>Whether the row's other figures say more about this column than a class can.</summary>
    private static bool IsImplied(S row, SystemColumn column) =>
        column.Name switch
        {
            nameof(S.TxBandwidthKHz) or nameof(S.RxBandwidthKHz) => HasOwnWidth(row),
            nameof(S.SensitivityDbm) => row.NoiseFigureDb is not null,
            nameof(S.NoiseFigureDb) => row.SensitivityDbm is not null,
            nameof(S.TxLossDb) => row.EirpW is not null,
            nameof(S.Rotating) => row.AzimuthDeg is not null,
            nameof(S.DuplexIsolationDb) => HasOwnTxFilter(row) && HasOwnRxFilter(row),
            nameof(S.TxNotchMHz) or nameof(S.TxNotchDepthDb) when row.TxNotchDepthDb is not null => true,
            nameof(S.RxNotchMHz) or nameof(S.RxNotchDepthDb) when row.RxNotchDepthDb is not null => true,
            _ when column.Part == ClassPart.TxFilter => HasOwnTxFilter(row),
            _ when column.Part == ClassPart.RxFilter => HasOwnRxFilter(row),
            _ => false,
        };

    /// <summary>
    /// A passband within the band that the class names is that of the class's own filter. Stating it must not cost a
    /// row the skirts and the notches that the standard asks for.
    /// </summary>
    private static bool IsOfUsualFilter(S row, SystemColumn column, Dictionary<SystemColumn, ClassLine> lines)
    {
        bool IsWithin(FrequencySet? stated, string passband) =>
            stated is not null && Usual(lines, passband) is FrequencySet band && ClassLine.Holds(band, stated);

        return column.Part switch
        {
            ClassPart.TxFilter => row is { TxFilterPath: null, TxNotchDepthDb: null }
                && IsWithin(row.TxPassbandMHz, nameof(S.TxPassbandMHz)),
            ClassPart.RxFilter => row is { RxFilterPath: null, RxNotchDepthDb: null }
                && IsWithin(row.RxPassbandMHz, nameof(S.RxPassbandMHz)),
            _ => false,
        };
    }

    private static bool HasOwnWidth(S row) =>
        (row.TxBandwidthKHz ?? row.RxBandwidthKHz ?? row.PulseWidthUs) is not null;

    // A notch on the row's other frequency is its duplexer. Any other notch is an addition.
    private static bool HasOwnTxFilter(S row) =>
        row.TxPassbandMHz is not null || row.TxFilterPath is not null || Meets(row.TxRejectedMHz, row.RxFrequencyMHz);

    private static bool HasOwnRxFilter(S row) =>
        row.RxPassbandMHz is not null || row.RxFilterPath is not null || Meets(row.RxRejectedMHz, row.TxFrequencyMHz);

    private static bool Meets(FrequencySet? notch, FrequencySet? other) =>
        other is not null && notch?.Overlaps(other) == true;

    /// <summary>Null where the row lacks what the value is relative to, or where a passband would stop the row.</summary>
    private static object? Resolved(S row, SystemColumn column, object? value)
    {
        var used = column.IsReceiving ? row.RxFrequencyMHz : row.TxFrequencyMHz;
        bool isPassband = column.Name is nameof(S.TxPassbandMHz) or nameof(S.RxPassbandMHz);
        return value switch
        {
            RelativeBand relative => relative.Around(used!),
            AbsoluteLevel when row.Power.IsRadiatedOnly => null,
            AbsoluteLevel level => row.Power.CarrierDbm is { } carrierDbm ? level.RelativeTo(carrierDbm) : null,
            FrequencySet passband when isPassband && !ClassLine.Holds(passband, used) => null,
            false when column.Name == nameof(S.Rotating) => null,
            _ => value,
        };
    }

    /// <summary>A long pulse of the row's at the class's rate, or the reverse, may exceed the class's duty.</summary>
    private static void RaiseDutyToPulses(List<SuppliedValue> values, S row)
    {
        double? widthUs = row.PulseWidthUs ?? values.ValueOf(nameof(S.PulseWidthUs)) as double?;
        double? prfHz = row.PrfHz ?? values.ValueOf(nameof(S.PrfHz)) as double?;
        if (widthUs / 1e6 * prfHz is { } fromPulses)
            values.Change<double>(nameof(S.DutyCycle), duty => Clamp(fromPulses, duty, 1));
    }
}
