using EmcSite.Exposure.Works;

namespace EmcSite;

/// <summary>The transmitters that must be off, or turned down, while somebody works at one place.</summary>
public sealed class WorkRestriction
{
    internal WorkRestriction() { }

    /// <summary>The place, or the antenna that is worked on.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Whose limit is kept.</summary>
    public PlaceAccess Access { get; internal init; }

    /// <summary>Of that limit, with every transmitter on but those of an antenna that is worked on; null if unknown.</summary>
    public double? Ratio { get; internal init; }

    /// <summary>The same under the restriction.</summary>
    public double? RatioAfter { get; internal init; }

    public string[] Off { get; internal init; } = [];
    public PowerReduction[] Reduced { get; internal init; } = [];

    /// <summary>Both lists in words.</summary>
    public string Description => WorkNotes.Description(Off, Reduced);
    public string Standard { get; internal init; } = "";

    /// <summary>False when a transmitter is missing from the sum, so that more may have to be off.</summary>
    public bool IsComplete { get; internal init; }
    public string Warnings { get; internal init; } = "";

    public override string ToString() => Name;
}

/// <summary>The most that one transmitter may send.</summary>
public sealed class PowerReduction
{
    internal PowerReduction(RadioSystem system, int percent)
    {
        Source = system.Name;
        PowerPercent = percent;
        PowerW = system.Power.IsRadiatedOnly ? null : system.Power.CarrierW * percent / 100;
    }

    public string Source { get; }
    public int PowerPercent { get; }

    /// <summary>Of one carrier at the transmitter's output; null where only the radiated power is known.</summary>
    public double? PowerW { get; }

    public override string ToString() => Invariant($"{Source} to {PowerPercent} %");
}
