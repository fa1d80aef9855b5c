using EmcSite.Sites;

namespace EmcSite.Interference;

/// <summary>One of the states that a group takes in turn. What belongs to two of them is never there together.</summary>
/// <param name="Group">The name of an ExclusiveGroup, or a radio that tunes.</param>
/// <param name="Harmonic">For a radio that tunes, the harmonic: each needs another tuning to reach a channel.</param>
internal sealed record Turn(object Group, int Row, int Harmonic);

/// <summary>A site's schedules, as the interference models ask about them.</summary>
internal static class Turns
{
    public static bool Hears(this Equipment victim, Equipment source) =>
        source == victim ? victim.HearsItself : Schedule.Hears(victim.System, source.System);

    /// <summary>Whether it has one carrier, which is somewhere in one of its ranges.</summary>
    public static bool Tunes(this Equipment source) =>
        source.TxBands is [{ IsSingle: false }, ..] bands
        && source.System.ChannelCount is null or 1
        && Array.TrueForAll(bands, band => !band.IsSingle);

    /// <summary>The turn in which it sends a harmonic, or with 1 anything else. Null if it may always send.</summary>
    public static Turn? TurnOf(this Equipment source, int harmonic = 1)
    {
        bool tunes = source.Tunes();
        if (source.System.ExclusiveGroup is { } group)
            return new Turn(GroupName.Key(group), source.Index, tunes ? harmonic : 1);
        return tunes ? new Turn(source, source.Index, harmonic) : null;
    }
}
