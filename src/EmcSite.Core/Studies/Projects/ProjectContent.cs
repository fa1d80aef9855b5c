using EmcSite.Rows;
using EmcSite.Sites;

namespace EmcSite.Studies.Projects;

/// <summary>What a study was made from, before anything was completed or assumed.</summary>
internal sealed record ProjectContent
{
    public string Name { get; init; } = "Site";

    public IReadOnlyList<RadioSystem> Systems { get; init; } = [];

    /// <summary>Why each other row of the inventory could not be read.</summary>
    public IReadOnlyList<string> Rejected { get; init; } = [];

    /// <summary>By the parameter that takes each.</summary>
    public IReadOnlyDictionary<string, StoredTable> Tables { get; init; } = new Dictionary<string, StoredTable>();

    /// <summary>The parameters that were given. Each is a number, numbers, a text or a flag.</summary>
    public IReadOnlyDictionary<string, object> Options { get; init; } = new Dictionary<string, object>();

    /// <summary>Files and folders, as whole paths.</summary>
    public IReadOnlyList<string> Terrain { get; init; } = [];

    /// <summary>The warnings from reading the tables.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>A sentence for each table that had columns of no known meaning.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];

    /// <summary>What the rows of the obstacles table gave, in their order. Only a study has read them.</summary>
    public IReadOnlyList<Structure> ObstaclesAsRead { get; init; } = [];

    /// <summary>The same, with any that have been moved, turned or lowered since.</summary>
    public IReadOnlyList<Structure> Obstacles { get; init; } = [];

    /// <summary>When its files had been read. One that changes later is no longer what the study used.</summary>
    public DateTime ReadAtUtc { get; init; } = DateTime.UtcNow;
}
