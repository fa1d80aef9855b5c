using EmcSite.Exposure;
using EmcSite.Sites;
using EmcSite.Terrain;

namespace EmcSite.Studies;

/// <summary>Completes a study's inputs from one another before any check runs.</summary>
internal static class StudyInputs
{
    public static (Site, StudyOptions) Prepare(Site site, StudyOptions options)
    {
        bool hasProposal =
            site.Systems.Any(system => system.IsProposed)
            || options.Shadowing.Obstacles.Any(obstacle => obstacle.IsProposed);
        options = options with
        {
            Points = Buildings.Enclosed([.. options.Points, .. SurveyedPlaces(options)], site, options),
            JudgesExisting = !hasProposal,
            Shadowing = options.Shadowing with { IncludeExisting = true },
        };

        bool hasPlaces = options.Points.Count + options.Survey.Count > 0;
        bool hasBuildings = options.Shadowing.Obstacles.Any(obstacle => obstacle.Kind == StructureKind.Building);
        if ((hasPlaces || hasBuildings) && options.Shadowing.Terrain is { } terrain)
            return OnTerrain(site, options, terrain, mayLackGround: !hasPlaces);
        return (site, options);
    }

    /// <summary>For an edit of systems or obstacles. Among the same buildings the places stay as they were.</summary>
    public static (Site, StudyOptions) Prepare(Site site, StudyOptions options, StudyOptions earlier)
    {
        (site, options) = Prepare(site, options);
        bool isSameTown = options.Shadowing.Obstacles.SequenceEqual(earlier.Shadowing.Obstacles);
        return (site, isSameTown ? options with { Points = earlier.Points } : options);
    }

    /// <summary>A reading that says who may be there is a named place too.</summary>
    private static IEnumerable<ExposurePoint> SurveyedPlaces(StudyOptions options) =>
        options
            .Survey.Select(row => row.Point)
            .Where(point => point is { GivenAccess: not null, IsLocated: true })
            .GroupBy(point => (point.Name, point.Place))
            .Select(same => same.First())
            .Where(point => !options.Points.Any(named => named.Name == point.Name));

    /// <summary>
    /// Named places, readings and buildings are compared with antennas by their heights above sea level, so all take
    /// their ground from the terrain.
    /// </summary>
    private static (Site, StudyOptions) OnTerrain(
        Site site,
        StudyOptions options,
        TerrainModel terrain,
        bool mayLackGround
    )
    {
        Place Grounded(Place place)
        {
            if (place.GroundElevationM is not null || site.Frame.ToGeo(place) is not { } geo)
                return place;
            bool isLacking = mayLackGround && terrain.Measured(geo) is null;
            return isLacking ? place : place with { GroundElevationM = terrain.ElevationM(geo, []) };
        }

        ExposurePoint GroundedPoint(ExposurePoint point) => point with { Place = Grounded(point.Place) };

        var groundedSite = site.With(
            site.Systems.Select(system => system.With(copy => copy.Place = Grounded(copy.Place)))
        );
        var groundedOptions = options with
        {
            Points = [.. options.Points.Select(GroundedPoint)],
            Survey = [.. options.Survey.Select(row => row with { Point = GroundedPoint(row.Point) })],
        };
        return (groundedSite, groundedOptions);
    }
}
