using EmcSite.Formats.Projects;

namespace EmcSite.Commands;

[Cmdlet(VerbsData.Import, "SiteProject", DefaultParameterSetName = SiteCmdlet.PathSet)]
[OutputType(typeof(SiteProject))]
public sealed class ImportSiteProjectCommand : EmcCmdlet
{
    [Parameter(ParameterSetName = SiteCmdlet.PathSet, Position = 0, Mandatory = true, ValueFromPipeline = true)]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(ParameterSetName = SiteCmdlet.LiteralPathSet, Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("LP", "PSPath")]
    public string[]? LiteralPath { get; set; }

    [Parameter, SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? TerrainPath { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Process()
    {
        var terrain = TerrainPath?.SelectMany(ResolveWildcards).ToList();
        var options = new ProjectReadOptions(StartWork("Reading"), terrain, Force);
        foreach (string path in LiteralPath?.Select(ResolveLiteral) ?? Path!.SelectMany(ResolveWildcards))
            Attempt(path, () => WriteObject(new SiteProject(ProjectReader.Read(path, options))));
    }
}
