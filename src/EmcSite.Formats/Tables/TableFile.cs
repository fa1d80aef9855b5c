using System.Text.RegularExpressions;
using EmcSite.Formats.Files;
using EmcSite.Formats.Inventories.Sfaf;
using EmcSite.Formats.Obstacles;
using EmcSite.Quantities;
using EmcSite.Rows;

namespace EmcSite.Formats.Tables;

/// <summary>
/// The one reader of tables in files: finds the encoding, delimiter or sheet, header and decimal mark.
/// </summary>
internal static class TableFile
{
    /// <summary>
    /// Throws when the file as a whole cannot be read. Bad rows come back as faults beside the good ones.
    /// </summary>
    public static TableContent<T> Read<T>(string path, TableKind<T> kind, TableOptions options)
    {
        if (path.EndsWith(Projects.ProjectJson.Extension, StringComparison.OrdinalIgnoreCase))
            throw new EmcSiteException(
                ErrorId.UnsupportedFormat,
                $"{Path.GetFileName(path)} is a project, not a table. Import-SiteProject opens it, and has its Systems."
            );
        if (FeatureFile.Is(path, kind))
            return FeatureFile.Read(path, kind, options);

        // book.xlsx#Points names a sheet, wherever a table's path may stand.
        if (path.Contains('#') && !File.Exists(path))
        {
            var parts = Regex.Match(path, @"^(?<book>.+\.xls[xmb]?)#(?<sheet>[^/\\]+)$", RegexOptions.IgnoreCase);
            if (parts.Success)
            {
                path = parts.Groups["book"].Value;
                options = options with { Sheet = parts.Groups["sheet"].Value };
            }
        }

        string name = Path.GetFileName(path);
        using var stream = InputFile.Open(path);
        try
        {
            if (options.Filter is null && stream.Length > InputLimits.FileBytes)
                throw InputLimits.Exceeded(name, "bytes", InputLimits.FileBytes, InputLimits.TableCure);
            return Read(stream, name, Path.GetDirectoryName(path), kind, options);
        }
        catch (Exception failure) when (failure is IOException or NotSupportedException)
        {
            throw InputFile.Unreadable(path, failure);
        }
        catch (OutOfMemoryException)
        {
            throw MemoryGuard.Full(name);
        }
    }

    private static TableContent<T> Read<T>(
        Stream stream,
        string name,
        string folder,
        TableKind<T> kind,
        TableOptions options
    )
    {
        var content = new TableContent<T>();
        using var workbook = Workbook.Is(stream) ? Workbook.Open(stream, name, options) : null;
        var text = workbook is null
            ? TextFile.Open(stream, name, options.Encoding, content.Warnings, options.Work)
            : null;
        if (text is not null && SfafFile.Is(text.Read(), kind))
            return SfafFile.Read(text.Read(), name, kind, options, content);

        var table = text is null ? FindSheet(workbook!, name, kind, options) : FindText(text, name, kind, options);

        // Reading the rows adds to the layout's warnings.
        var rows = new TableReader<T>(table, folder, kind, options).Read(name);
        var layout = table.Header.Layout;
        content.Ignored.Add(layout.Unknown);
        content.Warnings.Add(layout.Warnings.Select(warning => $"{name}: {warning}"));
        content.Add(rows);
        return content;
    }

    private static Table FindText<T>(TextFile text, string name, TableKind<T> kind, TableOptions options)
    {
        Table? best = null;
        EmcSiteException? firstFault = null;
        foreach (string delimiter in DelimitedText.Delimiters(text.Start(8), options.Culture))
        {
            // A delimiter that the file lacks gives one column, which is worth trying once.
            if (best is not null && text.Lacks(delimiter[0]))
                continue;
            try
            {
                var rows = DelimitedText.Rows(text.Read, delimiter, name);
                if (HeaderRow.Find(rows, kind, options) is not { } header)
                    continue;
                if (best is not null && Merit(header).CompareTo(Merit(best.Header)) <= 0)
                    continue;

                // Only where commas part the cells is 1.030 unlikely to be a thousand and thirty.
                var mark = delimiter == "," && header.Names.Length > 1 ? DecimalMark.Unknown : DecimalMark.Undecided;
                best = new Table(name, "line", rows, header, mark, delimiter);
            }
            catch (EmcSiteException fault) when (fault.Id != ErrorId.MissingColumn)
            {
                firstFault ??= fault;
            }
        }

        if (best is not null)
            return best with { ExpectedRows = text.LineCount };
        if (kind.BareHeaders is { } headers && firstFault?.Id != ErrorId.InputTooLarge && BareList.Is(text, name))
        {
            var lines = BareList.Rows(text, name, BareList.HasNames(kind));
            var header = new HeaderRow(0, [], new Layout(headers, kind.Columns));
            return new Table(name, "line", lines, header, DecimalMark.Unknown, null) { ExpectedRows = text.LineCount };
        }

        string firstLine = text.Start(InputLimits.CellLength).TrimStart().Split(['\r', '\n'], 2)[0];
        throw firstFault ?? NoHeader(name, kind, firstLine);

        static (int, int) Merit(HeaderRow header) => (header.Layout.KnownCount, header.Names.Length);
    }

    private static Table FindSheet<T>(Workbook workbook, string name, TableKind<T> kind, TableOptions options)
    {
        var sheets = workbook.Tops(options.Sheet);
        var found = sheets
            .Select(sheet => (sheet.Name, Header: HeaderRow.Find(sheet.Rows, kind, options)!))
            .Where(sheet => sheet.Header is not null)
            .ToList();
        if (found.Count == 0)
        {
            var firstRow = sheets.SelectMany(sheet => sheet.Rows).Take(1).SelectMany(row => row.Texts);
            throw NoHeader(name, kind, string.Join(", ", firstRow));
        }

        var (best, header) = found.OrderByDescending(sheet => sheet.Header.Layout.KnownCount).First();
        if (found.Count > 1)
        {
            header.Layout.Unread.Add(
                UnreadInput.Note($"the other sheets of {name}, so name each that counts, as in {name}#{best}")
            );
            string names = string.Join(", ", found.Select(sheet => $"'{sheet.Name}'"));
            header.Layout.Warnings.Add(
                $"Only the sheet '{best}' was read, of {names}. "
                    + $"Choose one as in {name}#{best}, or for an inventory with -Sheet."
            );
        }

        var rows = workbook.Rows(best, header.Number);
        return new Table($"{name}, sheet '{best}'", "row", rows, header, DecimalMark.Undecided, null)
        {
            ExpectedRows = sheets.First(sheet => sheet.Name == best).RowCount,
        };
    }

    private static EmcSiteException NoHeader<T>(string name, TableKind<T> kind, string firstLine)
    {
        if (firstLine.Length == 0)
            return new EmcSiteException(ErrorId.MissingColumn, $"{name} is empty. Check that it is the right file.");
        string start = firstLine.Substring(0, Math.Min(firstLine.Length, 100));
        return new EmcSiteException(
            ErrorId.MissingColumn,
            $"{name} has no header row for {kind.Noun}: it needs one of {Layout.Names(kind.Keys)}, "
                + $"but begins '{start}'. Rename the columns, or for an inventory use -ColumnMap."
        );
    }
}
