using EmcSite.Geometry;
using EmcSite.Reports.Figures;

namespace EmcSite.Reports.Workbench;

/// <summary>The parts of the site that the workbench's plan shows. It is squarer than the report's.</summary>
internal static class WorkbenchViews
{
    private const double Width = 720;
    private const double Height = 680;
    private const double Margin = 30;

    /// <summary>Close to the antennas, where they crowd.</summary>
    public static PlanView First(SiteStudy study)
    {
        var plan = SitePlan.Of(study);
        return Of(plan.Closer()?.Extent ?? plan.Content);
    }

    public static PlanView Of(Box content) => PlanView.Around(content, Width, Height, Margin);

    public static PlanView At(Vertex centre, double metresPerUnit) => PlanView.At(centre, metresPerUnit, Width, Height);
}
