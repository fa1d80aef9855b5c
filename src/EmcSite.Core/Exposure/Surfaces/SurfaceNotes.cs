using EmcSite.Exposure.Fields;

namespace EmcSite.Exposure.Surfaces;

/// <summary>What is assumed of a roof or of floors, and what a roof needs, in words.</summary>
internal static class SurfaceNotes
{
    public static string AccessColumn(Surface surface) =>
        surface.Part == SurfacePart.Roof ? "RoofAccess" : "FloorAccess";

    public static Notes Of(Surface surface)
    {
        var building = surface.Building;
        Notes notes = [];
        if (surface.Access is null)
            notes.Add($"{building.Name} has no {AccessColumn(surface)}, so anyone may be there.");
        if (surface.Part == SurfacePart.Floors && building.RoofLossDb is null)
            notes.Add($"{building.Name} has no RoofLossDb, so its roof takes nothing off.");
        if (surface.Part == SurfacePart.Floors && building.WallLossDb is null)
            notes.Add($"{building.Name} has no WallLossDb, so its walls take nothing off.");
        if (building.Walls is null && building.LengthM is not null)
            notes.Add($"{building.Name} has no AzimuthDeg, so the whole circle in which it may turn was searched.");
        return notes;
    }

    public static string Inside(string place, Enclosure building) =>
        Invariant($"{place} is inside {building.Name}: {building.RoofLossDb:0.#} dB were taken off what comes ")
        + Invariant($"through its roof, and {building.WallLossDb:0.#} dB off what comes through its walls.");

    public static string Sign(SafetyZone zone) =>
        zone switch
        {
            SafetyZone.Red => "No entry: strong radio-frequency field",
            SafetyZone.Yellow => "Radio-frequency field: trained staff only",
            _ => "Keep clear of the antenna",
        };

    /// <summary>A sentence for each kind of zone, the worst first.</summary>
    public static IEnumerable<string> Precautions(Surface roof, IReadOnlyList<Barrier> barriers)
    {
        foreach (var alike in barriers.GroupBy(barrier => barrier.Zone))
        {
            string sign = $"“{Sign(alike.Key)}”";
            double lengthM = Math.Ceiling(alike.Sum(barrier => barrier.LengthM));
            string zones =
                alike.Count() == 1 ? $"{Noun(alike.Key)}," : $"{Phrases.Count(alike.Count(), Noun(alike.Key))}, each";
            if (alike.Key == SafetyZone.Yellow && roof.Access == PlaceAccess.Occupational)
                yield return $"Keep every way onto it locked, with the sign {sign}.";
            else if (lengthM == 0)
                yield return $"All of it is in a {Noun(alike.Key)}: keep every way onto it locked, with the sign {sign}.";
            else
                yield return Invariant($"Put {lengthM} m of barrier around its {zones} with the sign {sign}.");
        }
    }

    private static string Noun(SafetyZone zone) =>
        zone == SafetyZone.Unknown ? "keep-out area" : $"{zone.ToString().ToLowerInvariant()} zone";
}
