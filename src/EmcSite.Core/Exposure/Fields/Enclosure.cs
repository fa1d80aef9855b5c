using EmcSite.Geometry;
using EmcSite.Sites;

namespace EmcSite.Exposure.Fields;

/// <summary>
/// A building's roof and outer walls, as they weaken a wave on its straight way in. Heights are over the building's
/// ground.
/// </summary>
internal sealed record Enclosure(string Name, Outline Walls, double RoofM, double RoofLossDb, double WallLossDb)
{
    private readonly double _throughRoof = FromDb(-RoofLossDb);
    private readonly double _throughWall = FromDb(-WallLossDb);

    /// <summary>Null where no loss is stated, since nothing is then taken off.</summary>
    public static Enclosure? Of(Structure building, Outline walls) =>
        building.RoofLossDb > 0 || building.WallLossDb > 0
            ? new(
                building.Name,
                walls,
                building.Place.HeightM!.Value,
                building.RoofLossDb ?? 0,
                building.WallLossDb ?? 0
            )
            : null;

    /// <summary>Takes the losses off an antenna's densities at a block's points, which are all inside.</summary>
    public void Weaken(Spot antenna, PointBlock block)
    {
        double? alike = Alike(antenna);
        for (int i = 0; i < block.Count; i++)
        {
            double passed = alike ?? Passed(antenna, new Spot(block.EastM[i], block.NorthM[i], block.HeightM[i]));
            block.StoppedWm2[i] *= passed;
            block.CountedWm2[i] *= passed;
        }
    }

    /// <summary>The most that reaches any spot of a space, and whether all its spots get that share.</summary>
    public (double Share, bool IsEven) MostPassed(Spot antenna, Space space)
    {
        if (Alike(antenna) is { } share)
            return (share, true);

        // The rays to the space cross the roof's plane within a disc.
        var low = OnRoofPlane(antenna, space.Middle, space.Middle.HeightM - space.HalfHeightM);
        var high = OnRoofPlane(antenna, space.Middle, space.Middle.HeightM + space.HalfHeightM);
        var middle = low.Midway(high);
        if (Walls.ToNearestSideM(middle) <= space.RadiusM + low.Distance(high) / 2)
            return (Math.Max(_throughRoof, _throughWall), false);
        return (Walls.Contains(middle) ? _throughRoof : _throughWall, true);
    }

    private double Passed(Spot antenna, Spot inside) =>
        Walls.Contains(OnRoofPlane(antenna, inside, inside.HeightM)) ? _throughRoof : _throughWall;

    /// <summary>The share where it is the same for every spot inside; else null.</summary>
    private double? Alike(Spot antenna)
    {
        if (antenna.HeightM > RoofM)
            return _throughRoof == _throughWall ? _throughRoof : null;
        var foot = new Vertex(antenna.EastM, antenna.NorthM);
        if (!EnclosedAntennas.IsWithin(Walls, foot))
            return _throughWall;
        return RoofM - antenna.HeightM > EnclosedAntennas.RoofToleranceM ? 1 : _throughRoof;
    }

    private Vertex OnRoofPlane(Spot antenna, Spot toward, double heightM)
    {
        double share = (antenna.HeightM - RoofM) / (antenna.HeightM - Math.Min(heightM, RoofM));
        return new Vertex(
            antenna.EastM + share * (toward.EastM - antenna.EastM),
            antenna.NorthM + share * (toward.NorthM - antenna.NorthM)
        );
    }
}
