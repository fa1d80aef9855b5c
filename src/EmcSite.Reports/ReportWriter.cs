using EmcSite.Formats.Files;
using EmcSite.Formats.Studies;
using EmcSite.Reports.Drawing;
using EmcSite.Reports.Figures;
using EmcSite.Reports.Html;

namespace EmcSite.Reports;

/// <summary>Chooses what to write from the results and the file's extension.</summary>
internal static class ReportWriter
{
    public static readonly string[] Extensions = [".html", ".geojson", ".kml", ".json", ".csv", ".svg", ".xlsx"];

    /// <summary>The extension as <see cref="Extensions"/> has it; throws for any other.</summary>
    public static string FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".htm" => ".html",
            var known when Extensions.Contains(known) => known,
            _ => throw new EmcSiteException(
                ErrorId.UnsupportedFormat,
                $"{Path.GetFileName(path)} has no known format. End it with one of: {string.Join(", ", Extensions)}."
            ),
        };

    /// <summary>
    /// Throws at once for results that do not fit the format, and leaves the drawing until it is asked for.
    /// </summary>
    public static Action<Stream> For(IReadOnlyList<object> items, string format, ReportOptions options, Work work)
    {
        if (
            format == ".html"
            && All<StudyChange>(items) is [var first, ..] changes
            && changes.TrueForAll(one => one.Studies == first.Studies)
        )
            return For([first.Studies.After], format, options with { Comparison = first.Studies }, work);
        if (format == ".xlsx" && items is [SiteStudy study])
            return stream => StudyWorkbook.Write(stream, study);
        return OutputFile.AsUtf8(ForText(items, format, options, work), byteOrderMark: format == ".csv");
    }

    private static Action<TextWriter> ForText(
        IReadOnlyList<object> items,
        string format,
        ReportOptions options,
        Work work
    )
    {
        if (items.Count == 0)
        {
            throw new EmcSiteException(
                ErrorId.MissingValue,
                "There is nothing to export. Pipe in a study, or a map, profile, coverage or field."
            );
        }

        var study = items.Count == 1 ? items[0] as SiteStudy : null;
        string name = study?.Name ?? "EmcSite";
        switch (format)
        {
            case ".html" when study is not null:
                return writer =>
                    writer.Write(NameIsolator.Apply(HtmlReport.Draw(study, options, work), NamesIn(study)));
            case ".json" when study is not null:
                return writer => StudyJson.Write(writer, study);
            case ".csv" when study is not null:
                return writer => StudyCsv.Write(writer, study, options.Culture);
            case ".geojson" when Features(items) is { } features:
                return writer => GeoJsonOutput.Write(writer, name, features);
            case ".kml" when Features(items) is { } features:
                return writer => KmlOutput.Write(writer, name, features);
            case ".svg" when SheetOf(items, options) is { } sheet:
                return writer => writer.Write(NameIsolator.Apply(sheet.Draw(), items.SelectMany(NamesIn)));
            default:
                throw Unfit(items, format);
        }
    }

    private static EmcSiteException Unfit(IReadOnlyList<object> items, string format)
    {
        string types = Phrases.Names(items.Select(item => item.GetType().Name));
        return new EmcSiteException(
            ErrorId.UnsupportedFormat,
            $"{Phrases.Count(items.Count, "object")} of type {types} cannot be written as {format}. "
                + "One study goes to any format; an exposure map or radar coverage to .svg, .geojson or .kml; "
                + "a terrain profile, horizon, propagation field or search for places to .svg; "
                + "a comparison to .html. For other results use Export-Csv."
        );
    }

    private static IEnumerable<string> NamesIn(object item) =>
        item switch
        {
            SiteStudy study =>
            [
                study.Name,
                study.Standard,
                .. NamesIn(study.ExposureMap),
                .. study.Site.Antennas.Select(antenna => antenna.Name),
                .. study.Options.Shadowing.Obstacles.Select(obstacle => obstacle.Name),
                .. study.Options.Survey.Select(row => row.Point.Name),
            ],
            ExposureMap map =>
            [
                .. map.Study.Site.Systems.Select(system => system.Name),
                .. map.Points.Select(point => point.Name),
            ],
            PlacementMap map => NamesIn(map.Reference),
            SiteLocation place => NamesIn(place.GetMap()),
            RadarCoverage coverage => [coverage.Radar],
            RadarScreening row => [row.Radar, row.ScreenedBy],
            _ => [],
        };

    private static List<MapFeature>? Features(IReadOnlyList<object> items) =>
        items switch
        {
            [SiteStudy study] => MapFeatures.Of(study),
            [ExposureMap map] => MapFeatures.Of(map),
            _ => All<RadarCoverage>(items) is { } coverages ? MapFeatures.Of(coverages) : null,
        };

    private static Sheet? SheetOf(IReadOnlyList<object> items, ReportOptions options)
    {
        if (items is [SiteStudy study])
            return new Sheet(() => [SitePlan.Of(study, options.Underlay).Draw()], [study.ExposureMap.Warnings]);
        var searches = All<PlacementMap>(items)
            ?? All<SiteLocation>(items)?.Select(place => place.GetMap()).Distinct().ToList();
        if (searches is not null)
            return new Sheet(
                () => searches.Select(map => PlacementFigure.Draw(map, options.Underlay)),
                searches.Select(map => map.Summary)
            );
        if (All<ExposureMap>(items) is { } maps)
            return new Sheet(() => maps.Select(ExposureFigures.Map), maps.Select(map => map.Warnings));
        if (All<RadarCoverage>(items) is { } coverages)
        {
            var figures = coverages.Select(coverage => RadarFigures.Coverage(coverage));
            return new Sheet(() => figures, coverages.Select(coverage => coverage.Warnings));
        }

        if (All<RadarScreening>(items) is { } rows)
        {
            var figures = rows.GroupBy(row => row.Radar).Select(radar => RadarFigures.Screening([.. radar]));
            return new Sheet(() => figures, rows.Select(row => row.Warnings));
        }

        if (All<TerrainPoint>(items) is { } points)
        {
            var profile = RadarFigures.Profile(points);
            return new Sheet(() => [profile], [points[0].Warnings]);
        }

        if (All<PropagationField>(items) is { } fields)
        {
            var figures = fields.Select(field => FieldFigures.Draw(field));
            return new Sheet(() => figures, fields.Select(field => field.Warnings));
        }

        if (All<ShadowField>(items) is { } shadows)
            return new Sheet(() => shadows.SelectMany(FieldFigures.Draw), shadows.Select(shadow => shadow.Warnings));
        return null;
    }

    private static List<T>? All<T>(IReadOnlyList<object> items) =>
        items.All(item => item is T) ? [.. items.Cast<T>()] : null;

    /// <summary>The figures of an .svg file, and the warnings that go under them.</summary>
    private sealed record Sheet(Func<IEnumerable<Figure>> Figures, IEnumerable<string> Warnings)
    {
        public string Draw() => Figure.Stack([.. Figures()]).Standalone(string.Join(" ", Warnings.Distinct()));
    }
}
