using System.Text;
using System.Text.RegularExpressions;
using EmcSite.Formats.Files;
using Newtonsoft.Json.Linq;

namespace EmcSite.Formats.Projects;

/// <summary>
/// The patterns, filters, classes and limits that a project carries. They are read as if the project were their folder:
/// site.emcsite/panel.msi. So a system keeps its files in a job or an exported inventory, and nothing is unpacked.
/// </summary>
/// <param name="readAtUtc">When the study had read them.</param>
internal sealed class PackedFiles(DateTime readAtUtc)
{
    // File systems keep times as coarsely as this.
    private static readonly TimeSpan Slack = TimeSpan.FromSeconds(2);
    private static readonly Regex Sheet = new(@"(?<=\.xls[xmb]?)#[^/\\]+$", RegexOptions.IgnoreCase);
    private static readonly Regex Inside = new(@"^(?<project>.+\.emcsite)[/\\](?<name>.+)$", RegexOptions.IgnoreCase);
    private static readonly UTF8Encoding Strict = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );
    private static readonly string[] SplatEndings = [".az", ".el", ".AZ", ".EL"];

    // A project's rows name many files, one after the other.
    private static Opened? _last;

    private readonly Dictionary<string, string> _names = [];
    private readonly SortedDictionary<string, JToken> _contents = new(StringComparer.Ordinal);

    /// <summary>The content of a file in a project; null for a path that leads into none.</summary>
    public static byte[]? Read(string path)
    {
        if (Locate(path) is not var (project, name))
            return null;
        return FilesOf(project)[name] is { } content
            ? Unpack(content)
            : throw new EmcSiteException(
                ErrorId.FileNotFound,
                $"{project} holds no file {name}. Export the project again."
            );
    }

    public static bool Exists(string path) =>
        Locate(path) is var (project, name) ? FilesOf(project)[name] is not null : File.Exists(path);

    public static void CheckUnchanged(string path, DateTime readAtUtc)
    {
        // A time in the future is that of another machine's clock.
        var writtenUtc = File.GetLastWriteTimeUtc(path);
        if (writtenUtc > readAtUtc + Slack && writtenUtc < DateTime.UtcNow + Slack)
            throw new EmcSiteException(
                ErrorId.ChecksumMismatch,
                $"{path} has changed since the study read it. Run the study again, and save that."
            );
    }

    /// <summary>Takes the file in, and gives the name by which the project knows it.</summary>
    public string Add(string path)
    {
        string sheet = Exists(path) ? "" : Sheet.Match(path).Value;
        string file = path.Substring(0, path.Length - sheet.Length);
        if (_names.TryGetValue(file, out string? known))
            return known + sheet;

        // The two cuts of a SPLAT! pattern find each other by their names.
        bool isSplat = SplatEndings.Contains(Path.GetExtension(file));
        var others = isSplat ? SplatEndings.Select(ending => Path.ChangeExtension(file, ending)).Where(Exists) : [];
        List<string> together = [.. others.Prepend(file).Distinct(StringComparer.OrdinalIgnoreCase)];
        string folder = FreeFolder(Path.GetFileNameWithoutExtension(file), Path.GetExtension(file), isSplat);
        foreach (string one in together)
        {
            if (Locate(one) is null)
                CheckUnchanged(one, readAtUtc);
            _names[one] = folder + Path.GetFileName(one);
            _contents[_names[one]] = Pack(InputFile.ReadBytes(one));
        }

        return _names[file] + sheet;
    }

    public JObject ToJson() => new(_contents.Select(file => new JProperty(file.Key, file.Value)));

    private string FreeFolder(string stem, string ending, bool isSplat)
    {
        string[] endings = isSplat ? SplatEndings : [ending];
        bool IsFree(string folder) =>
            !endings.Any(one => _contents.Keys.Contains(folder + stem + one, StringComparer.OrdinalIgnoreCase));
        return Enumerable
            .Range(2, int.MaxValue - 2)
            .Select(number => Invariant($"{number}/"))
            .Prepend("")
            .First(IsFree);
    }

    private static (string Project, string Name)? Locate(string path)
    {
        var parts = Inside.Match(path);
        string project = parts.Groups["project"].Value;
        return parts.Success && File.Exists(project) ? (project, parts.Groups["name"].Value.Replace('\\', '/')) : null;
    }

    private static JObject FilesOf(string project)
    {
        var file = new FileInfo(project);
        var stamp = (project, file.LastWriteTimeUtc, file.Length);
        var opened = _last;
        if (opened is null || opened.Stamp != stamp)
            _last = opened = new Opened(stamp, ProjectJson.Members(ProjectJson.Load(project)["Files"]));
        return opened.Files;
    }

    /// <summary>Text as its lines, and anything else in Base64.</summary>
    private static JToken Pack(byte[] bytes)
    {
        try
        {
            string text = Strict.GetString(bytes);
            if (!text.Contains('\0'))
                return new JArray(text.Replace("\r\n", "\n").Split('\n'));
        }
        catch (DecoderFallbackException)
        {
            // Another encoding, or no text at all.
        }

        return Convert.ToBase64String(bytes);
    }

    private static byte[] Unpack(JToken content)
    {
        try
        {
            return content is JArray
                ? Encoding.UTF8.GetBytes(string.Join("\n", ProjectJson.Texts(content)))
                : Convert.FromBase64String(ProjectJson.Text(content));
        }
        catch (FormatException)
        {
            throw ProjectJson.Misplaced(content, "Base64");
        }
    }

    private sealed record Opened((string, DateTime, long) Stamp, JObject Files);
}
