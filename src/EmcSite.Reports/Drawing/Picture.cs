using EmcSite.Formats.Files;

namespace EmcSite.Reports.Drawing;

/// <summary>A user's PNG or JPEG image. Neither format can hold a script or a link.</summary>
internal sealed record Picture(string DataUri)
{
    private const int MostBytes = 20 << 20;

    public static Picture Read(string path)
    {
        byte[] bytes = InputFile.ReadBytes(path, MostBytes);
        string name = Path.GetFileName(path);
        ReadOnlySpan<byte> file = bytes;
        bool isPng = file.StartsWith((ReadOnlySpan<byte>)[0x89, .. "PNG\r\n\u001a\n"u8]);
        bool isJpeg = file.StartsWith((ReadOnlySpan<byte>)[0xFF, 0xD8, 0xFF]);
        if (!isPng && !isJpeg)
            throw new EmcSiteException(ErrorId.UnsupportedFormat, $"{name} is no PNG or JPEG image. Save it as one.");

        // Each format has a mark at the end of its picture.
        bool isWhole = isPng ? file.IndexOf("IEND"u8) > 0 : file.IndexOf((ReadOnlySpan<byte>)[0xFF, 0xD9]) > 0;
        if (!isWhole)
            throw new EmcSiteException(ErrorId.MalformedFile, $"{name} is cut short. Save or copy the image again.");
        return new Picture($"data:image/{(isPng ? "png" : "jpeg")};base64,{Convert.ToBase64String(bytes)}");
    }
}
