using System.Globalization;
using EmcSite.Binding;
using EmcSite.Formats.Files;
using EmcSite.Formats.Tables;
using EmcSite.Hosting;
using EmcSite.Rows;

namespace EmcSite.Commands;

/// <summary>A cmdlet that reads tables, whether from files or as rows.</summary>
public abstract class TableCmdlet : EmcCmdlet
{
    private const int MostErrors = 10_000;

    private protected TableCmdlet() { }

    [Parameter]
    [ValidateNotNull]
    [Suggest("en-US", "en-GB", "de-DE", "fr-FR", "el-GR")]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [EncodingName]
    [Suggest("utf-8", "utf-16", "windows-1250", "windows-1251", "windows-1252", "windows-1253")]
    public string? Encoding { get; set; }

    /// <summary>A sentence for each table that was given and has no rows. Each has been written as a warning.</summary>
    private protected List<string> EmptyTables { get; } = [];

    private protected TableOptions TableOptions =>
        new()
        {
            Culture = Culture,
            Encoding = Encoding is null ? null : TextDecoder.Named(Encoding),
            Work = StartWork("Reading"),
        };

    /// <summary>
    /// Reads a parameter that takes files or rows. Each bad row gives a non-terminating error and stays in the
    /// content's faults, so that the result can be marked incomplete.
    /// </summary>
    private protected TableContent<T> ReadRows<T>(string parameter, object?[]? values, TableKind<T> kind)
    {
        var content = Collect(parameter, values, kind);
        Report(content);
        return content;
    }

    /// <summary>Reads a table that is of no use with a row missing, such as a profile. A bad row throws.</summary>
    private protected List<T> ReadWholeTable<T>(string parameter, object?[]? values, TableKind<T> kind)
    {
        var content = Collect(parameter, values, kind);
        Noted(content.Warnings, content.Ignored);
        WriteWarnings(content.Warnings);
        return content.Whole();
    }

    /// <summary>Hears of each table that is read: its warnings, and the headers that it had no use for.</summary>
    private protected virtual void Noted(Notes warnings, Notes ignoredHeaders) { }

    /// <summary>Hears of each table that was given, with its rows if its kind keeps them.</summary>
    private protected virtual void Given(string parameter, StoredTable table) { }

    private protected void Report<T>(TableContent<T> content)
    {
        Noted(content.Warnings, content.Ignored);
        WriteWarnings(content.Warnings);
        foreach (var fault in content.Faults.Take(MostErrors))
            WriteError(fault.ToRecord());
        if (content.Faults.Count <= MostErrors)
            return;
        string more = Invariant($"Only {MostErrors:N0} of {content.Faults.Count:N0} errors are listed.");
        WriteError(new EmcSiteException(ErrorId.MalformedRow, $"{more} Correct these to see the rest.").ToRecord());
    }

    private TableContent<T> Collect<T>(string parameter, object?[]? values, TableKind<T> kind)
    {
        var input = new TableInput<T>("-" + parameter, SessionFolder, kind, TableOptions, ResolveWildcards);
        foreach (object? value in values ?? [])
            input.Add(value);
        var content = input.Read();
        foreach (string file in input.EmptyFiles)
            NoteEmpty($"{file}, given as -{parameter},");
        bool isEmpty = content.Items.Count + content.Faults.Count + input.EmptyFiles.Count == 0;
        if (!MyInvocation.BoundParameters.ContainsKey(parameter) && values is not [StoredTable])
            return content;
        if (isEmpty)
            NoteEmpty($"-{parameter}");
        var rejected = content.Faults.ConvertAll(fault => fault.Message);
        Given(
            parameter,
            new StoredTable
            {
                Rows = content.Rows,
                Rejected = rejected,
                EmptyFiles = input.EmptyFiles,
            }
        );
        return content;
    }

    private void NoteEmpty(string table)
    {
        string sentence = $"{table} has no rows, so nothing from it was taken into account. Fill it, or leave it out.";
        if (EmptyTables.Contains(sentence))
            return;
        EmptyTables.Add(sentence);
        WriteWarning(sentence);
    }
}
