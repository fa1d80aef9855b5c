using EmcSite.Geometry;
using EmcSite.Sites;
using EmcSite.Terrain;

namespace EmcSite.Studies.Edits;

/// <summary>Puts a place elsewhere on the site plan, in the kind of coordinates that it has.</summary>
internal sealed class Relocation(SiteFrame frame, TerrainModel? terrain)
{
    /// <summary>
    /// A ground that was stated follows the terrain, and stays as it was without one. Throws at a gap.
    /// </summary>
    public Place To(Place place, PlanPoint at)
    {
        var onPlan = new Place { EastM = at.EastM, NorthM = at.NorthM };
        bool needsDegrees = place.Geo is not null || frame.ToPlan(onPlan) is null;
        bool keepsMetres = place.Plan is not null || !needsDegrees;
        var geo = frame.ToGeo(at);
        double? groundM = place.GroundElevationM;
        if (groundM is not null && geo is not null && terrain is not (null or SmoothEarth))
            groundM = terrain.ElevationM(geo.Value, []);
        return place with
        {
            Latitude = needsDegrees ? geo?.Latitude : null,
            Longitude = needsDegrees ? geo?.Longitude : null,
            EastM = keepsMetres ? at.EastM : null,
            NorthM = keepsMetres ? at.NorthM : null,
            GroundElevationM = groundM,
        };
    }
}
