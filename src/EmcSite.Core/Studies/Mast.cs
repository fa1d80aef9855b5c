using EmcSite.Geometry;
using EmcSite.Sites;
using EmcSite.Studies.Remedies;

namespace EmcSite.Studies;

/// <summary>Antennas that stand close together on the plan, the highest first.</summary>
/// <param name="Roof">The building that it stands on; null for the ground.</param>
internal sealed record Mast(IReadOnlyList<Mount> Antennas, PlanPoint Axis, Structure? Roof)
{
    // A row of poles along a parapet counts as one.
    private const double ApartM = 3;
    private const double OffRoofM = 1.5;

    /// <summary>Where its antennas stand.</summary>
    public PlanPoint[] Feet { get; private init; } = [];

    public bool IsProposed => Antennas.Any(antenna => antenna.IsProposed);

    public double FootM => Roof?.Place.HeightM ?? 0;

    public double TopM => Antennas.SelectMany(antenna => antenna.Rows).Max(row => Structure.Of(row).Place.HeightM ?? 0);

    public static List<Mast> All(Site site, IReadOnlyList<Structure> obstacles)
    {
        List<List<(Mount Mount, PlanPoint Plan)>> groups = [];
        foreach (var mount in Mount.All(site).Where(mount => mount.Place.HeightM is not null))
        {
            if (site.Frame.ToPlan(mount.Place) is not { } plan)
                continue;
            var beside = groups.FindAll(group => group.Exists(member => member.Plan.DistanceM(plan) <= ApartM));
            groups.RemoveAll(beside.Contains);
            groups.Add([.. beside.SelectMany(group => group), (mount, plan)]);
        }

        return groups.ConvertAll(group => Of(group, site.Frame, obstacles));
    }

    private static Mast Of(
        List<(Mount Mount, PlanPoint Plan)> members,
        SiteFrame frame,
        IReadOnlyList<Structure> obstacles
    )
    {
        var axis = new PlanPoint(members.Average(one => one.Plan.EastM), members.Average(one => one.Plan.NorthM));
        Mount[] antennas = [.. members.Select(one => one.Mount).OrderByDescending(mount => mount.Place.HeightM)];
        bool IsUnder(Structure building) =>
            building.Kind == StructureKind.Building
            && building.Place.HeightM <= antennas[antennas.Length - 1].Place.HeightM
            && frame.ToPlan(building.Place)?.DistanceM(axis) <= building.WidthM + (building.LengthM ?? 0)
            && building.OnPlan(frame)?.DistanceM(new Vertex(axis.EastM, axis.NorthM)) <= OffRoofM;
        var roof = obstacles.Where(IsUnder).OrderByDescending(one => one.Place.HeightM).FirstOrDefault();
        return new Mast(antennas, axis, roof) { Feet = [.. members.Select(one => one.Plan).Distinct()] };
    }
}
