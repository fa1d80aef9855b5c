using EmcSite.Formats.Files;
using EmcSite.Formats.Projects;
using EmcSite.Studies.Projects;

namespace EmcSite.Reports.Workbench;

/// <summary>The one file that the workbench may write.</summary>
/// <param name="path">Null where none was named: the browser then downloads a copy.</param>
/// <param name="folder">Where a downloaded copy is taken to lie, for the way to its terrain.</param>
/// <param name="saved">What the file holds; null if nothing yet.</param>
internal sealed class ProjectStore(string? path, string folder, ProjectContent? saved)
{
    private DateTime? _writtenUtc = WrittenUtc(path);

    public string? FileName => Path.GetFileName(path);

    /// <summary>The PowerShell that gives the project that the workbench began with.</summary>
    public string Opening { get; init; } = "";

    public bool Holds(SiteProject project) => ReferenceEquals(project.Content, saved);

    public void Save(SiteProject project, Work work)
    {
        if (path is null)
            throw new EmcSiteException(
                ErrorId.MissingValue,
                "No file was named to save to. Download the project, or start with -SavePath."
            );
        if (WrittenUtc(path) is { } writtenUtc && writtenUtc != _writtenUtc)
            throw new EmcSiteException(
                ErrorId.FileExists,
                $"{FileName} was changed by something else since it was opened, and was left as it is. "
                    + "Download the project instead."
            );
        OutputFile.Write(path, force: true, ProjectWriter.For(project.Content, path, work));
        _writtenUtc = WrittenUtc(path);
        saved = project.Content;
    }

    public Action<Stream> Copy(SiteProject project, Work work) =>
        ProjectWriter.For(project.Content, path ?? Path.Combine(folder, "copy" + ProjectJson.Extension), work);

    private static DateTime? WrittenUtc(string? file) => File.Exists(file) ? File.GetLastWriteTimeUtc(file) : null;
}
