using EmcSite.Exposure.Surveys;
using EmcSite.Formats.Exposure;
using EmcSite.Formats.Networks;
using EmcSite.Formats.Obstacles;
using EmcSite.Formats.Tables;
using EmcSite.Rows;
using EmcSite.Studies.Projects;

namespace EmcSite.Formats.Projects;

/// <summary>The tables that a project may hold beside its systems. Each has the name of its parameter.</summary>
internal static class ProjectTables
{
    public const string Obstacle = "Obstacle";

    private static readonly Dictionary<string, IReadOnlyList<Column>> Columns = new()
    {
        [Obstacle] = ObstacleTable.Kind.Columns,
        ["ProtectedArea"] = AreaTable.Kind.Columns,
        ["Point"] = PointTable.Kind(TableOptions.None).Columns,
        ["Measurement"] = SurveyRow.Table.Columns,
        ["Uncertainty"] = UncertaintyTerm.Table.Columns,
        ["Isolation"] = IsolationRows.Kind.Columns,
    };

    public static IReadOnlyCollection<string> Names => Columns.Keys;

    /// <summary>With the rows of obstacles that were changed written anew. Null where it has no such table.</summary>
    public static StoredTable? Of(ProjectContent project, string name)
    {
        if (!project.Tables.TryGetValue(name, out var table))
            return null;
        if (name != Obstacle || project.Obstacles.SequenceEqual(project.ObstaclesAsRead))
            return table;
        var rows = table.Rows.Select(
            (row, i) => ObstacleRow.Changed(row, project.ObstaclesAsRead[i], project.Obstacles[i])
        );
        return table with { Rows = [.. rows] };
    }

    /// <summary>The places of the cells that name a file.</summary>
    public static int[] PathCells(string name, IReadOnlyList<string> headers)
    {
        var layout = new Layout(headers, Columns[name], null, null, InputKinds.None);
        var paths = Columns[name].Where(column => Column.NamesFile(column.Name));
        return [.. paths.SelectMany(column => layout[column]).Select(header => header.Index)];
    }
}
