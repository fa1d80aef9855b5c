using System.Globalization;
using EmcSite.Formats.Inventories;
using EmcSite.Formats.Tables;
using EmcSite.Quantities;
using EmcSite.Rows;
using EmcSite.Sites;
using EmcSite.Studies.Projects;
using Newtonsoft.Json.Linq;
using static EmcSite.Formats.Projects.ProjectJson;

namespace EmcSite.Formats.Projects;

/// <param name="TerrainPath">Where the terrain lies now; null for where the project says.</param>
internal sealed record ProjectReadOptions(
    Work Work,
    IReadOnlyList<string>? TerrainPath = null,
    bool TakesChangedTerrain = false
);

/// <summary>Reads a project whole, or not at all. Its rows go through the same readers as any table's.</summary>
internal static class ProjectReader
{
    public const string TxFilter = "RecommendedTxFilter";
    public const string RxFilter = "RecommendedRxFilter";
    public const string NotFromClass = "NotFromClass";

    private static readonly Dictionary<string, DecimalMark> Marks = new()
    {
        ["."] = new('.'),
        [","] = new(','),
        ["unknown"] = DecimalMark.Undecided,
        ["unknown, or else ."] = DecimalMark.Unknown,
        ["unknown, or else ,"] = new(null, CommaIsDecimal: true),
        ["either"] = DecimalMark.Lone,
    };

    public static string WordFor(DecimalMark mark) =>
        mark.Mark?.ToString()
        ?? Marks.First(one => one.Value == new DecimalMark(null, mark.PointIsDecimal, mark.CommaIsDecimal)).Key;

    public static ProjectContent Read(string path, ProjectReadOptions options)
    {
        var root = Load(path);
        try
        {
            Members(
                root,
                "Format",
                "Version",
                "Name",
                "Options",
                "Terrain",
                "Systems",
                "Rejected",
                "Tables",
                "Warnings",
                "IgnoredColumns",
                "Files"
            );
            Notes warnings = [.. Texts(root["Warnings"])];
            var tables = Members(root["Tables"], [.. ProjectTables.Names]).Properties();
            return new ProjectContent
            {
                Name = Text(root, "Name"),
                Options = Members(root["Options"]).Properties().ToDictionary(one => one.Name, one => Option(one, path)),
                Terrain = ProjectTerrain.Read(root["Terrain"], path, options, warnings),
                Systems = Systems(List(root["Systems"]), path, options.Work),
                Rejected = Texts(root["Rejected"]),
                Tables = tables.ToDictionary(table => table.Name, table => Table(table.Value, path)),
                Warnings = [.. warnings],
                IgnoredColumns = Texts(root["IgnoredColumns"]),
            };
        }
        catch (EmcSiteException fault)
        {
            throw fault.At(Path.GetFileName(path));
        }
    }

    private static object Option(JProperty option, string path)
    {
        if (Column.NamesFile(option.Name))
            return SourceOf(option.Name, path).PathOf(Inner(option.Value));
        return option.Value is JArray numbers
            ? numbers.Select(NumberIn).ToArray()
            : Value(option.Value) ?? throw Misplaced(option, "a value");
    }

    private static double NumberIn(JToken token) => Value(token) as double? ?? throw Misplaced(token, "a number");

    private static RowSource SourceOf(string name, string path) => new(name, "row", path, Marks["."]);

    /// <summary>A project from somebody else must not have this machine's files read into its results.</summary>
    private static string Inner(JToken name)
    {
        string text = Text(name);
        string[] steps = CellText.Unguard(text.Trim()).Split('/', '\\');
        return
            steps.Any(step => step is "" or ".." || step.EndsWith(":", StringComparison.Ordinal))
            || steps[0].IndexOf(':') == 1
            ? throw Misplaced(name, "the name of one of the project's Files")
            : text;
    }

    private static List<RadioSystem> Systems(JArray rows, string path, Work work)
    {
        var options = new TableOptions { Culture = CultureInfo.InvariantCulture, Work = work };
        var table = new ObjectTable<RadioSystem>("Systems", path, InventoryReader.NewKind(), options);
        for (int i = 0; i < rows.Count; i++)
        {
            var cells = Members(rows[i])
                .Properties()
                .Where(one => one.Name is not (TxFilter or RxFilter or NotFromClass))
                .ToList();
            if (cells.Find(cell => !InventoryWriter.IsColumn(cell.Name)) is { } unknown)
                throw Misplaced(unknown, "a column of the inventory");
            var values = cells.Select(cell => Column.NamesFile(cell.Name) ? Inner(cell.Value) : Value(cell.Value));
            table.Add(i + 1, [.. cells.Select(cell => cell.Name)], [.. values]);
        }

        var content = new TableContent<RadioSystem>();
        table.ReadInto(content);
        var systems = content.Whole();
        if (systems.Count < rows.Count)
            throw Misplaced(rows, "a list of systems, each with its frequency");
        return [.. systems.Select((system, i) => AsSaved(system, rows[i]))];
    }

    private static RadioSystem AsSaved(RadioSystem system, JToken row)
    {
        system.TxFilter = Filter(row[TxFilter]) ?? system.TxFilter;
        system.RxFilter = Filter(row[RxFilter]) ?? system.RxFilter;

        // Reading adds its notes to those that it is given, which would then grow with each save.
        if (row[nameof(system.Warnings)] is { } warnings && CellText.Unguard(Text(warnings)) is var saved)
            system.Warnings = UnreadInput.In([system.Warnings]).Except(UnreadInput.In([saved])).Any()
                ? system.Warnings
                : saved;
        SystemColumn Named(JToken name) =>
            SystemColumn.OfClasses.FirstOrDefault(column => column.Name == Text(name))
            ?? throw Misplaced(name, "a column of a class");
        system.LeftOutOfClass = [.. List(row[NotFromClass]).Select(Named)];
        return system;
    }

    private static FilterTable? Filter(JToken? points)
    {
        static (double, double) Point(JToken point) =>
            List(point) is { Count: 2 } pair
                ? (NumberIn(pair[0]), NumberIn(pair[1]))
                : throw Misplaced(point, "a frequency and an attenuation");
        return points is null ? null : new FilterTable(List(points).Select(Point)) { IsRecommended = true };
    }

    private static StoredTable Table(JToken token, string path)
    {
        var table = Members(token, "Parts", "Rejected", "EmptyFiles");
        string name = ((JProperty)token.Parent!).Name;
        return new StoredTable
        {
            Rows = [.. List(table["Parts"]).SelectMany(part => Rows(name, part, path))],
            Rejected = Texts(table["Rejected"]),
            EmptyFiles = Texts(table["EmptyFiles"]),
        };
    }

    private static IEnumerable<StoredRow> Rows(string name, JToken token, string path)
    {
        var part = Members(token, "From", "FirstLine", "FirstRow", "DecimalMark", "Columns", "Rows");
        if (!Marks.TryGetValue(Text(part, "DecimalMark"), out var mark))
            throw Misplaced(part["DecimalMark"]!, "a point or a comma");
        var source = new RowSource(Text(part, "From"), part.ContainsKey("FirstLine") ? "line" : "row", path, mark);
        int number = (int)NumberIn(part["FirstLine"] ?? part["FirstRow"] ?? 1);
        var headers = Texts(part["Columns"]);
        int[] paths = ProjectTables.PathCells(name, headers);
        object? CellOf(JToken cell, int index) =>
            paths.Contains(index) && !Row.IsEmpty(Value(cell)) ? Inner(cell) : Value(cell);
        foreach (var row in List(part["Rows"]))
        {
            object?[] cells = [.. List(row).Select(CellOf)];
            if (new RawRow(number, cells).Width > headers.Count)
                throw Misplaced(row, "a row with a cell for each of its Columns");
            yield return new StoredRow(source, headers, number++, cells);
        }
    }
}
