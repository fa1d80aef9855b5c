using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Surfaces;
using EmcSite.Geometry;
using EmcSite.Rows;

namespace EmcSite.Exposure;

/// <summary>The total at a named place, and each source's share of it.</summary>
internal static class PointStudy
{
    // The assumptions of a source with a smaller share of the total are left out of the result.
    private const double NotablePercent = 5;

    // Ground that differs by no more than this counts as level.
    private const double LevelWithinM = 1;

    public static PointExposure At(ExposureStudy study, ExposurePoint point, IReadOnlyList<ExposureSource> sources)
    {
        if (study.Site.Frame.ToPlan(point.Place) is { } plan)
            return At(study, point, plan, sources, study.IsComplete);
        return new PointExposure(point)
        {
            Name = point.Name,
            Standard = study.Options.Limits.Name,
            Warnings = study.Site.Frame.WhyNotLocated(point.Name, point.Place)!,
        };
    }

    public static PointExposure At(
        ExposureStudy study,
        ExposurePoint point,
        PlanPoint plan,
        IReadOnlyList<ExposureSource> sources,
        bool isComplete
    )
    {
        double? groundM = point.Place.GroundElevationM;
        var block = new PointBlock { GroundElevationM = groundM };
        var body = point.Place.HeightM is { } heightM ? Body.At(heightM) : Body.Standing(point.FloorHeightM);
        var reached = sources.Select(source => source.Within(point.Enclosure)).ToList();
        double worstHeightM = point.Place.HeightM ?? WorstHeightM(plan, body, new SiteField(reached, groundM));
        var spot = new Spot(plan.EastM, plan.NorthM, worstHeightM);
        var doses = reached.ConvertAll(source => source.DoseAt(spot, block));
        var sum = new DoseSum(sources, doses);
        var total = sum.Total;

        string? ungrounded = groundM is null ? null : Ungrounded(point.Name, sources);
        Notes gaps = [.. isComplete ? [] : ExposureStudy.Few(study.Gaps), ungrounded];
        isComplete &= ungrounded is null && !UnreadInput.In([point.Warnings]).Any();

        double NearestM(ExposureSource source) => source.Aim.FromPartsM(plan, body, groundM);
        bool isTooNear = sources.Any(source => NearestM(source) < source.ClearanceM);
        var zone = total.Ratios.Zone(isComplete && !isTooNear);
        var barredZone = point.Access == PlaceAccess.Public ? SafetyZone.Yellow : SafetyZone.Red;

        ExposureShare ShareOf(ExposureSource source, Dose dose)
        {
            double nearestM = NearestM(source);
            var warnings = gaps.Take(1).Concat(ExposureNotes.OfShare(source, nearestM));
            return new ExposureShare(source, dose)
            {
                Name = point.Name,
                DistanceM = source.Aim.DistanceM(spot, groundM),
                SharePercent = 100 * dose.ShareOf(total),
                IsResponsible = dose.AnswersFor(sum.While(source, dose), barredZone),
                IsTooNear = nearestM < source.ClearanceM,
                Zone = zone,
                Warnings = string.Join(" ", warnings),
            };
        }

        var shares = sources.Zip(doses, ShareOf).OrderByDescending(share => share.SharePercent).ToList();
        Notes notes = [.. gaps, point.Warnings];
        if (point.Enclosure is { } building)
            notes.Add(SurfaceNotes.Inside(point.Name, building));
        foreach (var share in shares)
        {
            double nearestM = NearestM(share.Origin);
            if (share.SharePercent >= NotablePercent)
                notes.Add(ExposureNotes.OfShare(share.Origin, nearestM));
            else
                notes.Add(share.Origin.TooNear(nearestM));
        }

        if (groundM is null)
            notes.Add(UnevenGround(sources));
        return new PointExposure(point)
        {
            Name = point.Name,
            Plan = plan,
            HeightM = spot.HeightM,
            Dose = sources.Count > 0 || isComplete ? total : null,
            Shares = shares,
            Standard = study.Options.Limits.Name,
            IsComplete = isComplete,
            IsTooNear = isTooNear,
            Warnings = notes.ToString(),
        };
    }

    /// <summary>The cause and the cure, where a place's ground is given and an antenna's is not; else null.</summary>
    public static string? Ungrounded(string place, IReadOnlyList<ExposureSource> sources)
    {
        var ungrounded = sources.Where(source => source.System is { HeightM: not null, GroundElevationM: null });
        string names = Phrases.Names(ungrounded.Select(source => source.System.Name));
        return names.Length > 0 ? ExposureNotes.Ungrounded(place, names) : null;
    }

    /// <summary>The note for places whose ground is not given on a site whose ground is not level; else null.</summary>
    public static string? UnevenGround(IReadOnlyList<ExposureSource> sources)
    {
        double? highestM = sources.Max(source => source.Aim.GroundElevationM);
        double? lowestM = sources.Min(source => source.Aim.GroundElevationM);
        return highestM - lowestM > LevelWithinM ? ExposureNotes.UnevenGround : null;
    }

    /// <summary>Where the zone is worst, and within that zone where its ratio is highest.</summary>
    private static double WorstHeightM(PlanPoint plan, Body body, SiteField field)
    {
        double[] heights = body.HeightsM(field.Sources, field.GroundElevationM);
        var ratios = field.At(heights.Length, i => new Spot(plan.EastM, plan.NorthM, heights[i]), null, Work.None);
        var zone = Array.Exists(ratios, ratio => ratio.Occupational > 1) ? SafetyZone.Red : SafetyZone.Yellow;
        int worst = 0;
        for (int i = 1; i < heights.Length; i++)
            worst = ratios[i].Of(zone) >= ratios[worst].Of(zone) ? i : worst;
        return heights[worst];
    }
}
