using EmcSite.Interference;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies.Causes;

/// <summary>Who takes part in a finding of any type, and which of the study's results show it.</summary>
/// <param name="Systems">The rows on which it rests.</param>
internal sealed record Parties(string[] Sources, string[] Victims, RadioSystem[] Systems, object[] Results)
{
    /// <summary>For shadows and protected areas, what would have to move or change: the proposed one of each pair.</summary>
    public IEnumerable<string> Movers =>
        Results.OfType<ShadowFinding>().Select(MoverOf).Concat(Results.OfType<ProtectedAreaFinding>().Select(MoverOf));

    public static string MoverOf(ShadowFinding shadow) =>
        shadow.VictimSystem.IsProposed && !shadow.Source.IsProposed ? shadow.Victim : shadow.Structure;

    public static Parties Of(Finding finding) =>
        finding switch
        {
            Interfered one => OfProblem(one, one.Level),
            RangeRestricted one => OfRadios(
                one.Levels.SelectMany(level => level.Sources),
                one.Levels.Select(level => level.Receiver),
                [.. one.Levels]
            ),
            ProductOnMast one => OfRadios(one.Hits.Named.SelectMany(hit => hit.Sources), [one.Hits.Victim.Owner], []),
            OverLimit one => OfProblem(one, (object?)one.On ?? one.Place),
            Shadowed one => OfShadows([one.Shadow]),
            AreaBreached { Area: var area } => new([area.Structure], [area.Victim], [area.Aid.System], [area]),
            HazardOverLimit one => OfProblem(one, one.Place),
            Reflected one => OfShadows([one.Shadow]),
            CoverageLost one => OfShadows(one.Shadows),
            ZoneOnBuilding one => new(
                [.. one.Sources.Select(source => source.Name)],
                [one.Place.Name],
                [.. one.Sources],
                [one.Place]
            ),
            StaffOnly one => new([], [one.Place.Name], [], [one.Place]),
            Problem one => OfProblem(one),
            _ => new([], [], [], []),
        };

    private static string MoverOf(ProtectedAreaFinding area) =>
        area.Aid.System.IsProposed && !area.Subject.IsProposed ? area.Victim : area.Structure;

    private static Parties OfProblem(Problem problem, params object[] results) =>
        new([.. problem.Sources.Select(source => source.Name)], [problem.Victim], [.. problem.Parties], results);

    private static Parties OfRadios(IEnumerable<Equipment> sources, IEnumerable<Equipment> victims, object[] results) =>
        new([.. sources.Select(source => source.Name)], [.. victims.Select(victim => victim.Name)], [], results);

    private static Parties OfShadows(IReadOnlyList<ShadowFinding> shadows) =>
        new(
            [.. shadows.Select(shadow => shadow.Structure)],
            [.. shadows.Select(shadow => shadow.Victim)],
            [.. shadows.Select(shadow => shadow.VictimSystem)],
            [.. shadows]
        );
}
