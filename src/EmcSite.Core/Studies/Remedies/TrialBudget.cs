using EmcSite.Sites;

namespace EmcSite.Studies.Remedies;

/// <summary>How much of the search for changes a site can afford. A run costs at least its pairs of systems.</summary>
internal static class TrialBudget
{
    private const double PairsOfAllRuns = 16_000;
    private const double SumsOfAllMaps = 3e7;

    // Meshing a point of a map costs about as much as this many sources.
    private const int SumsPerPoint = 20;
    private const int FewestMoves = 4;
    private const int MostMoves = 40;
    private const int LargeSite = 100;

    // A trial keeps its rows whole, and their products grow as the cube of their channels.
    private const int MostChannelsOfRow = 500;

    /// <summary>A row with so many channels that no trial is quick; else null.</summary>
    public static RadioSystem? TooCrowded(Site site) =>
        site.Systems.FirstOrDefault(row => row.TxFrequencyMHz?.Bands.Length > MostChannelsOfRow);

    /// <summary>How many causes get a search of their own.</summary>
    public static int Causes(Site site)
    {
        if (TooCrowded(site) is not null)
            return 0;
        return site.Systems.Count > LargeSite ? 4 : 12;
    }

    /// <summary>How many runs with a new exposure map the changes other than filters may take.</summary>
    public static int Moves(Assessment now)
    {
        double byPairs = PairsOfAllRuns / Square(now.Site.Systems.Count);
        double sumsPerMap = (1.0 + now.Exposure.Map.PointCount) * (SumsPerPoint + now.Exposure.Study.Placed.Count);
        return (int)Clamp(Math.Min(byPairs, SumsOfAllMaps / sumsPerMap), FewestMoves, MostMoves);
    }
}
