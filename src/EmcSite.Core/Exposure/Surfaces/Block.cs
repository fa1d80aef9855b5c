using EmcSite.Exposure.Fields;
using EmcSite.Geometry;

namespace EmcSite.Exposure.Surfaces;

/// <summary>An upright box of the site.</summary>
internal readonly record struct Block(Box Plan, Body Heights)
{
    // A side that is this much shorter than the other is left whole.
    private const double SquareRatio = 1.5;

    public Spot Middle => new(Plan.Centre.X, Plan.Centre.Y, Heights.FootM + Heights.TallM / 2);

    public Space Space => new(Middle, Hypot(Plan.Width, Plan.Height) / 2, Heights.TallM / 2);

    public Spot Nearest(Spot spot)
    {
        var onPlan = Plan.Nearest(new Vertex(spot.EastM, spot.NorthM));
        return new Spot(onPlan.X, onPlan.Y, Clamp(spot.HeightM, Heights.FootM, Heights.HeadM));
    }

    public IEnumerable<Block> Halved(bool across, bool upward)
    {
        int columns = across && Plan.Width * SquareRatio > Plan.Height ? 2 : 1;
        int rows = across && Plan.Height * SquareRatio > Plan.Width ? 2 : 1;
        int layers = upward ? 2 : 1;
        var (widthM, depthM, tallM) = (Plan.Width / columns, Plan.Height / rows, Heights.TallM / layers);
        for (int i = 0; i < columns * rows * layers; i++)
        {
            double eastM = Plan.MinX + widthM * (i % columns);
            double northM = Plan.MinY + depthM * (i / columns % rows);
            double footM = Heights.FootM + tallM * (i / (columns * rows));
            yield return new Block(new Box(eastM, northM, eastM + widthM, northM + depthM), new Body(footM, tallM));
        }
    }
}
