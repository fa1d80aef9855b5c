namespace EmcSite.Exposure.Works;

internal static class WorkNotes
{
    public static string Of(Workplace place) =>
        place.Own.Count > 0
            ? Invariant($"This holds within an arm's length of {place.Name}, from {place.Body.FootM:0.#} to ")
                + Invariant($"{place.Body.HeadM:0.#} m up. The way there may pass through other zones.")
            : "This holds at that place alone. The way there may pass through other zones.";

    public static string Description(string[] off, PowerReduction[] reduced)
    {
        Notes parts =
        [
            off.Length > 0 ? $"Off: {string.Join(", ", off)}." : null,
            reduced.Length > 0 ? $"Down: {string.Join(", ", reduced.AsEnumerable())}." : null,
        ];
        return parts.Count > 0 ? parts.ToString() : "None.";
    }

    public static string Unplaced(string antenna) =>
        $"{antenna} has no position or no HeightM, so work on it cannot be assessed. Give both.";
}
