using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Causes;

/// <summary>Joins groups of different kinds where one change would cure them all.</summary>
internal static class Joins
{
    public static List<List<Member>> Of(IEnumerable<List<Member>> groups)
    {
        List<List<Member>> joined = [.. groups];
        JoinZonesToPlaces(joined, CauseKind.ZoneOnGround);
        JoinZonesToPlaces(joined, CauseKind.ZoneOnBuilding);
        JoinSweptByRadar(joined);
        JoinAreasToShadows(joined);
        return joined;
    }

    /// <summary>What takes an antenna's beam off the places also shrinks its zones on the ground and on roofs.</summary>
    private static void JoinZonesToPlaces(List<List<Member>> groups, CauseKind kind)
    {
        var places = groups.Find(group => group[0].Kind == CauseKind.PlaceOverLimit);
        var zones = groups.Find(group => group[0].Kind == kind);
        if (places is null || zones is null || !SourcesOf(places).Any())
            return;
        if (SourcesOf(zones).Except(SourcesOf(places)).Any())
            return;
        places.AddRange(zones);
        groups.Remove(zones);
    }

    /// <summary>
    /// A turning beam is taken to point at each neighbour, and its gain makes every mechanism loud at once. Tilting,
    /// raising or moving that one antenna cures what would otherwise take several kinds of filter.
    /// </summary>
    private static void JoinSweptByRadar(List<List<Member>> groups)
    {
        var swept = groups.Where(IsAssumedFiltering).GroupBy(SharedRadar).Where(radar => radar.Key is not null);
        foreach (var radar in swept.Where(radar => radar.Count() > 1).ToList())
        {
            groups.RemoveAll(radar.Contains);
            groups.Add([
                .. radar.SelectMany(group => group).Select(member => member with { Kind = CauseKind.RadarBeam }),
            ]);
        }
    }

    /// <summary>A structure leaves a protected area as it loses its shadow: by another place or height.</summary>
    private static void JoinAreasToShadows(List<List<Member>> groups)
    {
        if (groups.Find(group => group[0].Kind == CauseKind.ProtectedArea) is not { } areas)
            return;
        foreach (var shadows in groups.Where(group => group.Exists(member => member.Kind == CauseKind.Shadow)))
        {
            HashSet<string> movers = [.. shadows.SelectMany(member => member.Parties.Movers)];
            bool HasSameMover(Member area) => movers.Overlaps(area.Parties.Movers);
            shadows.AddRange(areas.Where(HasSameMover));
            areas.RemoveAll(HasSameMover);
        }

        if (areas.Count == 0)
            groups.Remove(areas);
    }

    private static bool IsAssumedFiltering(List<Member> group) =>
        group[0].Kind is CauseKind.TransmitterNoise or CauseKind.TransmitterMixing or CauseKind.ReceiverOverload
        && group.TrueForAll(member => member is { Finding: Interfered, Basis: Basis.Assumed });

    /// <summary>The turning antenna that takes part in every finding, a proposed one before others.</summary>
    private static RadioSystem? SharedRadar(List<Member> group) =>
        group[0]
            .Parties.Systems.Where(system => system.Rotating)
            .OrderByDescending(system => system.IsProposed)
            .FirstOrDefault(radar => group.TrueForAll(member => member.Parties.Systems.Contains(radar)));

    private static IEnumerable<string> SourcesOf(List<Member> group) =>
        group.SelectMany(member => member.Parties.Sources);
}
