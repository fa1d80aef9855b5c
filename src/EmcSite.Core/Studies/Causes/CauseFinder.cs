using EmcSite.Interference;
using EmcSite.Interference.Bases;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Causes;

/// <summary>Groups the findings that count by what would cure them. Gaps lead to questions instead.</summary>
internal static class CauseFinder
{
    /// <summary>The surest and worst first.</summary>
    public static Cause[] Of(IEnumerable<Finding> findings)
    {
        List<Finding> counted = [.. findings.Where(finding => finding.Weight is Weight.Conflict or Weight.Restriction)];
        SiteBasis.Prepare(counted.OfType<Interfered>().Select(problem => problem.Level));
        var groups = Joins.Of(counted.Select(Member.Of).GroupBy(Family).SelectMany(Split));
        var ranked = groups
            .Select(ToCause)
            .OrderBy(Rank)
            .ThenBy(AreaOrder)
            .ThenByDescending(cause => cause.WorstDb)
            .ToList();

        // However many faults are surer, what may harm people is never further down than second.
        return [.. ranked.Take(1), .. ranked.Skip(1).OrderByDescending(MayHarmPeople)];
    }

    private static int Rank(Cause cause)
    {
        if (cause.IsRestriction)
            return IsOnChannel(cause) ? 3 : 5;
        if (cause.Basis == Basis.Given)
            return 0;
        if (IsOnChannel(cause))
            return 1;
        return MayHarmPeople(cause) ? 2 : 4;
    }

    /// <summary>The frequencies alone show such a fault, and only its level can be in doubt.</summary>
    private static bool IsOnChannel(Cause cause) =>
        cause.Kind
            is CauseKind.SharedChannel
                or CauseKind.Unsynchronised
                or CauseKind.Harmonic
                or CauseKind.ProductOnChannel
                or CauseKind.ProductOnMast;

    private static bool MayHarmPeople(Cause cause) => cause is { IsRestriction: false, StudyArea: StudyAreas.Exposure };

    private static int AreaOrder(Cause cause) => cause.StudyArea == StudyAreas.Exposure ? 0 : (int)cause.StudyArea;

    /// <summary>Findings of no known kind stay with their like. A structure's reflection goes with its shadow.</summary>
    private static object Family(Member member) =>
        member switch
        {
            { Kind: CauseKind.Other, Finding: Interfered one } => one.Mechanism,
            { Kind: CauseKind.Other } => member.Finding.GetType(),
            { Kind: CauseKind.Reflection } => CauseKind.Shadow,
            _ => member.Kind,
        };

    private static IEnumerable<List<Member>> Split(IEnumerable<Member> family)
    {
        List<Member> members = [.. family];
        var kind = members[0].Kind;
        if (kind is CauseKind.Shadow or CauseKind.Reflection)
            return Linked.Groups(members, member => member.Parties.Movers);
        if (CauseKinds.IsBetweenParties(kind))
            return Linked.Groups(members, member => member.Parties.Sources.Concat(member.Parties.Victims));
        return members.TrueForAll(member => member.Finding is Interfered) ? SplitByNeed(members) : [members];
    }

    /// <summary>Receivers that are known to need a cure are kept apart from those that only may.</summary>
    private static IEnumerable<List<Member>> SplitByNeed(List<Member> members)
    {
        static Equipment ReceiverOf(Member member) => ((Interfered)member.Finding).Level.Receiver;

        HashSet<Equipment> inNeed = [.. members.Where(member => member.Basis == Basis.Given).Select(ReceiverOf)];
        return members.GroupBy(member => inNeed.Contains(ReceiverOf(member))).Select(group => group.ToList());
    }

    private static Cause ToCause(List<Member> unordered)
    {
        var members = unordered
            .OrderBy(member => member.Finding.Weight)
            .ThenBy(member => member.Kind is CauseKind.Reflection or CauseKind.ZoneOnGround or CauseKind.ZoneOnBuilding)
            .ThenBy(member => member.Kind is CauseKind.ProtectedArea)
            .ThenBy(member => member.Finding is Interfered ? member.Basis : Basis.Given)
            .ThenByDescending(member => member.SeverityDb ?? double.PositiveInfinity)
            .ToList();
        List<Finding> findings = [.. members.Select(member => member.Finding)];
        object[] results = [.. members.SelectMany(member => member.Parties.Results).Distinct()];
        var kind = members[0].Kind;
        var area = Sentences.AreaOf(findings[0]);
        var leading = members.Where(member => member.Finding.Weight == findings[0].Weight && member.Kind == kind);
        return new Cause(kind, area, findings)
        {
            Title = CauseSentences.Title(kind, findings[0], results),
            Basis = leading.Min(member => member.Basis),
            Sources = [.. members.SelectMany(member => member.Parties.Sources).Distinct()],
            Victims = [.. members.SelectMany(member => member.Parties.Victims).Distinct()],
            WorstDb = members.Max(member => member.SeverityDb),
            Findings = results,
            Sentences = CauseSentences.Tell(kind, findings),
        };
    }
}
