using EmcSite.Sites;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Remedies;

namespace EmcSite.Studies.Wording;

/// <summary>The recommended changes in words, and their caveats.</summary>
internal static class RemedySentences
{
    public const string NeedsLicence = "Only this site was checked: the frequency still needs a licence.";
    public const string CheckRange = "Check that its own range still suffices.";
    public const string SameGround = "The ground there was taken to be as high as here.";
    public const string OnlyOnGround =
        "For people standing on the ground. Roofs and masts need the zones around the antenna.";
    public const string CheckCoverage = "Check that it still covers its area.";
    public const string NeedsAgreement = "Their operators must agree on one clock and one pattern of frames.";
    public const string RestsOnDefaults = "The cause rests on defaults: answer the study's Questions before you buy.";
    public const string TurnDownForWork = "Turn the other transmitters down while someone works there.";
    public const string TooManyFilters =
        "It would take filters on very many lines, and it rests on defaults. Get the real figures first.";
    public const string NotAllTried =
        "Not every possible change was tried, the worst causes' first. Study fewer Proposed systems at a time for more.";

    private const int MostNamed = 6;

    public static string TooManyChannels(RadioSystem row) =>
        $"No changes were tried and no figures asked for, since {row.Name} has too many channels for quick trials. "
        + "Give a radio that uses one channel at a time its range instead.";

    public static string KeepOut(Fence fence)
    {
        bool hasYellowRing = fence.RedM < fence.YellowM;
        string who = hasYellowRing ? "the public" : "everyone";
        string text = Invariant($"Keep {who} {fence.YellowM} m from the foot of {fence.System.Name}");
        if (hasYellowRing && fence.RedM > 0)
            text += Invariant($", and everyone {fence.RedM} m");
        return ExposureSentences.WhyWider(fence) is { } why
            ? $"{text}: {why}."
            : $"{text}, or outside the zones of the site plan.";
    }

    public static string Synchronise(List<string> joining, List<string> staying, string group)
    {
        string with = staying.Count > 0 ? $" with {Phrases.Names(staying)}" : "";
        return $"Synchronise {Phrases.Names(joining, MostNamed)}{with}: SyncGroup '{group}'.";
    }

    /// <param name="receiveMHz">Null unless it sends and receives on different frequencies.</param>
    public static string Retune(RadioSystem system, double toMHz, double? receiveMHz)
    {
        string receiving = receiveMHz is null ? "" : Invariant($", receiving on {receiveMHz:0.######} MHz");
        return Invariant($"Move {system.Name} to {toMHz:0.######} MHz{receiving}.");
    }

    public static string LowerPower(RadioSystem system, bool isErp, double fromW, double toW)
    {
        string figure = isErp ? "ERP" : "power";
        if (system.Power.Carriers > 1)
            figure += " of each carrier";
        return Invariant($"Lower the {figure} of {system.Name} from {fromW:0.###} W to at most {toW:0.######} W.");
    }

    public static string LowerPowers(List<RadioSystem> rows, double cutDb) =>
        Invariant($"Lower the power of {Phrases.Names(rows.Select(row => row.Name), MostNamed)} by {cutDb} dB each.");

    public static string Lift(Mount antenna, double riseM)
    {
        var row = antenna.Rows[0];
        string verb = riseM > 0 ? "Raise" : "Lower";
        string heights = Invariant($"from {row.HeightM:0.##} m to {row.HeightM + riseM:0.##} m");
        string structure = row.StructureHeightM is { } topM
            ? Invariant($", and its structure to {topM + riseM:0.##} m")
            : "";
        return $"{verb} {Named(antenna)} {heights}{structure}.";
    }

    public static string Tilt(Mount antenna, double fromDeg, double changeDeg) =>
        Invariant($"Tilt {Named(antenna)} {Math.Abs(changeDeg)}° {(changeDeg > 0 ? "down" : "up")}, ")
        + Invariant($"to a DowntiltDeg of {fromDeg + changeDeg:0.##}.");

    public static string Turn(Mount antenna, double fromDeg, double toDeg) =>
        Invariant($"Turn {Named(antenna)} from {fromDeg:0.##}° to {toDeg:0.##}°.");

    public static string TakesAlong(List<RadioSystem> existing) =>
        $"The antenna also serves {Phrases.Names(existing.Select(row => row.Name))}.";

    public static string LowerObstacle(Structure obstacle, double topM) =>
        Invariant($"Lower {obstacle.Name} from {obstacle.Place.HeightM:0.#} m to at most {topM} m.");

    public static string Move(Mount antenna, double distanceM, double bearingDeg, string from, double apartM) =>
        Invariant($"Move {Named(antenna)} {distanceM} m to the {Phrases.Compass(bearingDeg)} (bearing {bearingDeg}°), ")
        + Invariant($"so that it stands {apartM:0} m from {from}.");

    public static string Blank(Mount antenna, double fromDeg, double toDeg, string victim) =>
        Invariant($"Blank the transmitter of {antenna.Name} from {fromDeg}° to {toDeg}°, toward {victim}.");

    public static string BlindInSector(Mount antenna) => $"{antenna.Name} then sees nothing in that sector.";

    public static string Worsens(IEnumerable<string> victims, double mostDb) =>
        Invariant($"It makes what is left at {Phrases.Names(victims)} up to {mostDb:0.0} dB worse.");

    /// <param name="left">The fewest of its problems that a recommendation leaves.</param>
    /// <param name="wasSought">Whether it had a search of its own.</param>
    public static string NoCure(Cause cause, long left, bool wasSought)
    {
        if (!wasSought)
            return "No cure was sought: the study tries only so many changes, the worst causes' first.";
        string outcome =
            left < cause.ProblemCount
                ? Invariant(
                    $"No change within the bounds cures all of it; the best leaves {left:N0} of {cause.ProblemCount:N0}."
                )
                : "No change within the bounds cures it.";
        bool mayBeFalse = cause is { Basis: Basis.Assumed, StudyArea: StudyAreas.Interference };
        return $"{outcome} {(mayBeFalse ? "It rests on defaults, so get the real figures first." : WhatItTakes(cause))}";
    }

    private static string WhatItTakes(Cause cause) =>
        cause.Kind switch
        {
            CauseKind.Duplexer => "It takes a better duplexer, or two antennas.",
            CauseKind.PassiveMixing => "It takes a line with a better PimDbc, or separate antennas.",
            CauseKind.PlaceOverLimit => "It takes closing that place, or another place for the antenna.",
            CauseKind.Shadow => "It takes another place, or accepting the loss.",
            _ => "It takes another band or another place.",
        };

    private static string Named(Mount antenna) =>
        antenna.Id is { } id
            ? Invariant($"the antenna {id} with its {antenna.Rows.Count} systems")
            : $"the antenna of {Phrases.Names(antenna.Rows.Select(row => row.Name), MostNamed)}";
}
