using System.Runtime.CompilerServices;
using EmcSite.Formats.Files;
using EmcSite.Terrain;

namespace EmcSite.Formats.Terrain;

/// <summary>
/// A DTED tile: three headers, then a record for each longitude, with its posts from south to north and their sum.
/// </summary>
internal sealed class DtedGrid : ElevationGrid
{
    private const int HeaderBytes = 3428;
    private const int RecordHeadBytes = 8;
    private const int SumBytes = 4;
    private const byte RecordMark = 0xAA;

    private readonly string _path;
    private readonly int _start;
    private bool _verified;

    private DtedGrid(string path, GridGeometry geometry, int start)
        : base(Path.GetFileName(path), geometry, PageSide, PageSide)
    {
        _path = path;
        _start = start;
    }

    private int RecordBytes => RecordHeadBytes + 2 * Geometry.Rows + SumBytes;

    public static DtedGrid Open(string path)
    {
        using var stream = InputFile.Open(path);
        var label = DtedLabel.Read(stream, path);
        var geometry = label.ReadGeometry();
        var coding = HeightCoding.FromSideFile(path);
        if (!IsTile(geometry))
        {
            throw TerrainFiles.Malformed(
                path,
                "has a header whose corner, spacing and post counts do not make a tile of up to one degree"
            );
        }

        return new DtedGrid(path, geometry, label.Start + HeaderBytes)
        {
            Recode = coding is null ? null : coding.Metres,
            Assumptions = [coding?.Assumption],
        };
    }

    [MethodImpl(Jit.Hot)]
    protected override void Read(GridWindow window, float[] posts)
    {
        using var stream = InputFile.Open(_path);
        if (!_verified)
            Verify(stream);
        var bytes = new byte[2 * window.Rows];
        for (int column = 0; column < window.Columns; column++)
        {
            long recordStart = _start + (long)(window.Column + column) * RecordBytes;
            TerrainFiles.ReadAt(stream, _path, recordStart + RecordHeadBytes + 2 * window.Row, bytes, bytes.Length);
            for (int row = 0; row < window.Rows; row++)
            {
                // Sign and magnitude, not two's complement. A void is −32767, which no ground reaches.
                int magnitude = (bytes[2 * row] & 0x7F) << 8 | bytes[2 * row + 1];
                posts[row * window.Columns + column] = bytes[2 * row] < 0x80 ? magnitude : -magnitude;
            }
        }
    }

    private static bool IsTile(GridGeometry grid)
    {
        static bool FitsDegree(int posts, double stepDeg) => (posts - 1) * stepDeg is > 0 and < 1 + 1e-9;
        bool isOnEarth = Math.Abs(grid.FirstX) <= 180 && grid.FirstY is >= -90 and < 90;
        return isOnEarth && FitsDegree(grid.Columns, grid.StepX) && FitsDegree(grid.Rows, grid.StepY);
    }

    /// <summary>The whole tile, so that whether damage is found does not depend on where the user looks.</summary>
    [MethodImpl(Jit.Hot)]
    private void Verify(Stream stream)
    {
        long expected = _start + (long)Geometry.Columns * RecordBytes;
        if (stream.Length < expected)
            throw TerrainFiles.Malformed(
                _path,
                Invariant(
                    $"is cut short: it has {stream.Length:N0} of the {expected:N0} bytes that its header calls for"
                )
            );
        var record = new byte[RecordBytes];
        int end = record.Length - SumBytes;
        for (int column = 0; column < Geometry.Columns; column++)
        {
            TerrainFiles.ReadAt(stream, _path, _start + (long)column * record.Length, record, record.Length);
            if (record[0] != RecordMark)
                throw TerrainFiles.Malformed(
                    _path,
                    Invariant($"has no record mark at the start of longitude line {column + 1}")
                );
            int sum = 0;
            for (int i = 0; i < end; i++)
                sum += record[i];
            int stated = record[end] << 24 | record[end + 1] << 16 | record[end + 2] << 8 | record[end + 3];
            if (sum != stated)
                throw new EmcSiteException(
                    ErrorId.ChecksumMismatch,
                    Invariant(
                        $"{_path} is damaged: the checksum of longitude line {column + 1} is wrong. Fetch it again."
                    )
                );
        }

        _verified = true;
    }
}
