using EmcSite.Rows;
using EmcSite.Sites;
using EmcSite.Studies.Findings;
using EmcSite.Terrain;

namespace EmcSite.Studies;

/// <summary>What a study had no way to look at, so that its silence is not taken for a clear result.</summary>
internal static class StudyScope
{
    private const double MostOffTerrainM = 50;

    /// <summary>What makes it incomplete.</summary>
    public static List<Finding> Gaps(Assessment run)
    {
        var site = run.Site;
        var options = run.Options;
        List<(string Name, Place Place)> places =
        [
            .. site.Systems.Select(system => (system.Name, system.Place)),
            .. options.Shadowing.Obstacles.Select(obstacle => (obstacle.Name, obstacle.Place)),
            .. options.Points.Select(point => (point.Name, point.Place)),
        ];

        List<Finding> gaps = [];
        if (SiteSlips.Strays(site, places) is { } strays)
            gaps.Add(new StrayPosition(strays));
        gaps.AddRange(UnreadInput.In(TableWarnings(options)).Select(why => new InputUnread(why)));
        gaps.AddRange(options.EmptyTables.Select(why => new TableEmpty(why)));
        gaps.AddRange(TerrainGaps(site, options.Shadowing.Terrain, places));
        gaps.AddRange(
            EnclosedAntennas.Find(site, options.Shadowing.Obstacles).Select(why => new AntennaInBuilding(why))
        );
        if (!site.Receivers.Any() && site.Systems.Count > 1 && options.IgnoredColumns.Count > 0)
            gaps.Add(new ReceiversMayBeUnread());

        if (run.Shadowing.Study.Victims.Count + run.Shadowing.Protection.Aids.Count > 0)
            return gaps;
        bool areForPeople = site.Transmitters.Any() && options.Shadowing.Obstacles.Any(StatesAccess);
        if (options.Shadowing.Obstacles.Count > 0 && !areForPeople)
            gaps.Add(new NothingToShadow());
        else if (!site.Transmitters.Any())
            gaps.Add(new NothingTransmits());
        return gaps;
    }

    /// <summary>What the reader must know, though it may well be intended.</summary>
    public static List<NotChecked> Unchecked(Assessment run)
    {
        List<NotChecked> left = [];
        if (!run.Site.Receivers.Any())
            left.Add(new InterferenceNotChecked());
        left.AddRange(UncheckedImages(run.Site, run.Options));
        left.AddRange(UnlistedCarriers.Unchecked(run.Site));
        left.AddRange(run.Options.IgnoredColumns.Select(why => new ColumnsNotRead(why)));
        left.AddRange(ProtectionCheck.Unused(run.Site, run.Options.Shadowing.AreaRules));
        return left;
    }

    private static bool StatesAccess(Structure building) => (building.RoofAccess ?? building.FloorAccess) is not null;

    private static IEnumerable<string> TableWarnings(StudyOptions options) =>
        [
            .. options.Shadowing.Obstacles.SelectMany(obstacle => obstacle.Assumptions),
            .. options.Points.Select(point => point.Warnings),
            .. options.Survey.Select(row => row.Point.Warnings),
        ];

    private static IEnumerable<ImageNotChecked> UncheckedImages(Site site, StudyOptions options)
    {
        bool anyNewSource = site.Transmitters.Any(system => options.Counts(system.IsProposed));
        foreach (var receiver in site.Receivers.Where(system => system.IfMHz is null))
        {
            bool hearsOthers = site.Transmitters.Any(other => other != receiver);
            if (hearsOthers && (anyNewSource || receiver.IsProposed))
                yield return new ImageNotChecked(receiver);
        }
    }

    private static IEnumerable<Gap> TerrainGaps(
        Site site,
        TerrainModel? terrain,
        List<(string Name, Place Place)> places
    )
    {
        if (terrain is null or SmoothEarth)
            return [];
        if (!site.Frame.IsOnEarth)
            return [new NotOnTerrain()];
        return places
            .Where(named => IsOffTerrain(named.Place, site, terrain))
            .Select(named => new GroundOffTerrain(named.Name, MostOffTerrainM));
    }

    private static bool IsOffTerrain(Place place, Site site, TerrainModel terrain)
    {
        if (site.Frame.ToGeo(place) is not { } geo)
            return false;
        double offM = (place.GroundElevationM - terrain.Measured(geo)) ?? 0;

        // Coarse posts miss a summit by more than fine ones do.
        double toleranceM = Math.Max(MostOffTerrainM, terrain.SpacingM(geo) / 2);
        return Math.Abs(offM) > toleranceM;
    }
}
