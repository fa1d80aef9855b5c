using EmcSite.Geometry;

namespace EmcSite.Sites;

/// <summary>Finds antennas inside buildings. Most often the height was measured from the roof.</summary>
internal static class EnclosedAntennas
{
    // An antenna on a facade or on the roof itself may be listed a little inside.
    private const double WallToleranceM = 1;
    public const double RoofToleranceM = 0.5;

    /// <summary>A sentence for each.</summary>
    public static IEnumerable<string> Find(Site site, IEnumerable<Structure> obstacles)
    {
        var antennas = site
            .Systems.Select(system => (System: system, Plan: site.Frame.ToPlan(system.Place)))
            .Where(antenna => antenna.Plan is not null)
            .ToList();
        foreach (var building in obstacles.Where(obstacle => obstacle.Kind == StructureKind.Building))
        {
            if (site.Frame.ToPlan(building.Place) is not { } centre)
                continue;
            var walls = building.Walls;
            foreach (var (system, plan) in antennas)
            {
                var offset = new Vertex(plan!.Value.EastM - centre.EastM, plan.Value.NorthM - centre.NorthM);
                bool isWithin = IsWithin(building, walls, offset);
                if (isWithin && UnderRoofM(system, building) is { } underM && underM > RoofToleranceM)
                    yield return StructureNotes.AntennaInside(system.Name, building.Name, underM);
            }
        }
    }

    public static bool IsWithin(Outline walls, Vertex foot) =>
        walls.Contains(foot) && walls.ToNearestSideM(foot) > WallToleranceM;

    private static bool IsWithin(Structure building, Outline? walls, Vertex offset) =>
        walls is null ? Hypot(offset.X, offset.Y) < building.FootprintM - WallToleranceM : IsWithin(walls, offset);

    /// <summary>Both stand on the same ground, unless each gives its own.</summary>
    private static double? UnderRoofM(RadioSystem system, Structure building)
    {
        double stepM = (building.Place.GroundElevationM - system.GroundElevationM) ?? 0;
        return stepM + building.Place.HeightM - system.HeightM;
    }
}
