using EmcSite.Binding;
using EmcSite.Formats.Files;
using EmcSite.Formats.Projects;

namespace EmcSite.Commands;

[Cmdlet(VerbsData.Export, "SiteProject", SupportsShouldProcess = true, DefaultParameterSetName = SiteCmdlet.PathSet)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSiteProjectCommand : ExportCmdlet
{
    internal static void CheckName(string path)
    {
        if (!ProjectJson.Fits(path))
            throw new EmcSiteException(
                ErrorId.UnsupportedFormat,
                $"{System.IO.Path.GetFileName(path)} would not be known as a project. "
                    + $"End its name with {ProjectJson.Extension}."
            );
    }

    private protected override Action Prepare(string path, IReadOnlyList<object> items)
    {
        CheckName(path);
        var project = (items is [var only] ? PowerShellValue.Unwrap(only) : null) switch
        {
            SiteProject given => given,
            SiteStudy study => study.GetProject(),
            Recommendation recommendation => recommendation.GetProject(),
            SiteLocation location => location.GetProject(),
            _ => throw new EmcSiteException(
                ErrorId.InvalidValue,
                "Pipe in one study, project, recommendation or location. "
                    + "One that came from a job has lost its inputs: export it in the job."
            ),
        };
        var write = ProjectWriter.For(project.Content, path, StartWork("Writing the project"));
        return () => OutputFile.Write(path, Force, write);
    }
}
