using System.IO.Compression;
using EmcSite.Formats.Files;

namespace EmcSite.Formats.Terrain;

/// <summary>A gzip file, whose last eight bytes are the CRC-32 and the length of its content (RFC 1952).</summary>
internal static class GzipFile
{
    private const int TrailerBytes = 8;

    public static long UnpackedLength(string path)
    {
        using var file = InputFile.Open(path);
        return Trailer(file, path).Length;
    }

    /// <summary>Fills the array, and tells whether the checksum is right.</summary>
    public static bool Unpack(string path, byte[] bytes)
    {
        using var file = InputFile.Open(path);
        uint checksum = Trailer(file, path).Checksum;
        file.Position = 0;
        using var content = new GZipStream(file, CompressionMode.Decompress);
        TerrainFiles.ReadAt(content, path, 0, bytes, bytes.Length);
        return Crc32.Of(bytes) == checksum;
    }

    private static (uint Checksum, uint Length) Trailer(Stream file, string path)
    {
        var bytes = new byte[TrailerBytes];
        if (file.Length >= TrailerBytes)
            TerrainFiles.ReadAt(file, path, file.Length - TrailerBytes, bytes, TrailerBytes);
        return (BitConverter.ToUInt32(bytes, 0), BitConverter.ToUInt32(bytes, 4));
    }
}
