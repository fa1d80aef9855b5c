namespace EmcSite.Studies.Wording;

internal static class PlacementSentences
{
    public static string Of(Objection objection) =>
        objection switch
        {
            Objection.Exposure => "exposure",
            Objection.Interference => "interference",
            Objection.Shadowing => "shadowing",
            Objection.Occupied => "something standing there",
            Objection.Forbidden => "a forbidden area",
            _ => "what could not be checked",
        };

    public static string Summary(PlacementMap map)
    {
        string places =
            Phrases.Count(map.Cells.Length, "place") + (map.Host is null ? "" : $" on the roof of {map.Host}");
        int clear = map.Cells.Count(cell => cell.Verdict == Verdict.Compatible);
        string howMany = clear == 0 ? "all with" : Invariant($"{clear:N0} of them without");
        string head =
            map.ViableCount == 0
                ? $"No place is clear for {map.Name}, of {places}."
                : Invariant($"{map.Name} may stand at {map.ViableCount:N0} of {places}, {howMany} restrictions.");
        var objections = map.Cells.Where(cell => !cell.Standing.IsViable).GroupBy(cell => cell.Objection);
        var parts = objections
            .OrderByDescending(alike => alike.Count())
            .ThenBy(alike => alike.Key)
            .Select(Tell)
            .ToList();
        return parts.Count == 0 ? head : $"{head} Ruled out: {string.Join("; ", parts)}.";
    }

    private static string Tell(IGrouping<Objection, PlacementCell> alike)
    {
        var commonest = alike
            .Select(cell => cell.Concerns)
            .OfType<string>()
            .GroupBy(name => name)
            .OrderByDescending(same => same.Count());

        // Each gap in the terrain has a long sentence of its own.
        var told = commonest.Take(alike.Key == Objection.Unchecked ? 2 : int.MaxValue);
        string names = Phrases.Names(told.Select(same => same.Key.TrimEnd('.')), most: 3);
        return Invariant($"{alike.Count():N0} by {Of(alike.Key)}{(names.Length > 0 ? $" ({names})" : "")}");
    }
}
