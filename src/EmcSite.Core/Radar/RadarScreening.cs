using System.Collections.Concurrent;
using EmcSite.Radar;
using EmcSite.Terrain;

namespace EmcSite;

/// <summary>
/// What hides low targets on one bearing, up to one distance, with the proposed structures and before them.
/// </summary>
public sealed class RadarScreening
{
    private RadarScreening(Viewpoint view, double bearingDeg, double distanceM, Horizon horizon, string warnings)
    {
        Radar = view.System.Name;
        BearingDeg = bearingDeg;
        DistanceKm = distanceM / 1000;
        ElevationM = horizon.GroundM;
        ScreeningAngleBeforeDeg = Degrees(Math.Atan(horizon.SlopeBefore));
        ScreeningAngleDeg = Degrees(Math.Atan(horizon.Slope));
        ScreenedBy = horizon.Cause;
        HorizonKm = horizon.DistanceM / 1000;
        LowestVisibleAltitudeBeforeM = view.RayM(horizon.SlopeBefore, distanceM);
        LowestVisibleAltitudeM = view.RayM(horizon.Slope, distanceM);
        Warnings = warnings;
    }

    public string Radar { get; }
    public double BearingDeg { get; }
    public double DistanceKm { get; }

    /// <summary>The ground at that distance; null where the horizon is so high that it was not read.</summary>
    public double? ElevationM { get; }
    public double ScreeningAngleBeforeDeg { get; }
    public double ScreeningAngleDeg { get; }

    /// <summary>The structure that makes the horizon, or the ground.</summary>
    public string ScreenedBy { get; }

    /// <summary>How far away that is.</summary>
    public double HorizonKm { get; }
    public double? LowestVisibleAltitudeBeforeM { get; }

    /// <summary>Above sea level; null where the horizon is so steep that no altitude is in sight.</summary>
    public double? LowestVisibleAltitudeM { get; }
    public string Warnings { get; }

    /// <summary>One row for each bearing and distance.</summary>
    internal static List<RadarScreening> Along(
        Viewpoint view,
        IReadOnlyList<Screen> screens,
        IReadOnlyList<double> bearingsDeg,
        IReadOnlyList<double> distancesM,
        IReadOnlyCollection<string> assumptions,
        Work work
    )
    {
        var index = new ScreenIndex(screens.Where(screen => screen.Sector is not null));
        var rows = new RadarScreening[bearingsDeg.Count][];

        // A town has a sentence for each building, so the bearings share their text.
        var texts = new ConcurrentDictionary<string, string>();
        string Text(Notes own) => new Notes { view.Assumptions, assumptions, own }.ToString();
        work.For(rows.Length, i =>
        {
            Notes notes = [];
            var radial = new Radial(view);
            radial.Trace(bearingsDeg[i], distancesM.Max(), ElevationGrid.HighestM, notes);
            string warnings = texts.GetOrAdd(notes.ToString(), _ => Text(notes));
            rows[i] = new RadarScreening[distancesM.Count];
            for (int j = 0; j < distancesM.Count; j++)
            {
                var horizon = FindHorizon(view, radial, index, bearingsDeg[i], distancesM[j]);
                rows[i][j] = new RadarScreening(view, bearingsDeg[i], distancesM[j], horizon, warnings);
            }
        });
        return [.. rows.SelectMany(row => row)];
    }

    private static Horizon FindHorizon(
        Viewpoint view,
        Radial radial,
        ScreenIndex screens,
        double bearingDeg,
        double distanceM
    )
    {
        var (slope, atM) = radial.Horizon(distanceM);
        double? groundM = radial.GroundM(distanceM);
        if (groundM is { } endM && view.Slope(endM, distanceM) > slope)
        {
            slope = view.Slope(endM, distanceM);
            atM = distanceM;
        }

        double slopeBefore = slope;
        string cause = view.Terrain is SmoothEarth ? view.Terrain.Name : "Terrain";
        foreach (var whole in screens.On(bearingDeg))
        {
            var screen = whole.Along(view, bearingDeg);
            if (screen is null || screen.DistanceM >= distanceM)
                continue;
            if (!screen.Structure.IsProposed)
                slopeBefore = Math.Max(slopeBefore, screen.Slope);
            if (screen.Slope > slope)
            {
                slope = screen.Slope;
                atM = screen.DistanceM;
                cause = screen.Structure.Name;
            }
        }

        return new Horizon(slope, slopeBefore, atM, cause, groundM);
    }

    /// <param name="GroundM">Under the target.</param>
    private readonly record struct Horizon(
        double Slope,
        double SlopeBefore,
        double DistanceM,
        string Cause,
        double? GroundM
    );
}
