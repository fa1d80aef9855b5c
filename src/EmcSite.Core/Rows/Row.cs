using EmcSite.Quantities;

namespace EmcSite.Rows;

/// <summary>Where a table came from, and how its numbers and paths are read.</summary>
/// <param name="Name">A file's name, or what else to call the input.</param>
/// <param name="RowWord">"line" for a text file, else "row".</param>
/// <param name="Folder">What relative paths start from.</param>
internal sealed record RowSource(string Name, string RowWord, string Folder, DecimalMark Mark)
{
    public string PathOf(string file) =>
        Path.GetFullPath(Path.Combine(Folder, file.Replace('\\', Path.DirectorySeparatorChar)));
}

/// <summary>
/// One row of a file or the pipeline. Each getter gives null for an empty cell and throws for a bad one.
/// </summary>
internal sealed partial class Row(RowSource source, Layout layout, int number, object?[] cells) : INoted
{
    private Notes? _notes;
    private Column[] _leftOut = [];

    public RowSource Source => source;

    public Layout Layout => layout;

    /// <summary>Its line or row, from 1; 0 for values that are no part of a table.</summary>
    public int Position => number;

    public string Where => number == 0 ? source.Name : Invariant($"{source.Name}, {source.RowWord} {number}");

    /// <summary>What was assumed while reading it.</summary>
    public Notes Notes => _notes ??= [];

    /// <summary>The quantities read so far whose unit the table did not name.</summary>
    public AssumedUnit Assumed { get; private set; }

    public StoredRow Stored => new(source, layout.Texts, number, cells);

    public string Warnings => _notes?.ToString() ?? "";

    private DecimalMark Mark => layout.Dialect is { NeverGroupsDigits: true } ? DecimalMark.Lone : source.Mark;

    public static bool IsEmpty(object? cell) =>
        cell is null || (cell is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>
    /// Takes on the table's warnings, and says where this row has a value that looks like an input and was not read.
    /// </summary>
    public void NoteLayout()
    {
        if (layout.Warnings.Count > 0)
            Notes.Add(layout.Warnings);
        if (layout.Unread.Count > 0)
            Notes.Add(layout.Unread);
        foreach (var suspect in layout.Suspects)
        {
            if (suspect.MayHoldInput(TextAt(suspect.Index)))
                Notes.Add(suspect.Note);
        }
    }

    /// <summary>
    /// Reads a column that earlier releases passed over. Their files must still open, so a value that cannot be read
    /// counts as unread input and does not reject the row.
    /// </summary>
    public T? Tentatively<T>(Column column, Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (EmcSiteException fault)
        {
            bool isLocated = fault.Message.StartsWith(Where, StringComparison.Ordinal);
            var located = isLocated ? fault : Fault(fault.Id, column, fault.Message);
            Notes.Add(UnreadInput.Note(located.Message));
            return default;
        }
    }

    /// <summary>A number whose unit is beyond doubt for another reason, so that none is noted as assumed.</summary>
    public double? Peek(Column column) => Has(column) ? new Row(source, layout, number, cells).Number(column) : null;

    /// <summary>From here on, these columns read as empty.</summary>
    public void LeaveOut(params Column[] columns) => _leftOut = [.. _leftOut, .. columns];

    public bool Has(Column column) => FirstFilled(column) is not null;

    public double? Number(Column column)
    {
        double? result = null;
        foreach (var header in layout[column])
        {
            if (Cell(header) is not { } cell || IsEmpty(cell))
                continue;
            if (result is not null && header.InDialect is { IsFallback: true })
                continue;
            double value = ReadNumber(header, cell);
            if (result is { } earlier && !column.Agree(earlier, value))
                throw Conflict(column);
            result ??= value;
        }

        return result;
    }

    public double RequiredNumber(Column column) => Number(column) ?? throw Missing(column);

    public FrequencySet? Frequencies(Column column)
    {
        FrequencySet? result = null;
        foreach (var header in layout[column])
        {
            if (Cell(header) is not { } cell || IsEmpty(cell))
                continue;
            var value = Read(header, cell, static (parser, cell) => parser.Frequencies(cell));
            if (result is not null && result != value)
                throw Conflict(column);
            result = value;
        }

        return result;
    }

    /// <summary>Of several headers for the column, the one that fits it best and has a value.</summary>
    public string? Text(Column column) =>
        FirstFilled(column) is { } cell ? CellText.Unguard(CellText.Of(cell).Trim()) : null;

    /// <summary>The column's cell under each of its headers.</summary>
    public IEnumerable<string> Texts(Column column) =>
        layout[column].Select(Cell).Where(cell => !IsEmpty(cell)).Select(cell => CellText.Of(cell).Trim());

    /// <summary>Whether the column's number has no unit, in its header or beside it.</summary>
    public bool LacksUnit(Column column) =>
        layout[column].Any(header => Cell(header) is { } cell && !IsEmpty(cell) && IsBare(header, cell));

    /// <summary>A file named in the row, relative to the table's folder.</summary>
    public string? FilePath(Column column)
    {
        if (Text(column) is not { } text)
            return null;
        try
        {
            return source.PathOf(text);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException or IOException)
        {
            throw Fault(ErrorId.InvalidValue, column, $"'{text}' is not a file's path.");
        }
    }

    public T? Choice<T>(Column column, Choices<T> choices)
        where T : struct
    {
        T? result = null;
        foreach (var header in layout[column])
        {
            object? cell = Cell(header);
            string text = CellText.Unguard(CellText.Of(cell).Trim());
            if (text.Length == 0)
                continue;
            if ((choices.Find(text) ?? Choices<T>.Numbered(cell)) is not { } value)
            {
                if (header.InDialect is not { HasOtherWords: true })
                    throw Fault(ErrorId.InvalidValue, column, $"'{text}' is not one of: {choices}.");
                Notes.Add($"'{text}' under '{header.Text}' was taken as unknown.");
                continue;
            }

            if (result is { } earlier && !earlier.Equals(value))
                throw Conflict(column);
            result = value;
        }

        return result;
    }

    public bool? Flag(Column column) => Choice(column, Choices.Flags);

    public EmcSiteException Missing(Column column) =>
        Fault(ErrorId.MissingValue, column, "The value is missing. Fill it in.");

    public EmcSiteException Fault(ErrorId id, Column column, string message) =>
        new(id, $"{Where}, column '{layout[column].FirstOrDefault()?.Text ?? column.Name}': {message}");

    public EmcSiteException Fault(ErrorId id, string message) => new(id, $"{Where}: {message}");
}
