using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>A table of items, declared column by column.</summary>
internal sealed class Table<T>(IEnumerable<T> items)
{
    /// <summary>Text up to this length stays on one line.</summary>
    private const int ShortText = 16;

    private readonly List<Column> _columns = [];

    public Markup? Attributes { get; init; }

    /// <summary>How many rows a printed copy has. The rest show on the screen alone.</summary>
    public int Printed { get; init; } = int.MaxValue;

    public Func<T, Markup>? RowAttributes { get; init; }

    /// <param name="cell">Text, or markup.</param>
    public Table<T> Text(string header, Func<T, object?> cell) =>
        Add(header, isNumber: false, item => TextCell(cell(item)));

    /// <summary>An unknown shows as a dash, never as 0.</summary>
    public Table<T> Number(string header, Func<T, double?> cell, string format = "0.0") =>
        Add(header, isNumber: true, item => Markup.Of($"{Words.Number(cell(item), format)}"));

    public Markup Draw()
    {
        var rows = items.ToList();
        var html = Markup.Of($"<div class='{Words.ScrollStyle(rows.Count)}'><table {Attributes}><thead><tr>");
        foreach (var column in _columns)
            html.Add($"<th{column.Attributes}>{column.Header}</th>");
        html.Add($"</tr></thead><tbody>");
        foreach (var (item, index) in rows.Select((item, index) => (item, index)))
        {
            html.Add($"\n<tr {Words.OnScreen(index >= Printed)}{RowAttributes?.Invoke(item)}>");
            foreach (var column in _columns)
                html.Add($"<td{column.Attributes}>{column.Cell(item)}</td>");
            html.Add($"</tr>");
        }

        return html.Add($"</tbody></table></div>\n").Add(Words.Unprinted(Printed, rows.Count, "rows"));
    }

    private static Markup TextCell(object? value)
    {
        if (value is Markup markup)
            return markup;
        bool isShort = Invariant($"{value}").Length <= ShortText;
        return isShort ? Markup.Of($"<span class='short'>{value}</span>") : Markup.Of($"{value}");
    }

    private Table<T> Add(string header, bool isNumber, Func<T, Markup> cell)
    {
        var attributes = isNumber ? Markup.Of($" class='n'") : null;
        _columns.Add(new Column(header, attributes, cell));
        return this;
    }

    private sealed record Column(string Header, Markup? Attributes, Func<T, Markup> Cell);
}
