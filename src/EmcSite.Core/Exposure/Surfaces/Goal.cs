using EmcSite.Exposure.Fields;

namespace EmcSite.Exposure.Surfaces;

/// <summary>What a search of a surface looks for: the highest share of one zone's limit.</summary>
internal sealed record Goal(SafetyZone Zone)
{
    /// <summary>Nothing lower is of interest, which ends most searches at once.</summary>
    public double Floor { get; init; }

    /// <summary>If so, the first spot over the floor ends the search.</summary>
    public bool IsAnyEnough { get; init; }

    /// <summary>If so, a spot is worth over 1 only where it is over the limit and the proposal answers for that.</summary>
    public bool NeedsProposal { get; init; }

    public double Worth(Ratios ofAll, Ratios ofProposal) =>
        NeedsProposal ? Math.Min(ofAll.Of(Zone), ofProposal.Of(Zone) / Boundary.ResponsibleShare) : ofAll.Of(Zone);

    /// <summary>The most by which one source's term can raise a spot's worth.</summary>
    public double Weight(ExposureSource source, Ratios own) =>
        NeedsProposal && source.System.IsProposed ? own.Of(Zone) / Boundary.ResponsibleShare : own.Of(Zone);
}

/// <param name="Worth">As the goal has it.</param>
internal readonly record struct Found(Spot At, double Worth);
