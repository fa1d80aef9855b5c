using EmcSite.Reports.Drawing;

namespace EmcSite.Reports.Html;

/// <summary>The places with limits of their own, and each transmitter's safe distance from them.</summary>
internal static class HazardSection
{
    private const int MostSources = 10;

    public static Markup? Draw(SiteStudy study)
    {
        if (study.Hazards.Length == 0)
            return null;
        var html = Words.Lead(
            $"Each place is judged by its own table, with all transmitters together. ",
            $"A safe distance is for one transmitter alone, in its beam."
        );
        html.Add(Places(study.Hazards));
        foreach (var place in study.Hazards.Where(place => place.Sources.Count > 0))
            html.Add($"<h3>Safe distances from {place.Name}</h3>{Distances(place)}");
        return html;
    }

    public static Markup Places(IEnumerable<HazardExposure> places) =>
        new Table<HazardExposure>(places)
            .Text("Place", place => place.Name)
            .Text("Hazard", place => place.Hazard)
            .Text("Limits", place => place.Standard ?? "None given")
            .Number("% of mean limit", place => 100 * place.MeanRatio, "0.###")
            .Number("% of peak limit", place => 100 * place.PeakRatio, "0.###")
            .Text("Zone", place => Words.Of(place.Zone))
            .Text("Strongest", place => place.MainSource)
            .Draw();

    private static Markup Distances(HazardExposure place)
    {
        var listed = place.Sources.Take(MostSources).ToList();
        return new Table<SafeDistance>(listed)
            .Text("Transmitter", source => source.Source)
            .Number("MHz", source => source.FrequencyMHz, Words.Megahertz)
            .Number("Distance, m", source => source.DistanceM, "0")
            .Number("Safe distance, m", source => Phrases.RoundUp(source.SafeDistanceM))
            .Text("Set by", source => source.SetBy?.ToString() ?? "Near field")
            .Number("% of mean limit", source => 100 * source.MeanRatio, "0.###")
            .Number("% of peak limit", source => 100 * source.PeakRatio, "0.###")
            .Text("Origin", source => Words.Origin(source.IsNew))
            .Draw()
            .Add(Words.Cut(listed.Count, place.Sources.Count, "transmitters, the strongest first"));
    }
}
