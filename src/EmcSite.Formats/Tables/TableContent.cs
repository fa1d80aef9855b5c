using EmcSite.Formats.Files;
using EmcSite.Formats.Selection;
using EmcSite.Rows;
using EmcSite.Sites;

namespace EmcSite.Formats.Tables;

/// <summary>What a table gave: the values of its good rows, and an error for each bad one.</summary>
internal sealed class TableContent<T>
{
    private readonly TextPool _texts = new();
    private int _rowsRead;

    public List<T> Items { get; } = [];

    /// <summary>The row of each item, where the kind of table keeps them.</summary>
    public List<StoredRow> Rows { get; } = [];

    public List<EmcSiteException> Faults { get; } = [];

    public Notes Warnings { get; } = [];

    /// <summary>The headers that mean nothing to this kind of table.</summary>
    public Notes Ignored { get; } = [];

    public SelectionTally Selection { get; } = new();

    /// <summary>Each fault counts as a row, but one stands for all that a selection could not place.</summary>
    public int RejectedRows => (int)Math.Min(int.MaxValue, Faults.Count + Math.Max(0, Selection.Unplaced.Count - 1));

    /// <summary>The values of a table that is of no use with a row missing, such as a profile.</summary>
    public List<T> Whole() => Faults.Count == 0 ? Items : throw Faults[0];

    public void Add(TableContent<T> other)
    {
        Items.AddRange(other.Items);
        Rows.AddRange(other.Rows);
        Faults.AddRange(other.Faults);
        Warnings.Add(other.Warnings);
        Ignored.Add(other.Ignored);
        Selection.Add(other.Selection);
    }

    /// <summary>Reads a project's table again.</summary>
    public void Add(StoredTable table, TableKind<T> kind)
    {
        Layout? layout = null;
        foreach (var (source, headers, number, cells) in table.Rows)
        {
            if (layout?.Texts.SequenceEqual(headers) != true)
                layout = kind.LayoutOf(headers, null);
            Add(new Row(source, layout, number, cells), kind);
        }

        Faults.AddRange(table.Rejected.Select(why => new EmcSiteException(ErrorId.MalformedRow, why)));
    }

    public void Add(Row row, TableKind<T> kind)
    {
        if (++_rowsRead % MemoryGuard.RowsPerCheck == 0)
            MemoryGuard.Check(row.Source.Name);
        try
        {
            row.NoteLayout();
            var item = kind.Read(row);
            if (item is RadioSystem system)
                Compact(system);
            Items.Add(item);
            if (kind.KeepsRows)
                Rows.Add(row.Stored);
        }
        catch (EmcSiteException fault)
        {
            Faults.Add(fault);
        }
    }

    /// <summary>A large inventory repeats the same long warnings and notes on row after row.</summary>
    private void Compact(RadioSystem system)
    {
        system.Warnings = _texts.Share(system.Warnings);
        if (system.Notes is { } notes)
            system.Notes = _texts.Share(notes);
        if (system.Place == Place.Unknown)
            system.Place = Place.Unknown;
    }
}
