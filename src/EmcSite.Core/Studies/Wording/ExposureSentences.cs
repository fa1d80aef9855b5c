using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Wording;

internal static class ExposureSentences
{
    // An antenna's zones with the whole site are told where they reach this much further than its own.
    private const double NotableReach = 1.1;

    public static Topic[] Topics =>
        [
            Topic.Few<MissingFromExposure>(gap => gap.Why, "transmitters or places are missing from the exposure"),
            Topic.Few<TooNear>(Tell, "places are too near an antenna to predict"),
            Topic.Of<OverLimit>(Tell),
            Topic.Few<Fenced>(Tell, "antennas have a zone on the ground"),
            Topic.Few<ZoneOnBuilding>(SurfaceSentences.Tell, "roofs or floors hold a zone"),
            Topic.Together<InRedZone>(Tell),
            Topic.Together<StaffOnly>(Tell),
            Topic.Each<GroundZones>(Tell),
            Topic.Together<ZoneAloft>(Tell),
            Topic.Of<WideNearField>(all =>
                Topic.Each(all.Take(Topic.MostSentences), near => near.Zone.Source!.TooNear(0)!)
            ),
        ];

    /// <summary>Why a fence is wider than the map's zones; null where it is not.</summary>
    public static string? WhyWider(Fence fence) =>
        fence.SetBy switch
        {
            FenceCause.Slope => "the terrain rises into its beam",
            FenceCause.NearField => "its reactive near field reaches the ground",
            _ => null,
        };

    private static string Tell(TooNear gap) =>
        $"{gap.Place.Name} is in the reactive near field of {gap.Source.Name}, which cannot be predicted. "
        + (gap.Source.AntennaSizeM is null ? "Give its AntennaType and AntennaSizeM, or measure" : "Measure")
        + " E and H there.";

    private static IEnumerable<Sentence> Tell(List<OverLimit> all)
    {
        string rest = all[0].Counts ? "places are over their limit" : "places were already over their limit";
        return Topic.Few(Topic.Each(all, Tell), rest);
    }

    private static string Tell(OverLimit over)
    {
        double percent = Phrases.RoundUp(100 * over.Ratio, 0);
        string limit = over.Place.Access == PlaceAccess.Public ? "public" : "occupational";
        string level = over.Surface is { } surface
            ? SurfaceSentences.Level(surface, over.Ratio, limit, over.Place.HeightM!.Value)
            : Invariant($"{over.Place.Name} is at {percent} % of the {limit} limit");
        string sources = Phrases.Names(over.Sources.Select(source => source.Name));
        return over.Counts ? $"{level}, with {sources} taking part." : $"{level}.";
    }

    private static string Tell(Fenced fenced)
    {
        var fence = fenced.Fence;
        string zonesReach =
            fence.RedM > 0
                ? $"The red and yellow zones of {fence.System.Name} reach"
                : $"The yellow zone of {fence.System.Name} reaches";
        string why = WhyWider(fence) is { } cause ? $": {cause}" : "";
        return Invariant($"{zonesReach} people on the ground, up to {fence.YellowM} m from its foot{why}.");
    }

    private static string Tell(List<InRedZone> all) =>
        all is [var only]
            ? $"{only.Antenna} is in the red zone of other antennas, which must be off while anyone works on it."
            : $"{Phrases.Names(all.Select(one => one.Antenna), Topic.MostSentences)} are in the red zone of other antennas, "
                + "which must be off while anyone works on them.";

    private static string Tell(List<StaffOnly> all) =>
        $"Above the public limit, so for trained staff only: {Phrases.Names(all.Select(one => one.Place.Name))}.";

    private static string Tell(GroundZones zones)
    {
        string all = Invariant($"{zones.YellowAreaM2:0.#} m²");
        string red = Invariant($"of which {zones.RedAreaM2:0.#} m² are red");
        return zones.Counts
            ? $"The zones on the ground come to {all}, {red}: fence them as the site plan shows."
            : $"Zones cover {all} of the ground, {red}.";
    }

    private static string Tell(List<ZoneAloft> all)
    {
        static string Metres(double? distanceM) => Invariant($"{Phrases.RoundUp(distanceM!.Value)} m");

        var zones = all.Select(aloft => aloft.Zone).OrderByDescending(zone => zone.AntennaYellowZoneM).ToList();
        var largest = zones[0];
        string text =
            $"For work at height: in the beam of {largest.Antenna}, "
            + $"its red zone reaches {Metres(largest.AntennaRedZoneM)} and its yellow {Metres(largest.AntennaYellowZoneM)}.";

        bool widensYellow = largest.SiteYellowZoneM > NotableReach * largest.AntennaYellowZoneM;
        bool widensRed = largest.SiteRedZoneM > NotableReach * largest.AntennaRedZoneM;
        if (widensYellow || widensRed)
        {
            text +=
                $" It also adds to the zones of its neighbours: red as far as {Metres(largest.SiteRedZoneM)} from it, "
                + $"and yellow as far as {Metres(largest.SiteYellowZoneM)}.";
        }

        if (zones.Count > 1)
            text += $" There are zones around {Phrases.Names(zones.Skip(1).Select(zone => zone.Antenna))} too.";
        return text;
    }
}
