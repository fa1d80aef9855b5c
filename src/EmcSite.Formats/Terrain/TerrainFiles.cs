using EmcSite.Formats.Files;
using EmcSite.Terrain;

namespace EmcSite.Formats.Terrain;

/// <summary>
/// Opens terrain: a file, or a folder of tiles with its subfolders. Only headers are read until a height is needed.
/// </summary>
internal static class TerrainFiles
{
    public const int MaxFiles = 100_000;
    private const string Formats =
        "DTED (.dt0, .dt1, .dt2), SRTM (.hgt, also in a .zip or .gz), GeoTIFF (.tif) or an ASCII grid (.asc)";

    private static readonly string[] Endings =
    [
        ".dt0",
        ".dt1",
        ".dt2",
        ".hgt",
        ".zip",
        ".hgt.gz",
        ".asc",
        ".tif",
        ".tiff",
    ];

    /// <param name="fillElevationM">
    /// Stands in for voids and missing tiles, which otherwise throw where they are met.
    /// </param>
    public static TerrainModel Open(string path, double? fillElevationM = null, long? cacheBytes = null) =>
        Open([path], fillElevationM, cacheBytes);

    public static TerrainModel Open(IReadOnlyList<string> paths, double? fillElevationM = null, long? cacheBytes = null)
    {
        Notes notes = [];
        var grids = GridsIn(paths, notes);
        string name =
            Path.GetFileName(paths[0].TrimEnd('/', '\\'))
            + (paths.Count > 1 ? Invariant($" and {paths.Count - 1} more") : "");
        var terrain = new TerrainMosaic(name, grids, fillElevationM, cacheBytes);
        TwinGrids.Compare(grids, terrain.Cache, notes);
        terrain.Assumptions.Add(notes);
        return terrain;
    }

    /// <summary>Every file that may bear on the heights: those of terrain, and their side files.</summary>
    public static List<string> All(IReadOnlyList<string> paths)
    {
        var grids = paths.SelectMany(Listing).Where(file => Array.Exists(Endings, ending => Ends(file, ending)));
        static IEnumerable<string?> WithSideFiles(string grid) =>
            [
                grid,
                SideFile.Existing(grid, ".aux.xml"),
                SideFile.Existing(grid, ".msk"),
                SideFile.Existing(Path.ChangeExtension(grid, null), ".prj"),
            ];
        return [.. grids.SelectMany(WithSideFiles).OfType<string>().Distinct()];
    }

    public static EmcSiteException Malformed(string path, string cause, Exception? inner = null) =>
        new(ErrorId.MalformedFile, $"{path} {cause}. Fetch or export it again.", inner);

    /// <summary>Reads exactly this many bytes from a position, or says that the file is cut short.</summary>
    public static void ReadAt(Stream stream, string path, long position, byte[] buffer, int count)
    {
        try
        {
            if (stream.CanSeek)
                stream.Position = position;
            for (int done = 0, read; done < count; done += read)
            {
                if ((read = stream.Read(buffer, done, count - done)) == 0)
                    throw Malformed(path, "is cut short");
            }
        }
        catch (Exception failure) when (failure is InvalidDataException || InputFile.IsFileFailure(failure))
        {
            throw Malformed(path, $"cannot be read ({failure.Message.TrimEnd('.')})", failure);
        }
    }

    private static List<ElevationGrid> GridsIn(IReadOnlyList<string> paths, Notes notes)
    {
        var listings = paths.Select(path => (Path: path, Files: Listing(path))).ToList();
        List<string> files = [.. listings.SelectMany(listing => listing.Files)];
        var layers = CompanionLayers.BesideTheirHeights([.. files.Where(file => !CompanionLayers.IsOfProduct(file))]);
        if (layers.Count > 0)
            notes.Add($"Left out as named for something other than heights: {Names(layers)}.");
        layers.UnionWith(files.Where(CompanionLayers.IsOfProduct));

        List<ElevationGrid> grids = [];
        foreach (var (path, listed) in listings)
        {
            var wanted = listed.Where(file => !layers.Contains(file));
            var found = Directory.Exists(path) ? ReadFolder(wanted, notes) : [.. wanted.SelectMany(Read)];

            // A wildcard brings the layers and the side files along with the heights.
            if (found.Count == 0 && !listed.Any(layers.Contains) && !IsSideFile(path))
                throw NoTerrain(path);
            grids.AddRange(found);
        }

        if (grids.Count > 0)
            return grids;
        throw files.Find(layers.Contains) is { } layer ? CompanionLayers.Refusal(layer) : NoTerrain(paths[0]);
    }

    /// <summary>An ASCII grid is often the source, in a national projection, of a GeoTIFF beside it.</summary>
    private static List<ElevationGrid> ReadFolder(IEnumerable<string> files, Notes notes)
    {
        List<ElevationGrid> grids = [];
        List<(string File, EmcSiteException Refusal)> unplaced = [];
        foreach (string file in files)
        {
            try
            {
                grids.AddRange(Read(file));
            }
            catch (EmcSiteException refusal) when (refusal.Id == ErrorId.UnsupportedProjection && Ends(file, ".asc"))
            {
                unplaced.Add((file, refusal));
            }
        }

        if (unplaced.Count == 0)
            return grids;
        if (grids.Count == 0)
            throw unplaced[0].Refusal;
        notes.Add(
            $"Left out as not in degrees or UTM on WGS 84: {Names(unplaced.Select(one => one.File))}. "
                + "Give one alone to see how to convert it."
        );
        return grids;
    }

    private static string Names(IEnumerable<string> files) =>
        Phrases.Names(files.Select(file => Path.GetFileName(file)));

    private static bool Ends(string path, string ending) => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static bool IsSideFile(string path) => Ends(path, ".aux.xml") || Ends(path, ".msk") || Ends(path, ".prj");

    private static EmcSiteException NoTerrain(string path) =>
        Directory.Exists(path)
            ? new(ErrorId.TerrainMissing, $"The folder {path} holds no terrain. Put tiles in it: {Formats}.")
            : new(
                ErrorId.UnsupportedFormat,
                $"{path} is not a terrain file. Give {Formats}. Unpack other archives; "
                    + "gdal_translate makes a GeoTIFF of most other rasters."
            );

    private static List<string> Listing(string path)
    {
        if (Directory.Exists(path))
            return FilesIn(path);
        InputFile.Open(path).Dispose();
        return [path];
    }

    private static List<string> FilesIn(string folder)
    {
        try
        {
            var files = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Take(MaxFiles + 1).ToList();
            if (files.Count > MaxFiles)
                throw InputLimits.Exceeded(folder, "files", MaxFiles);

            // macOS leaves a ._ file of the same extension beside each one that it copies.
            files.RemoveAll(file => Path.GetFileName(file).StartsWith("._", StringComparison.Ordinal));
            files.Sort(StringComparer.Ordinal);
            return files;
        }
        catch (Exception failure) when (InputFile.IsFileFailure(failure))
        {
            throw new EmcSiteException(
                ErrorId.FileUnreadable,
                $"{folder} cannot be listed: {failure.Message} Check its permissions.",
                failure
            );
        }
    }

    private static IEnumerable<ElevationGrid> Read(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".dt0" or ".dt1" or ".dt2" => [DtedGrid.Open(path)],
            ".hgt" => [HgtGrid.Open(path)],
            ".zip" => HgtGrid.OpenZip(path),
            ".gz" when Ends(path, ".hgt.gz") => [HgtGrid.OpenGzip(path)],
            ".asc" when AsciiGrid.Open(path) is { } grid => [grid],
            ".tif" or ".tiff" => [GeoTiffGrid.Open(path)],
            _ => [],
        };
}
