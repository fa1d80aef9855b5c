using EmcSite.Formats.Classes;
using EmcSite.Formats.Inventories;
using EmcSite.Formats.Tables;
using EmcSite.Rows;
using EmcSite.Sites;
using C = EmcSite.Formats.Inventories.InventoryColumns;

namespace EmcSite.Binding;

/// <summary>
/// Makes a system from the bound parameters that are named as inventory columns, by the rules for a row.
/// </summary>
internal static class SystemFromParameters
{
    /// <param name="template">A system or row whose values serve where no parameter is given.</param>
    public static RadioSystem Read(PSCmdlet cmdlet, string folder, object? template = null)
    {
        // A parameter's path starts from the session's location, and may name a drive of PowerShell.
        object Resolved(KeyValuePair<string, object> parameter) =>
            Column.NamesFile(parameter.Key) && PowerShellValue.AsCell(parameter.Value) is string path
                ? cmdlet.GetUnresolvedProviderPathFromPSPath(path)
                : parameter.Value;
        var columns = cmdlet.MyInvocation.BoundParameters.Where(parameter => ColumnOf(parameter.Key) is not null);
        return Read(columns.ToDictionary(parameter => parameter.Key, Resolved), folder, template);
    }

    /// <param name="parameters">Each is named as a column.</param>
    public static RadioSystem Read(Dictionary<string, object> parameters, string folder, object? template)
    {
        List<Given> given =
        [
            .. parameters.Select(one => new Given(one.Key, PowerShellValue.AsCell(one.Value), ColumnOf(one.Key)!)),
        ];
        var columns = given.ConvertAll(parameter => parameter.Column);
        var cells = template is null ? [] : KeptCells(template, columns, folder);
        foreach (var parameter in given)
            cells.Add((parameter.Name, parameter.Value));

        string[] names = [.. cells.Select(cell => cell.Name)];
        object?[] values = [.. cells.Select(cell => cell.Value)];
        var system = ReadRow("The values given", folder, names, values).Whole().FirstOrDefault();
        if (system is null)
            throw new EmcSiteException(
                ErrorId.MissingValue,
                "A system needs a frequency. Give -TxFrequencyMHz, -RxFrequencyMHz or -FrequencyMHz."
            );

        // A parameter names its unit.
        foreach (var column in columns)
            system.Assumed &= ~column.Doubt;
        if (columns.Contains(C.Rotating))
            ClassReader.StateRotation(system);
        if (PowerShellValue.Unwrap(template) is RadioSystem earlier)
            KeepRecommendedFilters(earlier, system);
        return system;
    }

    /// <summary>They are in no column. They were fitted to the system's frequencies, and go when those change.</summary>
    private static void KeepRecommendedFilters(RadioSystem earlier, RadioSystem system)
    {
        bool hasFilter = earlier.TxFilter?.IsRecommended == true || earlier.RxFilter?.IsRecommended == true;
        static object Lines(RadioSystem one) =>
            (one.TxFrequencyMHz, one.RxFrequencyMHz, one.TxFilterPath, one.RxFilterPath, one.EquipmentClass);
        if (!Lines(earlier).Equals(Lines(system)))
        {
            if (hasFilter)
                system.Warnings =
                    $"{system.Warnings} Its recommended filter was fitted to other values, and is left out.".Trim();
            return;
        }

        system.LeftOutOfClass = earlier.LeftOutOfClass;
        if (hasFilter)
            (system.TxFilter, system.RxFilter) = (earlier.TxFilter, earlier.RxFilter);
    }

    /// <summary>The template's cells that the given columns neither replace nor outdate.</summary>
    private static List<(string Name, object? Value)> KeptCells(object template, List<Column> given, string folder)
    {
        var (names, cells) = PowerShellValue.AsRow(template);
        var filled = names.Where((_, i) => !Row.IsEmpty(cells[i])).Select(ColumnOf).ToList();
        var derived = TakeDerived(names, cells, folder);
        List<Column?> replaced = [.. given.SelectMany(Replaces), .. PowerChange.Outdated(given, filled, derived)];
        var all = names.Select((name, i) => (Name: name, Value: cells[i]));
        return [.. all.Where(cell => !replaced.Contains(ColumnOf(cell.Name)))];
    }

    private static TableContent<RadioSystem> ReadRow(string source, string folder, string[] names, object?[] cells)
    {
        var table = new ObjectTable<RadioSystem>(source, folder, InventoryReader.NewKind(), TableOptions.None);
        table.Add(0, names, cells);
        var content = new TableContent<RadioSystem>();
        table.ReadInto(content);
        return content;
    }

    /// <summary>Which of the template's figures were derived. The warnings that say so are taken out of it.</summary>
    private static DerivedFigures TakeDerived(string[] names, object?[] cells, string folder)
    {
        int at = Array.IndexOf(names, nameof(RadioSystem.Warnings));
        if (at < 0 || cells[at] is not string warnings)
            return DerivedFigures.None;
        string others = PowerReader.WithoutOwnNotes(warnings);
        if (others == warnings)
            return DerivedFigures.None;

        var content = ReadRow("The system given", folder, names, [.. cells]);
        cells[at] = others;
        return content.Items.FirstOrDefault()?.Derived ?? DerivedFigures.None;
    }

    /// <summary>
    /// Only a header with its unit, so that a cmdlet's other parameters (-Bearing, -Range) are left alone.
    /// </summary>
    private static Column? ColumnOf(string name)
    {
        if (Header.Match(0, name, name, C.All) is not { } header)
            return null;
        bool isOwnName = header.Column.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
        return isOwnName || header.Unit is not null ? header.Column : null;
    }

    /// <summary>A new value also replaces those of the template that would contradict it.</summary>
    private static Column[] Replaces(Column column)
    {
        if (column == C.Frequency)
            return [column, C.TxFrequency, C.RxFrequency];
        if (column == C.PulseWidth || column == C.Prf)
            return [column, C.DutyCycle];
        if (column == C.Emission)
            return [column, C.TxBandwidth, C.RxBandwidth];
        if (column == C.TxBandwidth)
            return [column, C.Emission];
        return [column];
    }

    private sealed record Given(string Name, object? Value, Column Column);
}
