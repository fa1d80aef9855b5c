using EmcSite.Sites;
using EmcSite.Terrain;

namespace EmcSite.Radar;

/// <summary>The structures of a site on their terrain, and what a radar sees among them.</summary>
internal sealed class Skyline(Site site, ShadowOptions options)
{
    private const int MaxRows = 2_000_000;

    public TerrainModel Terrain { get; } = options.Terrain ?? new SmoothEarth(LowestGroundM(site, options) ?? 0);

    public IReadOnlyList<Structure> Structures { get; } = [.. OfSystems(site), .. options.Obstacles];

    /// <summary>Throws where the system cannot be placed.</summary>
    public Viewpoint ViewFrom(RadioSystem system, bool asLink = false)
    {
        var own = asLink ? options with { RangeKm = system.RangeKm ?? Defaults.Radar.RangeKm.Value } : options;
        var view = Viewpoint.Of(system, site.Frame, Terrain, own);
        if (site.Rejected.Count > 0)
            view.Assumptions.Add(SkylineNotes.RowsUnread);
        return view;
    }

    /// <summary>Throws where the terrain has a gap.</summary>
    public CoverageSweep Sweep(Viewpoint view, Work work)
    {
        Notes notes = [];
        return CoverageSweeper.Run(
            view,
            Screens(view, notes),
            options.SweepStepDeg ?? options.BearingStepDeg,
            notes,
            work
        );
    }

    /// <param name="bearingsDeg">Null for even steps and the bearing of each structure.</param>
    /// <param name="distancesKm">Null for the radar's range.</param>
    public List<RadarScreening> Screening(
        Viewpoint view,
        IEnumerable<double>? bearingsDeg,
        IEnumerable<double>? distancesKm,
        Work work
    )
    {
        Notes notes = [];
        var screens = Screens(view, notes);
        double[] distancesM = [.. distancesKm?.Select(km => km * 1000) ?? [view.RangeM]];
        double[] bearings = [.. bearingsDeg?.Select(Wrap360) ?? UsualBearingsDeg(view, screens)];
        if ((long)bearings.Length * distancesM.Length > MaxRows)
            throw new EmcSiteException(ErrorId.GridTooLarge, SkylineNotes.TooManyRows(MaxRows));
        return RadarScreening.Along(view, screens, bearings, distancesM, notes, work);
    }

    /// <summary>
    /// The cause and the cure, where a structure's ground is given and nothing gives the antenna's; else null.
    /// </summary>
    public string? Ungrounded(Viewpoint view, Structure structure) =>
        options.Terrain is null && view.System.GroundElevationM is null && structure.Place.GroundElevationM is not null
            ? SkylineNotes.Ungrounded(structure.Name, view.System.Name)
            : null;

    /// <summary>The structures that have a sector, as a radar sees them. Throws where the terrain has a gap.</summary>
    public List<Screen> Screens(Viewpoint view, Notes notes)
    {
        notes.Add(view.WatchedNote);
        List<Screen> screens = [];
        List<string> leftOut = [];
        foreach (var structure in Structures.Where(structure => structure.Owner != view.System))
        {
            try
            {
                Notes own = [];
                var screen = view.See(structure, own).ByCorners(view);
                if (screen.Sector is null)
                {
                    if (screen.TopM > view.AntennaM)
                        leftOut.Add(structure.Name);
                    continue;
                }

                screens.Add(screen);
                notes.Add(Ungrounded(view, structure));
                if (screen.TopM > view.AntennaM)
                    notes.Add(own);
            }
            catch (EmcSiteException fault) when (fault.Id == ErrorId.MissingValue)
            {
                leftOut.Add(structure.Name);
            }
        }

        if (leftOut.Count > 0)
            notes.Add(SkylineNotes.LeftOut(leftOut));
        return screens;
    }

    private static IEnumerable<Structure> OfSystems(Site site)
    {
        var masts = site
            .Systems.Where(system => system.StructureWidthM is not null)
            .Select(system => (System: system, Plan: site.Frame.ToPlan(system.Place)))
            .Where(mast => mast.Plan is not null)
            .ToList();
        RadioSystem? HostOf(Structure antenna) =>
            site.Frame.ToPlan(antenna.Place) is { } plan
                ? masts.Find(mast => mast.Plan!.Value.DistanceM(plan) <= Structure.SameMastM).System
                : null;

        return site.Systems.Select(Structure.Of).Select(own => own.IsStated ? own : own with { Host = HostOf(own) });
    }

    private static double? LowestGroundM(Site site, ShadowOptions options)
    {
        var systemsM = site.Systems.Select(system => system.GroundElevationM);
        var obstaclesM = options.Obstacles.Select(obstacle => obstacle.Place.GroundElevationM);
        return systemsM.Concat(obstaclesM).Min();
    }

    private IEnumerable<double> UsualBearingsDeg(Viewpoint view, List<Screen> screens)
    {
        double stepDeg = options.BearingStepDeg;
        var evenDeg = Enumerable.Range(0, Sector.StepsInCircle(stepDeg)).Select(i => Math.Round(i * stepDeg, 9));
        var structuresDeg = screens.Select(screen => screen.BearingDeg);
        return evenDeg.Concat(structuresDeg).Where(view.Watched.Holds).Distinct().OrderBy(bearing => bearing);
    }
}
