using System.Collections.ObjectModel;
using EmcSite.Sites;
using EmcSite.Studies.Projects;

namespace EmcSite;

/// <summary>Everything that a study is made from. It never changes: each method gives a new project.</summary>
public sealed class SiteProject
{
    internal SiteProject(ProjectContent content) => Content = content;

    public string Name => Content.Name;

    public RadioSystem[] Systems => [.. Content.Systems];

    /// <summary>Its other tables, each with its number of rows.</summary>
    public string[] Tables => [.. Content.Tables.Select(table => Invariant($"{table.Key} ({table.Value.Rows.Count})"))];

    /// <summary>The parameters of Invoke-SiteStudy that it sets.</summary>
    public IReadOnlyDictionary<string, object> Options =>
        new ReadOnlyDictionary<string, object>(Content.Options.ToDictionary(one => one.Key, one => one.Value));

    public string[] TerrainPath => [.. Content.Terrain];

    internal ProjectContent Content { get; }

    public RadioSystem GetSystem(string name) => Site.Find(Content.Systems, name);

    /// <summary>With these systems in place of those of the same names. One of a new name is added.</summary>
    public SiteProject With(params RadioSystem[] systems)
    {
        List<RadioSystem> all = [.. Content.Systems];
        foreach (var system in systems)
        {
            if (all.Exists(other => other.Name.Equals(system.Name, StringComparison.OrdinalIgnoreCase)))
                all[all.IndexOf(Site.Find(all, system.Name))] = system;
            else
                all.Add(system);
        }

        return new SiteProject(Content with { Systems = all });
    }

    public SiteProject Without(params string[] names) =>
        new(Content with { Systems = [.. Content.Systems.Except(names.Select(GetSystem))] });

    public override string ToString() => Name;
}
