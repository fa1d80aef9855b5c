using System.Globalization;
using EmcSite.Formats.Files;
using EmcSite.Formats.Selection;
using EmcSite.Formats.Tables;
using EmcSite.Quantities;
using EmcSite.Rows;

namespace EmcSite.Binding;

/// <summary>Gathers a table from what PowerShell hands over, in order: values, rows, files and bare numbers.</summary>
internal sealed class TableInput<T>(
    string name,
    string folder,
    TableKind<T> kind,
    TableOptions options,
    Func<string, IReadOnlyList<string>> resolve
)
{
    private readonly ObjectTable<T> _rows = new(name, folder, kind, options);
    private readonly TableContent<T> _content = new();
    private int _position;
    private int _keptRows;

    /// <summary>For a row's position alone, which is judged before other rows show the decimal mark.</summary>
    private RowSource PositionSource => field ??= new(name, "row", folder, PositionMark());

    /// <summary>The files and sheets that had a header and no row.</summary>
    public List<string> EmptyFiles { get; } = [];

    public void Add(object? item)
    {
        switch (PowerShellValue.Unwrap(item))
        {
            case null:
                return;
            case object?[] items:
                foreach (object? inner in items)
                    Add(inner);
                return;
            case T finished:
                AddFinished(finished);
                return;
            case StoredTable stored:
                _rows.ReadInto(_content);
                _content.Add(stored, kind);
                EmptyFiles.AddRange(stored.EmptyFiles);
                return;
            case FileInfo file:
                AddFiles(() => [file.FullName]);
                return;
            case string text when string.IsNullOrWhiteSpace(text):
                _position++;
                return;
            case string text when IsBareLine(text):
                AddBareLine(text);
                return;
            case string or PathInfo:
                AddFiles(() => resolve(item!.ToString()));
                return;
            case var number when QuantityParser.IsNumber(number) && kind.BareHeaders is { } headers:
                AddRow(++_position, [headers[0]], [number]);
                return;
            default:
                AddObject(item!);
                return;
        }
    }

    public void AddFiles(Func<IReadOnlyList<string>> paths)
    {
        _rows.ReadInto(_content);
        Guard(() =>
        {
            foreach (string path in paths())
                Guard(() => AddFile(path));
        });
    }

    public TableContent<T> Read()
    {
        _rows.ReadInto(_content);
        return _content;
    }

    private DecimalMark PositionMark()
    {
        if (options.Culture is { } culture)
            return DecimalMark.Of(culture);
        bool commaIsDecimal = DecimalMark.Of(CultureInfo.CurrentCulture).Mark == ',';
        return DecimalMark.Unknown with { CommaIsDecimal = commaIsDecimal };
    }

    private void AddFinished(T finished)
    {
        _position++;
        if (!Keeps(finished))
            return;
        _rows.ReadInto(_content);
        _content.Items.Add(finished);
    }

    /// <summary>A line of values without headers, unless a file has that name.</summary>
    private bool IsBareLine(string text) =>
        kind.BareHeaders is not null
        && BareList.IsLine(text)
        && !File.Exists(folder + Path.DirectorySeparatorChar + text);

    private void AddBareLine(string text)
    {
        _position++;
        if (BareList.Split(text, BareList.HasNames(kind)) is { } values)
            AddRow(_position, [.. kind.BareHeaders!], values);
    }

    private void AddObject(object item)
    {
        var (names, cells) = PowerShellValue.AsRow(item);
        _position++;
        if (names.Length > 0)
        {
            AddRow(_position, names, cells);
            return;
        }

        string cause = Invariant($"{name}, row {_position}: '{item}' is not a row of {kind.Noun}.");
        string message = $"{cause} Give rows, hashtables or a file's path.";
        _content.Faults.Add(new EmcSiteException(ErrorId.MalformedRow, message));
    }

    private void AddFile(string path)
    {
        var content = TableFile.Read(path, kind, options);
        if (content.Items.Count + content.Faults.Count == 0 && options.Filter is null)
            EmptyFiles.Add(Path.GetFileName(path));
        _content.Add(content);
    }

    private void AddRow(int number, string[] headers, object?[] cells) => _rows.Add(number, headers, cells, KeepsRow);

    private bool Keeps(T finished) =>
        finished is not RadioSystem system || options.Filter?.Keeps(system, _content.Selection) != false;

    private bool KeepsRow(Layout layout, RawRow row)
    {
        var candidate = new Candidate(PositionSource, layout, row, SurplusCells: 0);
        if (options.Filter?.Keeps(candidate, _content.Selection) == false)
            return false;
        if (++_keptRows % MemoryGuard.RowsPerCheck == 0)
            MemoryGuard.Check(name);
        return true;
    }

    private void Guard(Action read)
    {
        try
        {
            read();
        }
        catch (EmcSiteException fault)
        {
            _content.Faults.Add(fault);
        }
    }
}
