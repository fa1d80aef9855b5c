using EmcSite.Formats.Files;
using EmcSite.Formats.Inventories;
using EmcSite.Quantities;
using EmcSite.Rows;
using EmcSite.Sites;
using EmcSite.Studies.Projects;
using Newtonsoft.Json.Linq;

namespace EmcSite.Formats.Projects;

/// <summary>Writes a project as JSON. The same project always gives the same text.</summary>
internal sealed class ProjectWriter
{
    private readonly PackedFiles _files;

    private ProjectWriter(ProjectContent project) => _files = new PackedFiles(project.ReadAtUtc);

    /// <summary>Reads all that goes into it at once, so that it may replace the project that it came from.</summary>
    /// <param name="path">Where it will lie, from which the terrain's path starts.</param>
    public static Action<Stream> For(ProjectContent project, string path, Work work)
    {
        var writer = new ProjectWriter(project);
        var root = ProjectJson.Start();
        root["Name"] = project.Name;
        var options = project.Options.OrderBy(option => option.Key, StringComparer.Ordinal);
        Put(
            root,
            "Options",
            new JObject(options.Select(one => new JProperty(one.Key, writer.Option(one.Key, one.Value))))
        );
        if (project.Terrain.Count > 0)
            root["Terrain"] = ProjectTerrain.ToJson(project.Terrain, path, project.ReadAtUtc, work);
        root["Systems"] = new JArray(project.Systems.Select(writer.System));
        Put(root, "Rejected", new JArray(project.Rejected));
        var tables = ProjectTables.Names.Where(project.Tables.ContainsKey);
        Put(root, "Tables", new JObject(tables.Select(name => new JProperty(name, writer.Table(name, project)))));
        Put(root, "Warnings", new JArray(project.Warnings));
        Put(root, "IgnoredColumns", new JArray(project.IgnoredColumns));
        Put(root, "Files", writer._files.ToJson());
        return OutputFile.AsUtf8(text => ProjectJson.Write(text, root), byteOrderMark: false);
    }

    private static void Put(JObject parent, string name, JContainer content)
    {
        if (content.Count > 0)
            parent[name] = content;
    }

    private JToken Option(string name, object value) =>
        value switch
        {
            double[] numbers => ProjectJson.Line(numbers.Select(ProjectJson.Number)),
            string file when Column.NamesFile(name) => _files.Add(file),
            _ => ProjectJson.Cell(value),
        };

    private JObject System(RadioSystem system)
    {
        var json = new JObject();
        foreach (var (column, cell) in InventoryWriter.Cells(system))
        {
            json[column] = cell switch
            {
                string file when Column.NamesFile(column) => CellText.Guard(_files.Add(file)),
                string text => CellText.Guard(text),
                _ => ProjectJson.Cell(cell),
            };
        }

        Put(json, ProjectReader.TxFilter, Recommended(system.TxFilter));
        Put(json, ProjectReader.RxFilter, Recommended(system.RxFilter));
        Put(json, ProjectReader.NotFromClass, new JArray(system.LeftOutOfClass.Select(column => column.Name)));
        return json;
    }

    /// <summary>A filter that a recommendation fitted is in no file.</summary>
    private static JArray Recommended(FilterTable? filter) =>
        filter is { IsRecommended: true }
            ? new(
                filter.Points.Select(at =>
                    ProjectJson.Line([ProjectJson.Number(at.FrequencyMHz), ProjectJson.Number(at.AttenuationDb)])
                )
            )
            : [];

    private JObject Table(string name, ProjectContent project)
    {
        var table = ProjectTables.Of(project, name)!;
        List<List<StoredRow>> runs = [];
        StoredRow? last = null;
        foreach (var row in table.Rows)
        {
            bool follows =
                last is not null
                && row.Number == last.Number + 1
                && row.Source == last.Source
                && row.Headers.SequenceEqual(last.Headers);
            if (!follows)
                runs.Add([]);
            runs[runs.Count - 1].Add(last = row);
        }

        var json = new JObject();
        Put(json, "Parts", new JArray(runs.Select(run => Part(name, run))));
        Put(json, "Rejected", new JArray(table.Rejected));
        Put(json, "EmptyFiles", new JArray(table.EmptyFiles));
        return json;
    }

    /// <summary>Rows that follow one another under the same headers.</summary>
    private JObject Part(string name, List<StoredRow> rows)
    {
        var (source, headers, firstNumber, _) = rows[0];
        int[] paths = ProjectTables.PathCells(name, headers);
        JToken Cell(object? cell, int index)
        {
            if (!paths.Contains(index) || Row.IsEmpty(cell))
                return ProjectJson.Cell(cell is Suffixed or Percentage ? InMark(cell, source.Mark) : cell);
            return CellText.Guard(_files.Add(source.PathOf(CellText.Unguard(CellText.Of(cell).Trim()))));
        }

        return new JObject
        {
            ["From"] = source.Name,
            [source.RowWord == "line" ? "FirstLine" : "FirstRow"] = firstNumber,
            ["DecimalMark"] = ProjectReader.WordFor(source.Mark),
            ["Columns"] = ProjectJson.Line(headers.Select(ProjectJson.Cell)),
            ["Rows"] = new JArray(rows.Select(row => ProjectJson.Line(row.Cells.Select(Cell)))),
        };
    }

    /// <summary>
    /// A number that a sheet's format gave its unit becomes text, written as the table's other text is.
    /// </summary>
    private static string InMark(object cell, DecimalMark mark) => CellText.Of(cell).Replace('.', mark.Mark ?? '.');
}
