using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Maps;
using EmcSite.Geometry;

namespace EmcSite.Exposure;

/// <summary>
/// One antenna's zones alone, for a drawing. The rings are open, and in metres from the antenna's centre.
/// </summary>
internal sealed record ZoneOutline(IReadOnlyList<Vertex> Red, IReadOnlyList<Vertex> Yellow)
{
    private const double StepDeg = 5;
    private const int Halvings = 9;
    private const double Tolerance = 1e-3;

    // Neighbouring rays that differ by more than this ratio get one between them.
    private const double SmoothRatio = 1.06;

    /// <summary>
    /// Seen from above: X east, Y north, at each bearing the level reach along the beam's own elevation. An antenna
    /// with no azimuth faces north; a rotating one gives its whole circle.
    /// </summary>
    /// <param name="alongside">The other rows of its antenna, which add to it.</param>
    public static ZoneOutline FromAbove(ExposureSource source, IEnumerable<ExposureSource>? alongside = null)
    {
        ExposureSource[] rows = [source, .. alongside ?? []];
        static Vertex OnPlan(Spot spot) => new(spot.EastM, spot.NorthM);
        if (source.System.Rotating)
        {
            Spot BeamAt(double azimuthDeg) => source.Facing(azimuthDeg).Aim.Toward(0, BeamPlane.Horizontal);
            return Trace(Array.ConvertAll(rows, row => row.Turning(averaged: false)), BeamAt, OnPlan);
        }

        var facing = Array.ConvertAll(rows, row => row.Facing(source.Antenna.AzimuthDeg ?? 0));
        return Trace(facing, angleDeg => facing[0].Aim.Toward(angleDeg, BeamPlane.Horizontal), OnPlan);
    }

    /// <summary>The vertical cut through the beam: X along its bearing, Y up. The ground is at Y = −HeightM.</summary>
    public static ZoneOutline FromSide(ExposureSource source, IEnumerable<ExposureSource>? alongside = null)
    {
        ExposureSource[] rows = [source, .. alongside ?? []];
        var beam = source.Antenna.Beam;
        Spot Toward(double angleDeg)
        {
            double elevation = Radians(beam.ElevationDeg + angleDeg);
            return new Spot(0, Math.Cos(elevation), Math.Sin(elevation));
        }

        var northward = Array.ConvertAll(rows, row => row.Facing(-beam.AzimuthDeg));
        return Trace(northward, Toward, spot => new Vertex(spot.NorthM, spot.HeightM));
    }

    /// <summary>The space about its parts that nobody may enter, in the frame of <see cref="FromAbove"/>.</summary>
    public static IEnumerable<IReadOnlyList<Vertex>> KeepOutFromAbove(ExposureSource source) =>
        source
            .Aim.Parts.Where(_ => source.ClearanceM > 0)
            .Select(part => part.Outline(default, source.ClearanceM).Outer);

    /// <summary>The same in the frame of <see cref="FromSide"/>.</summary>
    public static IEnumerable<IReadOnlyList<Vertex>> KeepOutFromSide(ExposureSource source)
    {
        var northward = source.Facing(-source.Antenna.Beam.AzimuthDeg);
        var centre = northward.Aim.Centre;
        var cut = new VerticalCut(new PlanPoint(centre.EastM, centre.NorthM), BearingDeg: 0);
        return KeepOutShapes
            .OnCut(northward, cut, groundElevationM: null)
            .Select(shape => shape.Outer.Select(vertex => vertex with { Y = vertex.Y - centre.HeightM }).ToList());
    }

    private static ZoneOutline Trace(ExposureSource[] rows, Func<double, Spot> ray, Func<Spot, Vertex> project)
    {
        var boundary = new Boundary();
        List<Vertex> Ring(SafetyZone zone)
        {
            List<Vertex> ring = [];
            double Reach(double angleDeg) =>
                boundary.Together(rows, new Ray(rows[0].Aim.Centre, ray(angleDeg)), zone, tolerance: Tolerance);
            void Fill(double fromDeg, double fromM, double toDeg, double toM, int depth)
            {
                if (depth == Halvings || Math.Max(fromM, toM) <= SmoothRatio * Math.Min(fromM, toM))
                {
                    ring.Add(project(default(Spot).Along(ray(fromDeg), fromM)));
                    return;
                }

                double middleDeg = (fromDeg + toDeg) / 2;
                double middleM = Reach(middleDeg);
                Fill(fromDeg, fromM, middleDeg, middleM, depth + 1);
                Fill(middleDeg, middleM, toDeg, toM, depth + 1);
            }

            double lastM = Reach(0);
            if (lastM == 0)
                return ring;
            for (double angleDeg = 0; angleDeg < 360; angleDeg += StepDeg)
            {
                double nextM = Reach(angleDeg + StepDeg);
                Fill(angleDeg, lastM, angleDeg + StepDeg, nextM, depth: 0);
                lastM = nextM;
            }

            return ring;
        }

        return new ZoneOutline(Ring(SafetyZone.Red), Ring(SafetyZone.Yellow));
    }
}
