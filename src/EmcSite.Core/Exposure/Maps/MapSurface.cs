using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Fields.Laws;
using EmcSite.Geometry;

namespace EmcSite.Exposure.Maps;

/// <summary>The site's field on a plan or a vertical cut.</summary>
internal sealed class MapSurface(SiteField field, Body body, VerticalCut? cut)
{
    private const double FinestFeatureM = 0.01;
    private const double CellsPerBeamwidth = 3;
    private const double CellsPerDistance = 4;
    private const double LeastSlant = 1e-3;

    // The margin around the sources grows by this factor until their sum at its edge is below this ratio.
    private const double MarginGrowth = 1.25;
    private const double ClearRatio = 0.9;

    // The highest level on the ground can lie far beyond any zone, where a beam comes down.
    private const double MarginPerHeight = 20;

    public IReadOnlyList<ExposureSource> Sources { get; } = field.Sources;

    public VerticalCut? Cut => cut;

    public Ratios[] At(int count, Func<int, Vertex> vertex, Work work) =>
        field.At(count, i => ToSpot(vertex(i)), cut is null ? body : null, work);

    /// <summary>Scattered points are summed with their neighbours: few sources are then near to any one block.</summary>
    public Ratios[] At(IReadOnlyList<Vertex> vertices, Work work)
    {
        int[] order = ZOrder.Of([.. vertices]);
        var ordered = At(order.Length, i => vertices[order[i]], work);
        var ratios = new Ratios[order.Length];
        for (int i = 0; i < order.Length; i++)
            ratios[order[i]] = ordered[i];
        return ratios;
    }

    public Spot ToSpot(Vertex vertex) =>
        cut?.ToSpot(vertex) ?? new Spot(vertex.X, vertex.Y, body.FootM + body.TallM / 2);

    public Vertex Project(ExposureSource source) =>
        cut is null
            ? new Vertex(source.Aim.Centre.EastM, source.Aim.Centre.NorthM)
            : new Vertex(cut.AlongM(source.Aim.Centre), HeightM(source));

    /// <summary>
    /// A box outside which no limit is exceeded, even if every source stood at its edge and pointed outward.
    /// </summary>
    public Box Reach()
    {
        double marginM = 1;
        double AtMargin(ExposureSource source)
        {
            double densityWm2 = source.Law.MostWm2(Math.Max(0, marginM - source.Law.SizeM / 2));
            return source.LargestTerm(densityWm2, densityWm2).Public;
        }

        while (Sources.Sum(AtMargin) > ClearRatio)
            marginM *= MarginGrowth;

        if (cut is null)
        {
            foreach (var source in Sources)
                marginM = Math.Max(marginM, MarginPerHeight * Math.Abs(HeightM(source) - body.HeadM));
        }

        return Grounded(Box.Around(Sources.Select(Project).DefaultIfEmpty()).Grown(marginM));
    }

    /// <summary>A vertical cut starts at the ground and has room for someone standing. A plan stays as it is.</summary>
    public Box Grounded(Box box) =>
        cut is null ? box : box with { MinY = 0, MaxY = Math.Max(box.MaxY, Body.StandardTallM) };

    /// <summary>Ratios that a source does not exceed anywhere in a cell.</summary>
    public Ratios Bound(ExposureSource source, Box cell)
    {
        var space = cut is null
            ? new Space(ToSpot(cell.Centre), Hypot(cell.Width, cell.Height) / 2, body.TallM / 2)
            : new Space(ToSpot(cell.Centre), cell.Width / 2, cell.Height / 2);
        return source.Bound(space, field.GroundElevationM);
    }

    /// <summary>From a source's parts to a cell. It errs short for a cell that is large beside them.</summary>
    public double DistanceM(ExposureSource source, Box cell)
    {
        var aim = source.Aim;
        var nearest = ToSpot(cell.Nearest(Project(source)));
        var middle = ToSpot(cell.Centre);
        double toCentreM = Hypot(nearest.EastM - aim.Centre.EastM, nearest.NorthM - aim.Centre.NorthM);
        double cellRadiusM = Hypot(cell.Width, cut is null ? cell.Height : 0) / 2;
        double riseM = cut is null
            ? aim.RiseToM(body.FootM, body.HeadM, field.GroundElevationM)
            : aim.RiseToM(cell.MinY, cell.MaxY, field.GroundElevationM);

        double nearestM = double.MaxValue;
        foreach (var part in aim.Parts)
        {
            double toMiddleM = part.OnPlanM(middle.EastM - aim.Centre.EastM, middle.NorthM - aim.Centre.NorthM);
            double onPlanM = Math.Max(0, Math.Max(toCentreM - part.PlanRadiusM, toMiddleM - cellRadiusM));
            nearestM = Math.Min(nearestM, Hypot(onPlanM, part.UpOrDownM(riseM)));
        }

        return nearestM;
    }

    /// <summary>What a source's reactive near field cuts from the surface.</summary>
    public IEnumerable<Polygon> KeepOuts(ExposureSource source) =>
        cut is null
            ? KeepOutShapes.OnPlan(source, body, field.GroundElevationM)
            : KeepOutShapes.OnCut(source, cut, field.GroundElevationM);

    /// <summary>
    /// A cell of this size cannot hide a beam or a lobe of a source at this distance between its corners.
    /// </summary>
    public double FeatureM(ExposureSource source, double distanceM, Box cell)
    {
        double upM = UpM(source, distanceM, cell) / Slant(source, distanceM);
        return Within(distanceM, Math.Min(AcrossM(source, distanceM), upM));
    }

    /// <summary>The same for the height of a block that stands on a cell.</summary>
    public double FeatureUpM(ExposureSource source, double distanceM, Box cell) =>
        Within(distanceM, UpM(source, distanceM, cell));

    private static double Within(double distanceM, double featureM) =>
        Math.Max(FinestFeatureM, Math.Min(distanceM / CellsPerDistance, featureM));

    private double AcrossM(ExposureSource source, double distanceM)
    {
        double? widthDeg = source.Antenna.Shape.HorizontalBeamwidthDeg;
        if (source.Law is ElementLaw { LobeDeg: not null } && cut is null)
            return distanceM * Radians(widthDeg ?? 360) / CellsPerBeamwidth;
        bool isAlikeAllRound = source.Aim.AzimuthDeg is null && !source.Antenna.IsBlanked;
        return isAlikeAllRound ? double.MaxValue : BeamFeatureM(source.Law, distanceM, widthDeg);
    }

    /// <summary>
    /// A column's lobes spread from its middle, and at an elevation θ are 1/cos θ times as wide as its beam.
    /// </summary>
    private double UpM(ExposureSource source, double distanceM, Box cell)
    {
        if (source.Law is not ElementLaw { LobeDeg: { } lobeDeg } || cut is not null)
            return BeamFeatureM(source.Law, distanceM, source.Antenna.Shape.VerticalBeamwidthDeg);
        double rangeM = distanceM + source.Law.SizeM / 2;
        double onPlanM = cell.Distance(source.Aim.Centre.EastM, source.Aim.Centre.NorthM) + cell.Size;
        double level = Math.Min(1, onPlanM / rangeM + Radians(Math.Abs(source.Antenna.DowntiltDeg)));
        return rangeM * Radians(lobeDeg) / CellsPerBeamwidth / level;
    }

    /// <summary>Square to the beam: a part of its width, and short of the far field at most half the antenna.</summary>
    private static double BeamFeatureM(DensityLaw law, double distanceM, double? beamwidthDeg)
    {
        double apertureM = distanceM < law.FarStartM ? law.SizeM / 2 : double.MaxValue;
        if (distanceM < law.RisesAtM)
            return apertureM;
        return Math.Min(apertureM, distanceM * Radians(beamwidthDeg ?? 360) / CellsPerBeamwidth);
    }

    /// <summary>A plan meets a beam at a slant, which stretches whatever varies with elevation. 1 is square.</summary>
    private double Slant(ExposureSource source, double distanceM)
    {
        if (cut is not null)
            return 1;
        double dropM = Math.Abs(HeightM(source) - body.FootM - body.TallM / 2) + body.TallM / 2;
        double tiltDeg = Math.Abs(source.Antenna.DowntiltDeg) + Math.Abs(source.Antenna.Shape.Peak.ElevationDeg);
        double slant = dropM / (distanceM + FinestFeatureM) + Radians(tiltDeg);
        return Clamp(slant, LeastSlant, 1);
    }

    private double HeightM(ExposureSource source) => source.Aim.HeightOver(field.GroundElevationM);
}
