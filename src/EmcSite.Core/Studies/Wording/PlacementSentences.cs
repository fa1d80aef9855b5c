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
        string places = Phrases.Count(map.Cells.Length, "place");
        int clear = map.Cells.Count(cell => cell.Verdict == Verdict.Compatible);
        string head = map.ViableCount == 0
            ? $"No place is clear for {map.Name}, of {places} tried."
            : Invariant($"{map.Name} may stand at {map.ViableCount:N0} of {places}, at {clear:N0} without restrictions.");
        var objections = map.Cells.Where(cell => !cell.Standing.IsViable).GroupBy(cell => cell.Objection);
        var parts = objections.OrderByDescending(alike => alike.Count()).ThenBy(alike => alike.Key).Select(Tell).ToList();
        return parts.Count == 0 ? head : $"{head} Ruled out: {string.Join("; ", parts)}.";
    }

    private static string Tell(IGrouping<Objection, PlacementCell> alike)
    {
        var commonest = alike.Select(cell => cell.Concerns).OfType<string>().GroupBy(name => name).OrderByDescending(same => same.Count());
        string names = Phrases.Names(commonest.Select(same => same.Key.TrimEnd('.')), alike.Key == Objection.Unchecked ? 1 : 3);
        return Invariant($"{alike.Count():N0} by {Of(alike.Key)}{(names.Length > 0 ? $" ({names})" : "")}");
    }
}
