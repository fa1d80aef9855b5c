using EmcSite.Sites;
using EmcSite.Studies.Causes;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Wording;

/// <summary>Causes in plain words.</summary>
internal static class CauseSentences
{
    public const string Restriction = "Restriction: ";

    /// <param name="results">Those of the study that show the cause.</param>
    public static string Title(CauseKind kind, Finding worst, object[] results) =>
        kind switch
        {
            CauseKind.SharedChannel => "Neighbours share a channel",
            CauseKind.AdjacentChannel => "Neighbours' channels lie too near",
            CauseKind.Unsynchronised => "TDD neighbours are not synchronised",
            CauseKind.Duplexer => "A duplexer isolates too little",
            CauseKind.Harmonic => "A harmonic lands on a channel",
            CauseKind.ProductOnChannel => "A product of carriers lands on a channel",
            CauseKind.ProductOnMast => "A product of a mast's carriers lands on one of its channels",
            CauseKind.TuningRange => "A part of a tuning range cannot be used",
            CauseKind.TransmitterNoise => "Transmitters are filtered too little",
            CauseKind.TransmitterMixing => "Carriers mix in transmitters",
            CauseKind.PassiveMixing => "Carriers mix in antennas and cables",
            CauseKind.ReceiverOverload => "Strong signals overload receivers",
            CauseKind.RadarBeam => "A radar's beam sweeps its neighbours",
            CauseKind.PlaceOverLimit when worst.Weight == Weight.Restriction => "A place is for trained staff only",
            CauseKind.PlaceOverLimit => "A place is over its limit",
            CauseKind.ZoneOnGround => "A zone reaches the ground",
            CauseKind.ZoneOnBuilding => "A zone reaches a building",
            CauseKind.WorkAtHeight => "An antenna is in a red zone",
            CauseKind.Shadow when results.OfType<ProtectedAreaFinding>().Any() =>
                $"{OfShadows(results)}, and a protected area is breached",
            CauseKind.Shadow => OfShadows(results),
            CauseKind.ProtectedArea => "A structure is in a protected area",
            CauseKind.Reflection =>
                $"{Phrases.Names(Shadows(results).Select(Parties.MoverOf))} may bring false targets",
            _ when worst is Interfered one => $"Interference by {Terms.Of(one.Mechanism)}",
            _ => $"{Sentences.AreaOf(worst)}: {(worst.Weight == Weight.Restriction ? "a restriction" : "a conflict")}",
        };

    /// <summary>Interference is told as one. Every other type of finding has its own sentences.</summary>
    public static string[] Tell(CauseKind kind, List<Finding> worstFirst)
    {
        List<Interfered> interfered = [.. worstFirst.OfType<Interfered>()];
        var others = Sentences.Told(worstFirst.Where(finding => finding is not Interfered));
        var rest = others.Select(sentence =>
            sentence.Weight == Weight.Restriction ? Restriction + sentence.Text : sentence.Text
        );
        return interfered.Count == 0 ? [.. rest] : [Tell(kind, interfered), .. rest];
    }

    /// <summary>Such as "36 problems, with 2 causes".</summary>
    public static string Count(long problemCount, int causeCount)
    {
        string causes = Phrases.Count(causeCount, "cause");
        return problemCount == 0 ? causes : $"{Phrases.Count(problemCount, "problem")}, with {causes}";
    }

    private static ShadowFinding[] Shadows(object[] results) => [.. results.OfType<ShadowFinding>()];

    private static string OfShadows(object[] results)
    {
        var shadows = Array.FindAll(Shadows(results), pair => pair.Shadows == true);
        if (shadows.Length == 0)
            return "Structures cast shadows";
        string[] movers = [.. shadows.Select(Parties.MoverOf).Distinct()];
        string names = Phrases.Names(movers);
        if (movers.Length > 1)
            return $"{names} cast shadows together";
        bool casts = Array.Exists(shadows, shadow => shadow.Structure == names);
        bool suffers = Array.Exists(shadows, shadow => shadow.Victim == names);
        if (casts && suffers)
            return $"{names} casts a shadow and stands in one";
        return casts ? $"{names} casts a shadow" : $"{names} stands in a shadow";
    }

    private static string Tell(CauseKind kind, List<Interfered> worstFirst)
    {
        var basis = worstFirst[0].Level.Basis;
        var worst = worstFirst.Find(problem => !problem.IsSum && problem.Level.Basis == basis) ?? worstFirst[0];
        long count = worstFirst.Sum(problem => problem.Count);
        string victims = Phrases.Names(worstFirst.Select(problem => problem.Victim));
        string spread = count > 1 ? $": {Phrases.Count(count, "problem")} at {victims}" : "";
        return $"{InterferenceSentences.Tell(worst)}. {Title(kind, worst, [])}{spread}. {Footing(kind, worst)}";
    }

    private static string Footing(CauseKind kind, Interfered worst)
    {
        if (kind == CauseKind.Unsynchronised)
            return "If they are in fact synchronised, give them one SyncGroup.";
        if (worst.Level.Basis == Basis.Given)
            return "No plausible value of a default clears it.";
        var withoutDataSheet = worst.Parties.Where(system => system is { TxNoiseDbcHz: null, Iip3Dbm: null });
        return withoutDataSheet.Any(system => ClassProposal.For(system) is not null)
            ? "It rests on cautious defaults: an EquipmentClass would give likelier values."
            : "It rests on assumed values.";
    }
}
