namespace EmcSite.Studies.Findings;

/// <summary>A place is over its own limits.</summary>
/// <param name="Shares">Those that answer for it, the strongest first.</param>
internal sealed record HazardOverLimit(HazardExposure Place, IReadOnlyList<SafeDistance> Shares, Weight Weight)
    : Problem(StudyAreas.Exposure, Place.Name, Weight)
{
    protected override string Cause => "hazard";

    public override IReadOnlyList<RadioSystem> Sources { get; } = [.. Shares.Select(share => share.System)];

    public override double SeverityDb => ToDb(Place.Ratio!.Value);
}

/// <summary>A place has no table for its hazard, or one that does not cover the site.</summary>
internal sealed record HazardUnjudged(string Why) : Gap;
