using EmcSite.Sites;
using EmcSite.Studies;

namespace EmcSite.Reports.Workbench;

/// <summary>A changed project, with the change in words and as PowerShell.</summary>
internal sealed record Edit(SiteProject Project, string Label, string Script)
{
    /// <summary>Edits of one gesture, such as a drag, are undone as one.</summary>
    public string? Gesture { get; init; }
}

/// <summary>The edits so far, and the study of the site as they leave it.</summary>
internal sealed class History
{
    private readonly Site _site;
    private readonly StudyOptions _options;
    private readonly List<Edit> _edits = [];
    private SiteStudy? _whole;
    private SiteStudy? _advised;

    /// <param name="options">As they were read, before a study has completed them.</param>
    public History(Site site, StudyOptions options, Work work)
    {
        _site = site;
        _options = options with { Recommends = false };
        Start = Sketch = _whole = WholeStudy.Run(site, _options, work);
    }

    public SiteStudy Start { get; }

    /// <summary>The verdict, the causes and the plan as they are now.</summary>
    public SiteStudy Sketch { get; private set; }

    public SiteProject Project => Sketch.GetProject();

    /// <summary>Goes up with every change, so that an answer to an earlier state is known.</summary>
    public int Version { get; private set; }

    /// <summary>Those that have not been undone.</summary>
    public IEnumerable<Edit> Done => _edits.Take(DoneCount);

    public int DoneCount { get; private set; }

    public bool CanRedo => DoneCount < _edits.Count;

    /// <summary>Where the study throws, nothing has changed.</summary>
    public void Add(Edit edit, Work work)
    {
        bool continues = edit.Gesture is not null && Done.LastOrDefault()?.Gesture == edit.Gesture;
        Show(edit.Project, work);
        int kept = continues ? DoneCount - 1 : DoneCount;
        _edits.RemoveRange(kept, _edits.Count - kept);
        _edits.Add(edit);
        DoneCount = _edits.Count;
    }

    /// <summary>Undoes or redoes, until so many edits are done.</summary>
    public void GoTo(int count, Work work)
    {
        count = Clamp(count, 0, _edits.Count);
        Show(count == 0 ? Start.GetProject() : _edits[count - 1].Project, work);
        DoneCount = count;
    }

    public SiteStudy Whole(Work work) => _whole ??= WholeStudy.Of(Sketch.Run, work);

    public SiteStudy Advised(Work work) => _advised ??= WholeStudy.Of(Sketch.Run, work, recommends: true);

    /// <summary>As a cmdlet would read them from the project, on the plan that the workbench began with.</summary>
    public (Site Site, StudyOptions Options) InputsOf(SiteProject project)
    {
        var content = project.Content;
        var shadowing = _options.Shadowing with { Obstacles = content.Obstacles };
        var site = new Site(content.Systems, _site.Rejected.Except(_site.AntennaConflicts), _site.Frame);
        return (site, _options with { Project = content, Shadowing = shadowing });
    }

    private void Show(SiteProject project, Work work)
    {
        var (site, options) = InputsOf(project);
        Sketch = WholeStudy.Sketch(Sketch, site, options, work);
        _whole = _advised = null;
        Version++;
    }
}
