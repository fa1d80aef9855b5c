using EmcSite.Exposure.Fields;

namespace EmcSite.Exposure.Maps;

/// <summary>What a map shows and assumes, in words.</summary>
internal static class MapNotes
{
    public static string Surface(MapOptions options)
    {
        if (options.Cut is { } cut)
        {
            return Invariant($"Vertical cut at {Wrap360(cut.BearingDeg):0.#}° ")
                + Invariant($"through {cut.Through.EastM:0.##} m east, {cut.Through.NorthM:0.##} m north");
        }

        var body = options.Body;
        if (body.TallM == 0)
            return Invariant($"Plane at {body.FootM:0.##} m");
        string taken = body.IsAveraged ? "Mean" : "Highest";
        return Invariant($"{taken} from {body.FootM:0.##} to {body.HeadM:0.##} m");
    }

    /// <param name="isCropped">Whether a zone touches the edge of the map.</param>
    /// <param name="nearestM">How near a source comes to the map, or to someone on the ground.</param>
    public static Notes Of(
        ExposureStudy study,
        MapOptions options,
        IReadOnlyList<PointExposure> points,
        bool isCropped,
        Func<ExposureSource, double> nearestM
    )
    {
        Notes notes = [.. ExposureStudy.Few(study.Gaps)];
        if (!study.Site.Transmitters.Any())
            notes.Add("No system transmits.");
        if (options.HasUnreadPoints)
            notes.Add("Some of the points could not be read, and were not checked.");
        notes.Add(options.EmptyTables);
        notes.Add(points.Where(point => point.Plan is null).Select(point => point.Warnings));
        if (isCropped)
            notes.Add("A zone runs on beyond the edge of the map: its area is that of the part shown.");
        if (options.Body.IsAveraged)
            notes.Add(study.Options.Limits.NotApplied);
        if (options.GroundElevationM is null)
            notes.Add(PointStudy.UnevenGround(study.Placed));

        Notes ofSources = [];
        foreach (var source in study.Placed)
            ofSources.Add(source.TooNear(nearestM(source)));
        foreach (var source in study.Placed)
            ofSources.Add(source.Notes.Concat(source.PlacingNotes));
        notes.Add(ExposureStudy.Few(ofSources));
        return notes;
    }
}
