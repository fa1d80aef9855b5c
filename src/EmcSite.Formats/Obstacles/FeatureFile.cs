using EmcSite.Formats.Files;
using EmcSite.Formats.Tables;
using EmcSite.Rows;
using Nts = NetTopologySuite.Geometries;

namespace EmcSite.Formats.Obstacles;

/// <summary>One thing on a map. Its geometry is read when it is asked for, so that a bad one spoils no other.</summary>
internal sealed record Feature(List<(string Header, object? Cell)> Properties, Func<Nts.Geometry?> ReadGeometry);

/// <summary>Reads GeoJSON and KML as a table: a row for each feature, and a column for each property.</summary>
internal static class FeatureFile
{
    public static bool Is<T>(string path, TableKind<T> kind) =>
        Extension(path) is ".geojson" or ".json" or ".kml" or ".kmz" && kind.Columns.Contains(ObstacleTable.Footprint);

    /// <summary>Throws when the file as a whole cannot be read.</summary>
    public static TableContent<T> Read<T>(string path, TableKind<T> kind, TableOptions options)
    {
        string name = Path.GetFileName(path);
        var content = new TableContent<T>();
        var features = Extension(path) switch
        {
            ".kmz" => KmlFeatures.ReadZipped(InputFile.ReadBytes(path), name),
            ".kml" => KmlFeatures.Read(InputFile.ReadText(path, content.Warnings), name),
            _ => GeoJsonFeatures.Read(InputFile.ReadText(path, content.Warnings), name),
        };

        var table = new ObjectTable<T>(name, Path.GetDirectoryName(path), kind, options);
        for (int i = 0; i < features.Count; i++)
        {
            options.Work.Cancellation.ThrowIfCancellationRequested();
            try
            {
                var cells = Cells(features[i]);
                table.Add(i + 1, [.. cells.Select(cell => cell.Header)], [.. cells.Select(cell => cell.Cell)]);
            }
            catch (Exception failure) when (ShapeReader.IsUnreadable(failure))
            {
                content.Faults.Add(Unreadable(Invariant($"{name}, row {i + 1}"), features[i], failure));
            }
        }

        table.ReadInto(content);
        int unstated = features.Count(feature => Property(feature, ObstacleTable.Status.Name) is null);
        if (unstated > 0 && kind.Columns.Contains(ObstacleTable.Status))
            content.Warnings.Add(
                $"{name}: {Phrases.Count(unstated, "feature")} without a Status will count as Proposed. "
                    + "Give what stands already the Status Existing."
            );
        return content;
    }

    public static EmcSiteException Malformed(string name, string format, string why) =>
        new(ErrorId.MalformedFile, $"{name} is not {format}: {why.TrimEnd('.')}. Export it again.");

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>The geometry comes first, so that no property of the same name takes its place.</summary>
    private static List<(string Header, object? Cell)> Cells(Feature feature)
    {
        string? text = feature.ReadGeometry() is { } shape ? Invariant($"SRID={ShapeReader.Wgs84};{shape}") : null;
        return [(ObstacleTable.Footprint.Name, text), .. feature.Properties];
    }

    private static object? Property(Feature feature, string header) =>
        feature.Properties.Find(property => Layout.IsSame(header, property.Header) && !Row.IsEmpty(property.Cell)).Cell;

    private static EmcSiteException Unreadable(string where, Feature feature, Exception failure) =>
        new(
            ErrorId.InvalidFootprint,
            Invariant($"{where}: The footprint of {Property(feature, "Name") ?? "this feature"} cannot be read: ")
                + $"{failure.Message.TrimEnd('.')}. Draw it again as a closed polygon."
        );
}
