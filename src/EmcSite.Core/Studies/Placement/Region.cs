using EmcSite.Geometry;
using EmcSite.Sites;

namespace EmcSite.Studies.Placement;

/// <summary>An area to search, or to keep out of.</summary>
/// <param name="Outline">In metres east and north of its centre.</param>
internal sealed record Region(string Name, Place Centre, Outline Outline)
{
    /// <summary>Throws where it cannot be put on the site's plan.</summary>
    public Outline OnPlan(SiteFrame frame) =>
        new Structure(Name, SystemStatus.Existing, StructureKind.Building, Centre, null) { Footprint = Outline }.OnPlan(
            frame
        ) ?? throw new EmcSiteException(ErrorId.ConflictingValues, frame.WhyNotLocated(Name, Centre)!);
}
