using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Wording;

internal static class ShadowSentences
{
    public static Topic[] Topics =>
        [
            Topic.Of<UndecidedShadow>(all =>
                Topic.Few(Topic.Each(all, gap => gap.Why).Distinct(), "shadows are undecided")
            ),
            Topic.Few<AntennaInBuilding>(inside => inside.Why, "antennas are inside buildings"),
            Topic.Few<CoverageLost>(Tell, "radars lose too much"),
            Topic.Of<Shadowed>(Tell),
            Topic.Together<Reflected>(Tell),
            .. ProtectionSentences.Topics,
        ];

    private static string Tell(CoverageLost loss) =>
        Invariant($"Together, {loss.Shadows.Count} structures take {loss.AreaKm2:0.#} km² ({loss.Percent:0.##} %) ")
        + Invariant($"of the coverage of {loss.Radar.Name} at {loss.AltitudeM:0} m.");

    private static IEnumerable<Sentence> Tell(List<Shadowed> all)
    {
        string rest = all[0].Counts ? "structures cast a shadow" : "structures already cast a shadow";
        return Topic.Few(Topic.Each(all.OrderBy(problem => problem.Weight), Tell), rest);
    }

    private static string Tell(Shadowed problem)
    {
        var shadow = problem.Shadow;
        string structure = shadow.Source.Owner is null ? shadow.Structure : $"The structure of {shadow.Structure}";
        string text = Invariant($"{structure} shadows {shadow.Victim} by {shadow.SignalLossDb:0.0} dB");
        if (shadow.SectorWidthDeg is not null && shadow.VictimSystem.IsRadar)
            text += Invariant($" over {shadow.SectorWidthDeg:0.0#}°");
        if (shadow.BearingDeg is not null && shadow.VictimSystem.IsRadar)
            text += Invariant($" at bearing {shadow.BearingDeg:0}°");
        if (shadow.LostKm2 > 0)
        {
            string area = Invariant($"{shadow.LostKm2:0.#} km² ({shadow.LostPercent:0.##} %)");
            text += Invariant($", and takes {area} of its coverage at {shadow.AltitudeM:0} m");
        }

        return text + ".";
    }

    private static string Tell(List<Reflected> all)
    {
        var pairs = all.ConvertAll(reflection => reflection.Shadow);
        var strongest = pairs.OrderByDescending(ExcessDb).First();
        string from = strongest.Source.Owner is null ? strongest.Structure : $"the structure of {strongest.Structure}";
        return $"Reflections may give {Phrases.Names(pairs.Select(pair => pair.Victim))} fixed or false targets. "
            + $"The strongest is from {from}, at {strongest.Victim}"
            + Invariant($": {ExcessDb(strongest):0} dB over {Tolerated(strongest)}.");
    }

    private static double? ExcessDb(ShadowFinding pair) => pair.ReflectionDbm - pair.ToleratedReflectionDbm;

    private static string Tolerated(ShadowFinding pair)
    {
        if (pair.VictimSystem.ReflectionSuppressionDb is not null)
            return "what it suppresses";
        return pair.ToleratedReflectionDbm > pair.SensitivityDbm ? "what existing structures allow" : "its sensitivity";
    }
}
