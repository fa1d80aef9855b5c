using System.Globalization;
using EmcSite.Formats.Files;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace EmcSite.Formats.Projects;

/// <summary>The frame of a project's file: what it says that it is, and how it is laid out.</summary>
internal static class ProjectJson
{
    public const string Extension = ".emcsite";
    public const int Version = 1;
    private const string Format = "EmcSite project";
    private const int MostDepth = 16;

    public static bool Fits(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    public static JObject Start() => new() { ["Format"] = Format, ["Version"] = Version };

    public static JObject Load(string path)
    {
        string text = InputFile.ReadText(path, []);
        JObject root;
        try
        {
            using var reader = NewReader(text);
            var settings = new JsonLoadSettings { DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error };
            root = JObject.Load(reader, settings);
            if (reader.Read())
                throw Malformed(path, "has more after its end");
        }
        catch (JsonReaderException failure)
        {
            bool isCutShort = failure.LineNumber >= text.TrimEnd().Count(c => c == '\n') + 1;
            if (!text.TrimStart().StartsWith("{", StringComparison.Ordinal) && text.Trim().Length > 0)
                throw NoProject(path);
            throw Malformed(
                path,
                isCutShort || text.Trim().Length == 0
                    ? "is cut short"
                    : Invariant($"is damaged at line {failure.LineNumber}")
            );
        }

        if (root["Format"] is not JValue { Value: Format })
            throw NoProject(path);
        if (root["Version"] is not JValue number || Value(number) is not (double version and >= 1))
            throw Malformed(path, "has no number for its Version");
        if (version <= Version)
            return root;
        throw new EmcSiteException(
            ErrorId.UnsupportedFormat,
            Invariant($"{path} is a project of version {version}, not {Version}. Install a later EmcSite.")
        );
    }

    public static JsonTextReader NewReader(string text) =>
        new(new StringReader(text))
        {
            DateParseHandling = DateParseHandling.None,
            MaxDepth = MostDepth,
            Culture = CultureInfo.InvariantCulture,
        };

    /// <summary>A value a line, and the same line ends on every system, so that it diffs well.</summary>
    public static void Write(TextWriter text, JObject root)
    {
        text.NewLine = "\n";
        var writer = new JsonTextWriter(text) { Formatting = Formatting.Indented };
        root.WriteTo(writer);
        writer.Flush();
        text.WriteLine();
    }

    /// <summary>A list that stays on one line, as a row of a table does.</summary>
    public static JRaw Line(IEnumerable<JToken> cells) =>
        new($"[{string.Join(", ", cells.Select(cell => cell.ToString(Formatting.None)))}]");

    /// <summary>A whole number has no ".0".</summary>
    public static JValue Number(double value) =>
        Math.Abs(value) < 1e15 && value == Math.Floor(value) ? new JValue((long)value) : new JValue(value);

    public static JValue Cell(object? cell) =>
        cell switch
        {
            null => JValue.CreateNull(),
            bool flag => new JValue(flag),
            double or int or long or decimal => Number(Convert.ToDouble(cell, CultureInfo.InvariantCulture)),
            _ => new JValue(Quantities.CellText.Of(cell)),
        };

    /// <summary>A number, a text, a flag or null.</summary>
    public static object? Value(JToken token) =>
        token switch
        {
            JValue { Value: long whole } => (double)whole,
            JValue { Value: null or double or string or bool } plain => plain.Value,
            _ => throw Misplaced(token, "a number or a text"),
        };

    public static string Text(JToken token) =>
        token is JValue { Value: string text } ? text : throw Misplaced(token, "a text");

    /// <summary>The text of a member that must be there.</summary>
    public static string Text(JObject parent, string name) =>
        Text(parent[name] ?? throw Misplaced(parent, $"complete: it has no {name}"));

    /// <summary>Empty where it is left out.</summary>
    public static JArray List(JToken? token) =>
        token is null ? [] : token as JArray ?? throw Misplaced(token, "a list");

    public static List<string> Texts(JToken? token) => [.. List(token).Select(Text)];

    /// <summary>Empty where it is left out.</summary>
    /// <param name="known">Its only members, if any are given: a misspelt one must not be passed over.</param>
    public static JObject Members(JToken? token, params string[] known)
    {
        var members = token is null ? [] : token as JObject ?? throw Misplaced(token, "a list of names and values");
        if (known.Length > 0 && members.Properties().FirstOrDefault(one => !known.Contains(one.Name)) is { } unknown)
            throw Misplaced(unknown, $"one of {string.Join(", ", known)}");
        return members;
    }

    public static EmcSiteException Misplaced(JToken token, string expected)
    {
        string what = token.Path.Length > 0 ? token.Path : "The project";
        string cause = Invariant($"{what}, on line {((IJsonLineInfo)token).LineNumber}, is not {expected}.");
        return new EmcSiteException(ErrorId.MalformedFile, $"{cause} Correct it, or export the project again.");
    }

    private static EmcSiteException Malformed(string path, string cause) =>
        new(ErrorId.MalformedFile, $"{path} {cause}. Restore it from a copy, or export the project again.");

    private static EmcSiteException NoProject(string path) =>
        new(ErrorId.UnsupportedFormat, $"{path} is not a project. Give a file that Export-SiteProject wrote.");
}
