using EmcSite.Binding;
using EmcSite.Formats.Projects;
using EmcSite.Rows;
using EmcSite.Studies;
using EmcSite.Studies.Projects;

namespace EmcSite.Commands;

// A project stands in for every parameter that is not given, and what was read becomes a project again.
public abstract partial class StudyCmdlet
{
    private readonly Dictionary<string, StoredTable> _tables = [];
    private readonly Dictionary<string, object> _options = [];
    private ProjectContent? _project;

    /// <summary>The project's file, where its path was given.</summary>
    private protected string? ProjectFile { get; private set; }

    /// <summary>After reading: whether a project was given, and nothing that adds to it or replaces a part.</summary>
    private protected bool IsProjectAlone { get; private set; }

    private protected override void Given(string parameter, StoredTable table) => _tables[parameter] = table;

    private static TableKind<T> Kept<T>(TableKind<T> kind) => kind with { KeepsRows = true };

    private bool TakeProject(object? item)
    {
        switch (PowerShellValue.Unwrap(item))
        {
            case SiteProject project:
                Open(project.Content);
                return true;
            case SiteStudy study:
                Open(study.Options.Project);
                return true;
            case FileInfo file when ProjectJson.Fits(file.Name):
                Open(file.FullName);
                return true;
            case string or PathInfo when ProjectJson.Fits(item!.ToString()):
                foreach (string path in ResolveWildcards(item.ToString()))
                    Open(path);
                return true;
            default:
                return false;
        }
    }

    private void Open(string path)
    {
        Open(ProjectReader.Read(path, new ProjectReadOptions(StartWork("Reading"))));
        ProjectFile = path;
    }

    private void Open(ProjectContent project)
    {
        if (_project is not null)
            throw new EmcSiteException(
                ErrorId.ConflictingValues,
                "Two projects were given, and each has its own options. Give one at a time, as with ForEach-Object."
            );
        _project = project;
        base.Take(project.Systems.ToArray<object>());
        base.Take(new StoredTable { Rejected = project.Rejected });
        _warnings.Add(project.Warnings);
        _ignored.Add(project.IgnoredColumns);
    }

    private void ApplyProject()
    {
        Path = Path?.Where(path => !TakeProject(path)).ToArray() is { Length: > 0 } paths ? paths : null;
        foreach (string path in LiteralPath?.Where(ProjectJson.Fits) ?? [])
            Open(ResolveLiteral(path));
        LiteralPath = LiteralPath?.Where(path => !ProjectJson.Fits(path)).ToArray() is { Length: > 0 } others
            ? others
            : null;

        if (LimitPath is not null)
            LimitPath = ResolveLiteral(LimitPath);
        var given = MyInvocation.BoundParameters.Keys;
        foreach (string name in given.Where(ProjectOptions.Has))
            _options[name] = ProjectOptions.Get(this, name);
        if (_project is null)
            return;

        bool IsPart(string name) =>
            ProjectOptions.Has(name) || ProjectTables.Names.Contains(name) || name == nameof(TerrainPath);
        IsProjectAlone = !given.Any(IsPart);
        foreach (var option in _project.Options.Where(option => !ProjectOptions.IsReplaced(option.Key, given)))
        {
            ProjectOptions.Set(this, option.Key, option.Value);
            _options[option.Key] = option.Value;
        }

        if (TerrainPath is null && _project.Terrain.Count > 0)
            TerrainPath = [.. _project.Terrain];
        object[]? Stored(string table) => ProjectTables.Of(_project, table) is { } rows ? [rows] : null;
        Obstacle ??= Stored(nameof(Obstacle));
        ProtectedArea ??= Stored(nameof(ProtectedArea));
        Point ??= Stored(nameof(Point));
        Measurement ??= Stored(nameof(Measurement));
        Uncertainty ??= Stored(nameof(Uncertainty));
        Isolation ??= Stored(nameof(Isolation));
    }

    private ProjectContent Gathered(StudyOptions options, List<RadioSystem> systems, List<EmcSiteException> faults) =>
        new()
        {
            Name = options.Name,
            Systems = systems,
            Rejected = faults.ConvertAll(fault => fault.Message),
            Tables = new Dictionary<string, StoredTable>(_tables),
            Options = _options,
            Terrain = [.. TerrainPath?.SelectMany(ResolveWildcards) ?? []],
            Warnings = [.. _warnings],
            IgnoredColumns = [.. _ignored],
            ObstaclesAsRead = options.Shadowing.Obstacles,
            Obstacles = options.Shadowing.Obstacles,
        };
}
