using System.Runtime.InteropServices;
using System.Text;

namespace EmcSite.Formats.Files;

/// <summary>
/// Writes a file whole or not at all, and replaces none unasked. The text goes into a draft, which then takes the
/// file's place and permissions. A symbolic link stays, and the file at its end is the one written.
/// </summary>
internal static class OutputFile
{
    private const int MaxNameLength = 255;
    private static readonly bool IsWindows = RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    public static void CheckFree(string path, bool force)
    {
        CheckName(path);
        if (Directory.Exists(path))
            throw new EmcSiteException(ErrorId.FileUnwritable, $"{path} is a folder. Name a file in it.");
        if (!force && File.Exists(path))
        {
            throw new EmcSiteException(
                ErrorId.FileExists,
                $"{path} exists. Use -Force to replace it, or choose another name."
            );
        }

        CheckFolder(path);
    }

    public static bool IsLink(string path) =>
        File.Exists(path) && File.GetAttributes(path).HasFlag(FileAttributes.ReparsePoint);

    /// <param name="byteOrderMark">Excel needs one to take a CSV file as UTF-8.</param>
    public static void WriteText(string path, bool force, Action<TextWriter> write, bool byteOrderMark = false) =>
        Write(path, force, AsUtf8(write, byteOrderMark));

    public static Action<Stream> AsUtf8(Action<TextWriter> write, bool byteOrderMark) =>
        stream =>
        {
            // Not disposed: after a failure, that would try to write the rest once more.
            var writer = new StreamWriter(stream, new UTF8Encoding(byteOrderMark)) { NewLine = "\n" };
            write(writer);
            writer.Flush();
        };

    public static void Write(string path, bool force, Action<Stream> fill)
    {
        CheckFree(path, force);
        try
        {
            // A device or a pipe has no content to keep, and a draft must never take its place.
            if (!IsWindows && UnixFile.IsDeviceOrPipe(path))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                fill(device);
            }
            else
            {
                WriteByDraft(FollowLinks(path), force, fill);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw WriteFailure.Describe(path, failure);
        }
    }

    private static string FollowLinks(string path)
    {
        if (!IsLink(path))
            return path;
        string target = IsWindows ? WindowsFile.FollowLinks(path) : UnixFile.FollowLinks(path);
        CheckFolder(target);
        return target;
    }

    private static void CheckName(string path)
    {
        // Not Path.GetFileName, which itself throws at such a name on .NET Framework.
        string name = path.Substring(path.LastIndexOfAny([Path.DirectorySeparatorChar, '/']) + 1);
        if (name.Length > MaxNameLength)
            throw WriteFailure.Describe(path, new PathTooLongException());

        int forbidden = name.IndexOfAny(Path.GetInvalidFileNameChars());
        if (forbidden < 0)
            return;
        throw new EmcSiteException(
            ErrorId.FileUnwritable,
            $"A file's name cannot hold '{name[forbidden]}'. Choose another name than {name}."
        );
    }

    private static void CheckFolder(string path)
    {
        string folder = Path.GetDirectoryName(path);
        if (!Directory.Exists(folder))
            throw new EmcSiteException(ErrorId.FileUnwritable, $"The folder {folder} does not exist. Create it first.");
    }

    private static void WriteByDraft(string target, bool force, Action<Stream> fill)
    {
        bool replaces = force && File.Exists(target);
        string draft = Path.Combine(Path.GetDirectoryName(target), $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                // Before the content, which may be private.
                if (replaces && !IsWindows)
                    UnixFile.CopyPermissions(target, draft);
                fill(stream);

                // A network drive may report that it is full only now.
                stream.Flush(flushToDisk: true);
            }

            if (!replaces)
                File.Move(draft, target);
            else if (IsWindows)
                WindowsFile.Replace(draft, target);
            else
                File.Replace(draft, target, destinationBackupFileName: null);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
