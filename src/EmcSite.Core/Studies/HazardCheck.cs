using EmcSite.Exposure;
using EmcSite.Studies.Findings;

namespace EmcSite.Studies;

/// <summary>The places with limits of their own, judged.</summary>
internal static class HazardCheck
{
    /// <param name="before">The site without the proposal.</param>
    public static IEnumerable<Finding> Find(IEnumerable<PointExposure> places, ExposureMap before, StudyOptions options)
    {
        foreach (var (place, earlier) in Of(places).Zip(Of(before), (place, earlier) => (place, earlier)))
        {
            foreach (string why in place.Gaps)
                yield return new HazardUnjudged(why);
            if (place.Exceeds != true)
                continue;

            // Where it was over already, the proposal answers only for a notable share.
            var shares = place.Sources.Where(share => options.Counts(share.IsNew)).ToList();
            bool isNotable = shares.Sum(share => share.Ratio) > Boundary.ResponsibleShare;
            if (shares.Count > 0 && (earlier.Exceeds != true || isNotable))
                yield return new HazardOverLimit(place, Notable(shares), Weight.Conflict);
        }
    }

    public static IEnumerable<Finding> AlreadyThere(ExposureMap before) =>
        Of(before)
            .Where(place => place.Exceeds == true)
            .Select(place => new HazardOverLimit(place, Notable(place.Sources), Weight.AlreadyThere));

    public static IEnumerable<HazardExposure> Of(ExposureMap map) => Of(map.Points);

    private static IEnumerable<HazardExposure> Of(IEnumerable<PointExposure> places) =>
        places.Select(point => point.GetHazard()).OfType<HazardExposure>();

    private static List<SafeDistance> Notable(IEnumerable<SafeDistance> strongestFirst) =>
        [.. strongestFirst.Where((share, i) => i == 0 || share.Ratio > Boundary.ResponsibleShare)];
}
