using System.Globalization;
using System.Reflection;
using EmcSite.Formats.Files;
using EmcSite.Formats.Tables;

namespace EmcSite.Formats.Inventories;

/// <summary>Writes systems as an inventory that reads back the same.</summary>
internal static class InventoryWriter
{
    private static readonly PropertyInfo[] Columns = CsvOutput.Properties(typeof(RadioSystem));
    private static readonly string[] InOtherUnits = [nameof(RadioSystem.PowerDbm), nameof(RadioSystem.ErpW)];
    private static readonly string[] Derived =
    [
        .. InOtherUnits,
        nameof(RadioSystem.AssumedUnits),
        nameof(RadioSystem.RejectedRows),
        nameof(RadioSystem.Warnings),
    ];
    private static readonly string[] Always =
    [
        nameof(RadioSystem.TxFrequencyMHz),
        nameof(RadioSystem.RxFrequencyMHz),
        nameof(RadioSystem.Name),
    ];

    /// <summary>
    /// Leaves out the columns that no system uses, and names files relative to the inventory where they lie below it.
    /// </summary>
    public static void Write(string path, bool force, IReadOnlyList<RadioSystem> systems, CultureInfo culture)
    {
        systems = [.. systems.Select(system => system.AsStated())];
        var columns = Columns.Where(column => IsWritten(column, systems)).ToList();

        // Behind a link, the file may be opened from either of two folders, so its paths stay whole.
        string? folder = OutputFile.IsLink(path) ? null : FolderOf(path);
        var names = columns.Select(column => column.Name);
        var rows = systems.Select(system => columns.Select(column => Cell(system, column, folder)));
        OutputFile.WriteText(path, force, writer => CsvOutput.Write(writer, names, rows, culture), byteOrderMark: true);
    }

    /// <summary>One system's filled cells, with what was assumed in reading it. Its paths are whole.</summary>
    public static List<(string Column, object Cell)> Cells(RadioSystem system)
    {
        var stated = system.AsStated();
        List<(string, object)> cells = [];
        foreach (var column in Columns.Where(column => !InOtherUnits.Contains(column.Name)))
        {
            bool isPlainlyFixed =
                column.Name == nameof(system.Rotating) && !stated.Rotating && stated.Class?.MayRotate != true;
            if (Cell(stated, column, folder: null) is { } cell and not ("" or 0) && !isPlainlyFixed)
                cells.Add((column.Name, cell));
        }

        return cells;
    }

    public static bool IsColumn(string name) => Array.Exists(Columns, column => column.Name == name);

    private static bool IsWritten(PropertyInfo column, IReadOnlyList<RadioSystem> systems)
    {
        if (Derived.Contains(column.Name))
            return false;
        return Always.Contains(column.Name) || systems.Any(system => column.GetValue(system) is not null);
    }

    private static string FolderOf(string path) =>
        Path.GetDirectoryName(path).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;

    private static object? Cell(RadioSystem system, PropertyInfo column, string? folder)
    {
        // A no would overrule the class.
        if (system.Class is not null && column.Name == nameof(system.Rotating) && !system.IsStated(column.Name))
            return null;
        object? value = column.GetValue(system);
        if (folder is null || value is not string file || !Rows.Column.NamesFile(column.Name))
            return value;
        if (!file.StartsWith(folder, StringComparison.Ordinal))
            return file;
        return file.Substring(folder.Length).Replace(Path.DirectorySeparatorChar, '/');
    }
}
