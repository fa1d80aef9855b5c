using System.Reflection;
using EmcSite.Formats.Tables;
using EmcSite.Reports.Drawing;
using EmcSite.Sites;

namespace EmcSite.Reports.Html;

/// <summary>What the study was given: a table for each kind of input, with the values that each item has.</summary>
internal static class InputTables
{
    private const int PrintedSystems = 60;
    private const int PrintedItems = 12;
    private const double ListWidth = 130;

    private static readonly string[] UnlistedColumns =
    [
        nameof(RadioSystem.Name),
        nameof(RadioSystem.PowerDbm),
        nameof(RadioSystem.Warnings),
    ];

    public static Markup Draw(SiteStudy study) =>
        Markup.Join([
            Markup.Of(
                $"<h3>Systems</h3>{Inventory(study)}<div class='screen'>{Inputs("Every value of each system", Systems(study))}</div>"
            ),
            Inputs("Obstacles", Obstacles(study)),
            Inputs("Named places", Points(study)),
            Inputs("Measured isolations", Isolations(study)),
            Inputs("Where readings were taken", Readings(study)),
            Inputs("Uncertainty budget", Uncertainties(study)),
        ]);

    /// <summary>With their classes' values.</summary>
    private static Markup Inventory(SiteStudy study) =>
        new Table<RadioSystem>(study.Site.Systems.OrderByDescending(system => system.IsProposed))
        {
            Printed = PrintedSystems,
            Attributes = Markup.Of($"class='notes'"),
        }
            .Text("Name", system =>
                system.IsProposed ? Markup.Of($"{system.Name} {Words.Origin(isNew: true)}") : system.Name
            )
            .Text("Class", system => system.EquipmentClass)
            .Text("Sends, MHz", system => Svg.Fit(Invariant($"{system.TxFrequencyMHz}"), ListWidth))
            .Text("Receives, MHz", system => Svg.Fit(Invariant($"{system.RxFrequencyMHz}"), ListWidth))
            .Number("W", system => system.PowerW, "#,0.###")
            .Number("dBi", system => system.Power.GainDbi)
            .Number("East, m", system => study.Site.Frame.ToPlan(system.Place)?.EastM)
            .Number("North, m", system => study.Site.Frame.ToPlan(system.Place)?.NorthM)
            .Number("Up, m", system => system.HeightM)
            .Number("Bearing, °", system => system.AzimuthDeg, "0")
            .Draw();

    private static IEnumerable<Item> Systems(SiteStudy study)
    {
        var columns = CsvOutput.Properties(typeof(RadioSystem));
        var listed = columns.Where(column => !UnlistedColumns.Contains(column.Name)).ToList();
        foreach (var system in study.Systems)
            yield return new Item(system.Name, [.. listed.Select(column => (column.Name, ValueOf(system, column)))]);
    }

    /// <summary>Null for a value that says nothing. A file is named without its folder.</summary>
    private static object? ValueOf(RadioSystem system, PropertyInfo column) =>
        column.GetValue(system) switch
        {
            false when column.Name == nameof(RadioSystem.Rotating) => null,
            0 => null,
            string path when Rows.Column.NamesFile(column.Name) => Path.GetFileName(path),
            var value => value,
        };

    private static IEnumerable<Item> Obstacles(SiteStudy study) =>
        study.Options.Shadowing.Obstacles.Select(obstacle => new Item(
            obstacle.Name,
            [
                ("Status", obstacle.Status),
                ("Kind", obstacle.Kind),
                .. Of(obstacle.Place),
                ("WidthM", obstacle.WidthM),
                ("LengthM", obstacle.LengthM),
                ("AzimuthDeg", obstacle.AzimuthDeg),
                ("Footprint", obstacle.Footprint is { } outline ? Phrases.Count(outline.Sides.Length, "corner") : null),
                ("CrossSectionM2", obstacle.CrossSectionM2),
                ("RotorDiameterM", obstacle.RotorDiameterM),
                ("RoofAccess", obstacle.RoofAccess),
                ("FloorAccess", obstacle.FloorAccess),
                ("RoofLossDb", obstacle.RoofLossDb),
                ("WallLossDb", obstacle.WallLossDb),
            ]
        ));

    private static IEnumerable<Item> Points(SiteStudy study) =>
        study.Options.Points.Select(point => new Item(
            point.Name,
            [
                .. Of(point.Place),
                ("FloorHeightM", point.Place.HeightM is null ? point.FloorHeightM : null),
                ("Access", point.Access),
                ("Hazard", point.GivenHazard),
                ("Limits", point.Limits?.Source),
            ]
        ));

    private static IEnumerable<Item> Isolations(SiteStudy study) =>
        study.Options.Interference.Isolations.Select(row => new Item(
            $"{row.First} ↔ {row.Second}",
            [
                ("IsolationDb", row.Sweep is null ? row.IsolationDb : null),
                ("FrequencyMHz", row.FrequencyMHz),
                ("IsolationPath", Path.GetFileName(row.Path)),
            ]
        ));

    private static IEnumerable<Item> Readings(SiteStudy study) =>
        study.Options.Survey.Select(row => new Item(
            row.Point.Name,
            [
                .. Of(row.Point.Place),
                ("Source", row.Source),
                ("DistanceM", row.DistanceM),
                ("OffAxisDeg", row.Point.IsLocated ? null : row.OffAxisDeg),
                ("FrequencyMHz", row.FrequencyMHz),
            ]
        ));

    private static IEnumerable<Item> Uncertainties(SiteStudy study) =>
        study.Options.Uncertainty.Select(term => new Item(
            "Standard uncertainty",
            [
                term.IsDecibels ? ("dB", term.Standard) : ("%", 100 * term.Standard),
                ("DegreesOfFreedom", Known(term.DegreesOfFreedom)),
            ]
        ));

    private static (string, object?)[] Of(Place place) =>
        [
            ("Latitude", place.Latitude),
            ("Longitude", place.Longitude),
            ("EastM", place.EastM),
            ("NorthM", place.NorthM),
            ("HeightM", place.HeightM),
            ("GroundElevationM", place.GroundElevationM),
        ];

    private static Markup Inputs(string title, IEnumerable<Item> items)
    {
        var rows = items.Select(Row).ToList();
        if (rows.Count == 0)
            return new Markup();
        return Markup.Of(
            $"<h3>{title}</h3><div class='{Words.ScrollStyle(rows.Count)}'>",
            $"<table class='inputs'>{Markup.Join(rows)}</table></div>{Words.Unprinted(PrintedItems, rows.Count, "rows")}"
        );
    }

    private static Markup Row(Item item, int index)
    {
        var html = Markup.Of($"\n<tr {Words.OnScreen(index >= PrintedItems)}><th>{item.Name}</th><td>");
        foreach (var (name, value) in item.Values)
        {
            if (value is null)
                continue;
            object shown = value is double number ? Words.Number(number, "0.#########") : value;
            html.Add($"<span><i>{name}</i> {shown}</span> ");
        }

        return html.Add($"</td></tr>");
    }

    private sealed record Item(string Name, (string Name, object? Value)[] Values);
}
