using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Limits;
using EmcSite.Quantities;
using EmcSite.Rows;
using EmcSite.Sites;

namespace EmcSite.Exposure;

/// <summary>A named place. With a height it is a point; without one, someone standing on its floor.</summary>
internal sealed record ExposurePoint(string Name, Place Place)
{
    private static readonly Column NameColumn = new("Name", "point|place|location|label|id");
    private static readonly Column Floor = new("FloorHeightM", Measures.HeightM, "floor height|roof height")
    {
        Doubt = AssumedUnit.Height,
        Lookalikes = ["floor", "storey", "story"],
        LookalikeAdvice = "A storey is no height: give FloorHeightM, in metres above the ground.",
    };

    private static readonly Column AccessColumn = new("Access");
    private static readonly Choices<PlaceAccess> Accesses = new(
        (PlaceAccess.Public, "general|uncontrolled|anyone"),
        (PlaceAccess.Occupational, "workers|staff|controlled|restricted")
    );

    public static IReadOnlyList<Column> Columns { get; } = [NameColumn, .. PlaceColumns.All, Floor, AccessColumn];

    public static TableKind<ExposurePoint> Table { get; } =
        new("a list of points", Columns, ReadLocated) { Keys = PlaceColumns.Keys, Watched = InputKinds.Position };

    public double FloorHeightM { get; init; }

    public PlaceAccess Access => GivenAccess ?? PlaceAccess.Public;

    public PlaceAccess? GivenAccess { get; init; }

    public Hazard Hazard => GivenHazard ?? Hazard.People;

    public Hazard? GivenHazard { get; init; }

    /// <summary>Its own table, which holds beside the study's.</summary>
    public LimitTable? Limits { get; init; }

    /// <summary>The building that it is in, where that takes anything off.</summary>
    public Enclosure? Enclosure { get; init; }

    /// <summary>What was assumed while reading it.</summary>
    public string Warnings { get; init; } = "";

    public AssumedUnit Assumed { get; init; }

    public bool IsLocated => Place.Geo is not null || Place.Plan is not null;

    public static ExposurePoint Read(Row row)
    {
        if (row.Has(Floor) && row.Has(PlaceColumns.Height))
            throw row.Fault(
                ErrorId.ConflictingValues,
                Floor,
                "HeightM is given too. Give HeightM for a point above the ground, or FloorHeightM for someone standing."
            );
        string name = row.Text(NameColumn) ?? Invariant($"Point {row.Position}");
        return new ExposurePoint(name, PlaceColumns.Read(row))
        {
            FloorHeightM = row.Number(Floor) ?? Defaults.Exposure.FloorHeightM.Value,
            GivenAccess = row.Choice(AccessColumn, Accesses),
            Assumed = row.Assumed,
            Warnings = row.Warnings,
        };
    }

    private static ExposurePoint ReadLocated(Row row)
    {
        var point = Read(row);
        if (!point.IsLocated)
            throw row.Fault(
                ErrorId.MissingValue,
                "The point has no position. Give Latitude and Longitude, or EastM and NorthM."
            );
        return point;
    }
}
