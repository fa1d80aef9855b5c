using System.Security.Cryptography;
using EmcSite.Formats.Files;
using EmcSite.Formats.Terrain;
using Newtonsoft.Json.Linq;

namespace EmcSite.Formats.Projects;

/// <summary>Terrain is too large to carry, so a project holds the way to it and the SHA-256 of each file.</summary>
internal static class ProjectTerrain
{
    private const string Cure = "Give its place with Import-SiteProject -TerrainPath.";

    public static JObject ToJson(IReadOnlyList<string> paths, string project, DateTime readAtUtc, Work work)
    {
        var files = TerrainFiles.All(paths);
        files.ForEach(file => PackedFiles.CheckUnchanged(file, readAtUtc));
        return new JObject
        {
            ["Paths"] = new JArray(paths.Select(path => Relative(Path.GetDirectoryName(project), path))),
            ["Sha256"] = new JArray(Checksums(files, work)),
        };
    }

    /// <summary>The whole paths, once their files are found to be the same.</summary>
    public static List<string> Read(JToken? token, string project, ProjectReadOptions options, Notes warnings)
    {
        var terrain = ProjectJson.Members(token, "Paths", "Sha256");
        var stored = ProjectJson.Texts(terrain["Paths"]);
        List<string> paths = [.. options.TerrainPath ?? stored.Select(path => Whole(project, path))];
        if (paths.Find(path => !File.Exists(path) && !Directory.Exists(path)) is { } missing)
            throw new EmcSiteException(ErrorId.TerrainMissing, $"Its terrain {missing} is missing. {Cure}");

        var expected = ProjectJson.Texts(terrain["Sha256"]);
        string[] found = Checksums(TerrainFiles.All(paths), options.Work);
        List<string> differing = [.. expected.Except(found).Concat(found.Except(expected)).Select(NameIn).Distinct()];
        if (differing.Count == 0)
            return paths;
        string change =
            $"terrain is not what the project was saved with: {Phrases.Names(differing)} changed, came or went.";
        if (!options.TakesChangedTerrain)
            throw new EmcSiteException(
                ErrorId.ChecksumMismatch,
                $"Its {change} Restore it, or take it as it is with Import-SiteProject -Force."
            );
        warnings.Add($"The {change}");
        return paths;
    }

    private static string Whole(string project, string path)
    {
        try
        {
            return Path.GetFullPath(Path.Combine(Path.GetDirectoryName(project), path));
        }
        catch (Exception failure) when (InputFile.IsFileFailure(failure))
        {
            throw new EmcSiteException(ErrorId.TerrainMissing, $"'{path}' is no path to its terrain here. {Cure}");
        }
    }

    /// <summary>Each as sha256sum prints it.</summary>
    private static string[] Checksums(List<string> files, Work work)
    {
        var lines = new string[files.Count];
        work.For(files.Count, i =>
        {
            using var sha = SHA256.Create();
            using var stream = InputFile.Open(files[i]);
            string hash = string.Concat(sha.ComputeHash(stream).Select(part => Invariant($"{part:x2}")));
            lines[i] = $"{hash}  {Path.GetFileName(files[i])}";
        });
        return lines;
    }

    private static string NameIn(string line) => line.Substring(line.IndexOf(' ') + 1).Trim();

    /// <summary>On another drive it stays whole.</summary>
    private static string Relative(string folder, string path)
    {
        if (!Path.GetPathRoot(folder).Equals(Path.GetPathRoot(path), StringComparison.OrdinalIgnoreCase))
            return path;
        char[] separators = [Path.DirectorySeparatorChar];
        string[] from = folder.Split(separators, StringSplitOptions.RemoveEmptyEntries);
        string[] to = path.Split(separators, StringSplitOptions.RemoveEmptyEntries);
        int shared = from.Zip(to, string.Equals).TakeWhile(isSame => isSame).Count();
        return string.Join("/", from.Skip(shared).Select(_ => "..").Concat(to.Skip(shared)).DefaultIfEmpty("."));
    }
}
