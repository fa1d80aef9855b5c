using System.Collections;
using EmcSite.Binding;
using EmcSite.Formats.Selection;
using EmcSite.Formats.Tables;
using EmcSite.Hosting;
using EmcSite.Rows;
using EmcSite.Sites;

namespace EmcSite.Commands;

/// <summary>A cmdlet that takes systems as objects, rows, hashtables, deserialized objects or files.</summary>
public abstract class SiteCmdlet : TableCmdlet
{
    internal const string SystemsSet = "Systems";
    internal const string PathSet = "Path";
    internal const string LiteralPathSet = "LiteralPath";

    private const string ProjectCopy = $"Deserialized.EmcSite.{nameof(SiteProject)}";

    // An object, so that loading this class does not load the private assemblies.
    private object? _input;

    private protected SiteCmdlet() { }

    [Parameter(ParameterSetName = SystemsSet, Position = 0, Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    [AllowEmptyString]
    public object?[]? InputObject { get; set; }

    [Parameter(ParameterSetName = PathSet, Mandatory = true)]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(ParameterSetName = LiteralPathSet, Mandatory = true)]
    [Alias("LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? ColumnMap { get; set; }

    [Parameter(ParameterSetName = SystemsSet)]
    [Parameter(ParameterSetName = PathSet)]
    [Parameter(ParameterSetName = LiteralPathSet)]
    [ValidateNotNullOrEmpty]
    [ValidateCount(1, 2)]
    public string[]? Near { get; set; }

    [Parameter(ParameterSetName = SystemsSet)]
    [Parameter(ParameterSetName = PathSet)]
    [Parameter(ParameterSetName = LiteralPathSet)]
    [Quantity(0.001, Neighbourhood.MaxRadiusKm, "km")]
    public double? WithinKm { get; set; }

    [Parameter]
    public SwitchParameter RepeaterSide { get; set; }

    /// <summary>False in a cmdlet's own parameter sets, which describe their subject by values.</summary>
    private protected bool TakesSystems => ParameterSetName is SystemsSet or PathSet or LiteralPathSet;

    private protected TableOptions InventoryOptions =>
        TableOptions with
        {
            Sheet = Sheet,
            ColumnMap = ColumnMapAsText(),
        };

    /// <summary>After <see cref="ReadSystems"/>: which rows -Near selected. Null without it.</summary>
    private protected string? SelectionStatement => Input.Statement;

    private InventoryInput Input => (InventoryInput)(_input ??= NewInput());

    private protected override void Process()
    {
        try
        {
            foreach (object? item in InputObject ?? [])
                Take(item);
        }
        catch (EmcSiteException fault)
        {
            // A bad row or file is kept for the end. What throws here would do so again for every further row.
            ThrowTerminatingError(fault.ToRecord());
        }
    }

    private protected virtual void Take(object? item)
    {
        if (PowerShellValue.Unwrap(item) is SiteProject)
            throw new EmcSiteException(
                ErrorId.UnsupportedFormat,
                "This command would leave out the project's tables and options. "
                    + "Give it the project's Systems, or use Invoke-SiteStudy."
            );
        if (item is PSObject { BaseObject: PSCustomObject } copy && copy.TypeNames.Contains(ProjectCopy))
            throw new EmcSiteException(
                ErrorId.UnsupportedFormat,
                "A project from a job has lost its tables. Export it in the job, and give its path here."
            );
        Input.Add(item);
    }

    /// <summary>Everything that was given, with an error written for each bad row. Call it once, from End.</summary>
    private protected TableContent<RadioSystem> ReadSystems()
    {
        foreach (string path in Path ?? [])
            Input.AddFiles(() => ResolveWildcards(path));
        foreach (string path in LiteralPath ?? [])
            Input.AddFiles(() => [ResolveLiteral(path)]);
        var content = Input.Read();
        if (SelectionStatement is { } statement)
        {
            Noted([statement], []);
            WriteWarning(statement);
        }

        Report(content);
        if (RepeaterSide && Formats.Inventories.RepeaterSide.Unused(content.Items) is { } unused)
            WriteWarning(unused);
        return content;
    }

    /// <summary>
    /// As <see cref="ReadSystems"/>, for an analysis. With no system it throws: silence would read as "no findings".
    /// </summary>
    private protected Site ReadSite() => SiteOf(ReadSystems());

    private protected Site SiteOf(TableContent<RadioSystem> content)
    {
        if (content.Items.Count == 0)
            throw new EmcSiteException(
                ErrorId.NoSystems,
                "No system could be read, so nothing was checked. Give an inventory, or correct the errors above."
            );
        List<string> unread = [.. UnreadInput.In(content.Items.Select(system => system.Warnings))];
        var site = new Site(content.Items, content.Faults.Select(fault => fault.Message).Concat(unread));

        // What an earlier import left out has not been reported in this command yet.
        WriteWarnings(content.Faults.Count == 0 ? site.Rejected : unread.Concat(site.AntennaConflicts));
        WriteWarnings(new Notes { SiteSlips.Duplicates(site), SiteSlips.Strays(site), SharingSlips.Of(site) });
        return site;
    }

    private Dictionary<string, string>? ColumnMapAsText()
    {
        if (ColumnMap is null)
            return null;
        var keys = ColumnMap.Keys.Cast<object>();
        return keys.ToDictionary(key => Invariant($"{key}"), key => Invariant($"{ColumnMap[key]}"));
    }

    private InventoryInput NewInput()
    {
        var input = new InventoryInput(SessionFolder, InventoryOptions, RepeaterSide, ResolveWildcards);
        if (Near is not null && WithinKm is { } radiusKm)
            input.Select(Near, radiusKm);
        else if (Near is not null || WithinKm is not null)
            throw new EmcSiteException(ErrorId.MissingValue, "-Near and -WithinKm go together. Give both or neither.");
        return input;
    }
}
