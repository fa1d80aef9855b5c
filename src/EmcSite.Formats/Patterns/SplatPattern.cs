using EmcSite.Antennas;

namespace EmcSite.Formats.Patterns;

/// <summary>
/// SPLAT!: field ratios in an .az and an .el file of one name. The first line of one is a clockwise rotation, and of
/// the other a downtilt and its azimuth. Elevation is positive down.
/// </summary>
internal static class SplatPattern
{
    public static bool Fits(string path) => Ends(path, ".az") || Ends(path, ".el");

    public static PatternDraft Read(PatternText given, Notes warnings)
    {
        var draft = new PatternDraft(given.Path, PatternFormat.Splat, warnings);
        if (Open(given, ".az") is { } azimuths)
        {
            var first = First(azimuths);
            double turnDeg = first.Words is [var word]
                ? first.Angle(word)
                : throw first.Fault("The first line must hold the pattern's rotation alone. Add a line with 0.");
            draft.AddCut(Cut(azimuths, "horizontal", 1).Turned(turnDeg), isVertical: false);
        }

        if (Open(given, ".el") is { } elevations)
        {
            var first = First(elevations);
            var (tilt, toward) = first.Pair(first.Words);
            draft.Tilt = (first.Angle(tilt), first.Angle(toward));
            if (Math.Abs(draft.Tilt.DowntiltDeg) > 90)
                throw first.Fault(
                    $"A tilt of {tilt}° is not between −90° and 90°. Correct it.",
                    ErrorId.ValueOutOfRange
                );
            draft.AddCut(Cut(elevations, "vertical", -1), isVertical: true);
        }

        return draft;
    }

    private static bool Ends(string path, string ending) => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static PatternText? Open(PatternText given, string ending)
    {
        if (Ends(given.Path, ending))
            return given;
        foreach (string spelling in new[] { ending, ending.ToUpperInvariant() })
        {
            string path = Path.ChangeExtension(given.Path, spelling);
            if (Projects.PackedFiles.Exists(path))
                return PatternText.Read(path, given.Warnings);
        }

        return null;
    }

    private static PatternLine First(PatternText text) =>
        text.Lines.FirstOrDefault() ?? throw text.Fault("The file is empty. Get the whole file.");

    private static PatternCut Cut(PatternText text, string plane, int sign)
    {
        List<(double AngleDeg, double LossDb)> points = [];
        foreach (var line in text.Lines.Skip(1))
        {
            var (angle, field) = line.Pair(line.Words);
            points.Add((sign * line.Angle(angle), line.FieldLossDb(field)));
        }

        return text.Cut(text.Lines[0], plane, null, points);
    }
}
