namespace EmcSite.Formats.Files;

/// <summary>Reads files, and turns the file system's failures into named errors.</summary>
internal static class InputFile
{
    /// <summary>Shares the file, since Excel keeps open what it shows.</summary>
    public static Stream Open(string path)
    {
        // By its name first, so that a plain file does not load the JSON library.
        bool mayBePacked = path.IndexOf(Projects.ProjectJson.Extension, StringComparison.OrdinalIgnoreCase) >= 0;
        if (mayBePacked && Projects.PackedFiles.Read(path) is { } packed)
            return new MemoryStream(packed, writable: false);
        if (Directory.Exists(path))
            throw new EmcSiteException(ErrorId.FileUnreadable, $"{path} is a folder. Name a file in it.");
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new EmcSiteException(ErrorId.FileNotFound, $"{path} does not exist. Check the path.", failure);
        }
        catch (Exception failure) when (IsFileFailure(failure))
        {
            throw Unreadable(path, failure);
        }
    }

    public static byte[] ReadBytes(string path, long maxBytes = InputLimits.FileBytes)
    {
        using var stream = Open(path);
        try
        {
            if (stream.Length > maxBytes)
                throw InputLimits.Exceeded(Path.GetFileName(path), "bytes", maxBytes);
            using var reader = new BinaryReader(stream);
            return reader.ReadBytes((int)stream.Length);
        }
        catch (Exception failure) when (IsFileFailure(failure))
        {
            throw Unreadable(path, failure);
        }
    }

    /// <summary>The file's text in whatever encoding it has; a guessed one is noted.</summary>
    public static string ReadText(string path, Notes notes, long maxBytes = InputLimits.FileBytes)
    {
        using var stream = new MemoryStream(ReadBytes(path, maxBytes));
        using var reader = TextFile.Open(stream, Path.GetFileName(path), null, notes, Work.None).Read();
        return reader.ReadToEnd();
    }

    /// <summary>The first bytes of a stream, or all of a shorter one.</summary>
    public static byte[] Start(Stream stream, int count)
    {
        stream.Position = 0;
        using var reader = new BinaryReader(stream, System.Text.Encoding.ASCII, leaveOpen: true);
        return reader.ReadBytes(count);
    }

    public static bool IsFileFailure(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException;

    public static EmcSiteException Unreadable(string path, Exception failure) =>
        new(
            ErrorId.FileUnreadable,
            $"{path} cannot be read: {failure.Message} Check its permissions, and close any program that locks it.",
            failure
        );
}
