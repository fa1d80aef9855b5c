using EmcSite.Binding;
using EmcSite.Formats.Files;
using EmcSite.Hosting;
using EmcSite.Reports;
using EmcSite.Reports.Workbench;

namespace EmcSite.Commands;

[Cmdlet(VerbsLifecycle.Start, "SiteWorkbench", DefaultParameterSetName = SystemsSet)]
[OutputType(typeof(RadioSystem), typeof(SiteProject))]
public sealed class StartSiteWorkbenchCommand : StudyCmdlet
{
    [Parameter, ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? SavePath { get; set; }

    [Parameter, ValidateRange(1024, 65535)]
    public int Port { get; set; }

    [Parameter]
    public SwitchParameter NoBrowser { get; set; }

    [Parameter]
    public SwitchParameter AsProject { get; set; }

    private protected override void End()
    {
        var (site, options) = ReadStudy(Name);
        string? target = SavePath is null ? ProjectFile : ResolveLiteral(SavePath);
        if (target is not null && target != ProjectFile)
            CheckNew(target);
        bool isAsSaved = target is not null && target == ProjectFile && IsProjectAlone && Name is null;
        string folder = SessionFolder;
        var store = new ProjectStore(target, folder, isAsSaved ? options.Project : null) { Opening = Opening() };
        var work = StartWork("Studying the site");
        var history = new History(site, options, work.Quiet);
        var editor = new SystemEditor((system, parameters) => SystemFromParameters.Read(parameters, folder, system));

        using (var host = new WorkbenchHost(new WorkbenchActions(history, editor, store, new ReportOptions()), Port))
        {
            string message =
                $"The workbench is at {host.Address}{Environment.NewLine}Its Close "
                + "button returns the edited systems. Ctrl+C stops it without them.";
            WriteInformation(new HostInformationMessage { Message = message }, ["PSHOST"]);
            if (!NoBrowser && Desktop.Open(host.Address) is { } failure)
                WriteWarning($"No browser could be started, so open that address yourself: {failure}");
            host.Run(work.Cancellation);
        }

        if (AsProject)
            WriteObject(history.Project);
        else
            WriteAll(history.Project.Systems);
    }

    private static void CheckNew(string path)
    {
        ExportSiteProjectCommand.CheckName(path);
        if (File.Exists(path))
            throw new EmcSiteException(
                ErrorId.FileExists,
                $"{path} exists. Give -SavePath a new name, or open that project to go on with it."
            );
        OutputFile.CheckFree(path, force: false);
    }

    private string Opening() =>
        ProjectFile is not null && IsProjectAlone
            ? $"$project = Import-SiteProject -LiteralPath {SystemEditor.Quoted(ProjectFile)}"
            : "# $project is what the workbench began with, as (Invoke-SiteStudy ...).GetProject() gives it.";
}
