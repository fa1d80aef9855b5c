using EmcSite.Exposure.Fields;
using EmcSite.Geometry;
using EmcSite.Sites;

namespace EmcSite.Exposure.Works;

/// <summary>The space that somebody at work fills.</summary>
/// <param name="Plans">Where they may stand.</param>
internal sealed record Workplace(
    string Name,
    PlaceAccess Access,
    PlanPoint[] Plans,
    Body Body,
    double? GroundElevationM
)
{
    // A climber is anywhere within an arm's length of the antenna, and of its ends. Our choices.
    private const double ArmM = 0.5;
    private const double PastEndsM = 1;
    private const int Bearings = 8;

    /// <summary>Those that feed the antenna that is worked on. They are always off.</summary>
    public IReadOnlyList<RadioSystem> Own { get; init; } = [];

    public Enclosure? Enclosure { get; init; }

    public static Workplace At(ExposurePoint point, PlanPoint plan)
    {
        var body = point.Place.HeightM is { } heightM ? Body.At(heightM) : Body.Standing(point.FloorHeightM);
        return new(point.Name, point.Access, [plan], body, point.Place.GroundElevationM)
        {
            Enclosure = point.Enclosure,
        };
    }

    /// <summary>Null for an antenna with no position or no height.</summary>
    public static Workplace? On(SiteAntenna antenna, SiteFrame frame)
    {
        if (frame.ToPlan(antenna.Place) is not { } centre || antenna.Place.HeightM is not { } heightM)
            return null;
        var upright = antenna.Rows.Where(row => row.AntennaType is not (AntennaType.Yagi or AntennaType.Other));
        double halfM = (upright.Max(row => row.AntennaSizeM) ?? 0) / 2 + PastEndsM;
        double footM = Math.Max(0, heightM - halfM);
        var body = new Body(footM, heightM + halfM - footM);
        return new(antenna.Name, PlaceAccess.Occupational, Around(centre), body, antenna.Place.GroundElevationM)
        {
            Own = antenna.Rows,
        };
    }

    /// <summary>A point of the plan, and those at an arm's length from it.</summary>
    public static PlanPoint[] Around(PlanPoint centre) =>
        [centre, .. Enumerable.Range(0, Bearings).Select(i => centre.Move(360.0 * i / Bearings, ArmM))];

    public Spot[] Spots(IEnumerable<ExposureSource> sources) =>
        [
            .. from heightM in Body.HeightsM(sources, GroundElevationM)
            from plan in Plans
            select new Spot(plan.EastM, plan.NorthM, heightM),
        ];

    public bool IsTooNear(ExposureSource source) =>
        Plans.Any(plan => source.Aim.FromPartsM(plan, Body, GroundElevationM) < source.ClearanceM);
}
