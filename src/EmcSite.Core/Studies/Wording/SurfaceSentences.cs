using EmcSite.Exposure.Surfaces;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Wording;

/// <summary>Zones on roofs and floors, in plain words.</summary>
internal static class SurfaceSentences
{
    /// <summary>With no full stop.</summary>
    public static string Level(Surface surface, double ratio, string limit, double heightM)
    {
        string level = Invariant($"at up to {Phrases.RoundUp(100 * ratio, 0):N0} % of the {limit} limit");
        return surface.Part == SurfacePart.Roof
            ? $"The roof of {surface.Building.Name} is {level}"
            : Invariant($"The floors of {surface.Building.Name} are {level}, {heightM:0.#} m up");
    }

    public static string Tell(ZoneOnBuilding zone)
    {
        var place = zone.Place;
        string level = LevelOf(zone);
        if (!zone.Counts)
            return $"{level}.";
        if (place.Access is null)
            return $"{level}. Keep people from there, or say who may be there in {SurfaceNotes.AccessColumn(place.Surface)}.";
        return place.Part == SurfacePart.Roof
            ? $"{level}. {string.Join(" ", place.Precautions)}"
            : $"{level}: for trained staff only.";
    }

    private static string LevelOf(ZoneOnBuilding zone)
    {
        var place = zone.Place;
        if (place is { Access: PlaceAccess.Occupational, OccupationalRatio: > 1 and var ofStaff })
            return Level(place.Surface, ofStaff, "occupational", place.HeightM);
        if (place.PublicRatio is > 1 and var ofPublic)
            return Level(place.Surface, ofPublic, "public", place.HeightM);
        string antennas = Phrases.Names(zone.Sources.Select(source => source.Name));
        return $"The reactive near field of {antennas}, which cannot be predicted, reaches {place.Name}";
    }
}
