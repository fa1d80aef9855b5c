namespace EmcSite.Reports.Html;

/// <summary>The few numbers that say how near to its limits a site is.</summary>
internal static class KeyFigures
{
    public static string[] Of(SiteStudy study)
    {
        Notes figures = [People(study), Receivers(study)];
        if (study.AlreadyThere.Length > 0)
            figures.Add("The site has faults without the proposal too. They are listed under “Already there”.");
        return [.. figures];
    }

    private static string? People(SiteStudy study)
    {
        if (!study.HasPlacedSources || Words.Percent(study.ExposureMap.MaxPublicRatio) is not { } onGround)
            return null;
        var places = study.Points.Select(place => (place.Name, place.PublicRatio));
        var worst = places
            .Concat(study.Surfaces.Take(1).Select(one => (one.Name, one.PublicRatio)))
            .OrderByDescending(one => one.PublicRatio)
            .FirstOrDefault();
        string above = worst.PublicRatio is null
            ? ""
            : Invariant(
                $", and {Words.Percent(worst.PublicRatio):#,0.##} % at {worst.Name}, the worst of the places and buildings"
            );
        string known = study.ExposureMap.IsComplete ? "" : " from the known sources";
        return Invariant($"Exposure{known} is at most {onGround:#,0.##} % of the public limit on the ground{above}.");
    }

    private static string? Receivers(SiteStudy study)
    {
        if (study.Receivers.Length == 0)
            return null;
        int clear = study.Receivers.Count(channel => channel.Interferes == false);
        return Invariant(
            $"{clear:N0} of {Phrases.Count(study.Receivers.Length, "receive channel")} {(clear == 1 ? "is" : "are")} clear with the proposal."
        );
    }
}
