using EmcSite.Quantities;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Wording;

internal static class InputSentences
{
    public static Topic[] Topics =>
        [
            Topic.Of<RowRejected>(Tell),
            Topic.Each<StrayPosition>(gap => gap.Why),
            Topic.Each<InputUnread>(gap => gap.Why),
            Topic.Each<TableEmpty>(gap => gap.Why),
            Topic.Each<ColumnsNotRead>(left => left.Why),
            Topic.Each<NotOnTerrain>(_ =>
                "The site cannot be found on the terrain. "
                + "Give one system its Latitude and Longitude beside EastM and NorthM, or leave out -TerrainPath."
            ),
            Topic.Together<GroundOffTerrain>(Tell),
            Topic.Each<ReceiversMayBeUnread>(_ =>
                "No system has a receive frequency, and a column was not read. "
                + "Name that column RxFrequencyMHz, or leave it out with -ColumnMap."
            ),
            Topic.Each<NothingToShadow>(_ =>
                "Obstacles were given, but no system is a radar or a directional link. "
                + "Set Kind to Radar, SecondaryRadar or Link, give the buildings a RoofAccess, or leave out -Obstacle."
            ),
            Topic.Each<NothingTransmits>(_ =>
                "No system transmits, so there is nothing to check. Add the site's transmitters."
            ),
            Topic.Each<UnitDecides>(Tell),
        ];

    private static IEnumerable<Sentence> Tell(List<RowRejected> rows)
    {
        foreach (var row in rows.Take(Topic.MostSentences))
            yield return new Sentence(row.Weight, row.Why);
        int more = rows.Count - Topic.MostSentences;
        if (more > 0)
        {
            string verb = more == 1 ? "was" : "were";
            yield return new Sentence(Weight.Gap, $"{Phrases.Count(more, "more row")} {verb} rejected.");
        }
    }

    private static string Tell(List<GroundOffTerrain> all)
    {
        string names = Phrases.Names(all.Select(gap => gap.Name));
        return Invariant($"The GroundElevationM of {names} is over {all[0].ToleranceM} m from the terrain. ")
            + "Check its unit and the position, or clear it to use the terrain.";
    }

    private static string Tell(UnitDecides gap)
    {
        var (noun, readIn, example) = gap.Units switch
        {
            AssumedUnit.Frequency => ("frequencies", "MHz", "Frequency (MHz)"),
            AssumedUnit.Bandwidth => ("bandwidths", "kHz", "Bandwidth (kHz)"),
            AssumedUnit.Range => ("ranges", "km", "Range (km)"),
            AssumedUnit.Prf => ("pulse rates", "Hz", "PRF (Hz)"),
            _ => ("lengths", "metres", "Height (m)"),
        };
        return $"The result turns on {noun} that have no unit and were read in {readIn}. "
            + $"Name their unit in the header, as in {example}, or with -ColumnMap.";
    }
}
