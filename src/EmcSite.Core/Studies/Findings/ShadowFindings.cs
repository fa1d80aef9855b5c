namespace EmcSite.Studies.Findings;

/// <summary>A structure shadows a radar or a link.</summary>
internal sealed record Shadowed(ShadowFinding Shadow, Weight Weight)
    : Problem(StudyAreas.Shadowing, Shadow.Victim, Weight)
{
    protected override string Cause => Shadow.Structure;

    /// <summary>The system whose structure it is; none for an obstacle.</summary>
    public override IReadOnlyList<RadioSystem> Sources { get; } = Shadow.Source.Owner is { } owner ? [owner] : [];

    public override RadioSystem Sufferer => Shadow.VictimSystem;

    public override double SeverityDb => Shadow.SignalLossDb ?? 0;

    public static ProblemKey KeyOf(ShadowFinding shadow) => new(StudyAreas.Shadowing, shadow.Victim, shadow.Structure);
}

/// <summary>Several structures together take too much of a radar's coverage.</summary>
internal sealed record CoverageLost(
    RadioSystem Radar,
    IReadOnlyList<ShadowFinding> Shadows,
    double AltitudeM,
    double AreaKm2,
    double Percent
) : Finding(Weight.Conflict, Certainty.Predicted);

/// <summary>A structure's reflection may give a radar fixed or false targets.</summary>
internal sealed record Reflected(ShadowFinding Shadow) : Finding(Weight.Restriction, Certainty.Possible);

/// <summary>An antenna stands inside a building, so its height or its place is probably wrong.</summary>
internal sealed record AntennaInBuilding(string Why) : Gap;

/// <summary>Whether a radar or a link is shadowed could not be worked out.</summary>
/// <param name="Shadow">The structure in question; null where the victim itself could not be studied.</param>
internal sealed record UndecidedShadow(RadioSystem Victim, ShadowFinding? Shadow, string Why) : Gap;
