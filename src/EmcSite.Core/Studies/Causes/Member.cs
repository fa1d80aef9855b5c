using EmcSite.Antennas;
using EmcSite.Sites;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Causes;

/// <summary>A finding of any type, with what is needed to group it and to rank it.</summary>
internal sealed record Member(Finding Finding, CauseKind Kind, Parties Parties, Basis Basis)
{
    /// <summary>
    /// For interference, the isolation that it lacks: a product's margin is a multiple of that. A fence has a size, but
    /// no level.
    /// </summary>
    public double? SeverityDb =>
        Finding switch
        {
            Interfered one => one.Level.IsolationNeededDb,
            Problem problem and not Fenced => problem.SeverityDb,
            _ => null,
        };

    public static Member Of(Finding finding)
    {
        var parties = Parties.Of(finding);
        return new Member(finding, CauseKinds.Of(finding), parties, BasisOf(finding, parties));
    }

    /// <summary>Only interference is worked out again. The rest is Given where no default took part in it.</summary>
    private static Basis BasisOf(Finding finding, Parties parties)
    {
        if (finding is Interfered one)
            return one.Level.Basis ?? Basis.Assumed;
        if (finding is RangeRestricted range)
            return range.Levels[0].Basis ?? Basis.Assumed;
        if (finding is AreaBreached breach)
            return breach.Area.IsClassAssumed ? Basis.Assumed : Basis.Given;
        if (finding is ZoneOnBuilding { Place.Access: null })
            return Basis.Assumed;
        if (finding.Certainty == Certainty.Measured)
            return Basis.Given;
        bool needsDuty = Sentences.AreaOf(finding) == StudyAreas.Exposure;
        bool isStated = parties.Systems.Length > 0 && parties.Systems.All(system => IsStated(system, needsDuty));
        return finding.Certainty == Certainty.Predicted && isStated ? Basis.Given : Basis.Assumed;
    }

    private static bool IsStated(RadioSystem system, bool needsDuty) =>
        system.Supply?.Note(ClassPart.Station) is null
        && (!needsDuty || system.IsStated(nameof(system.DutyCycle)))
        && new Antenna(system).Assumptions.Count == 0;
}
