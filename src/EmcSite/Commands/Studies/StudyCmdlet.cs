using System.Text.RegularExpressions;
using EmcSite.Binding;
using EmcSite.Commands.Exposure;
using EmcSite.Commands.Terrain;
using EmcSite.Exposure.Surveys;
using EmcSite.Formats.Exposure;
using EmcSite.Formats.Networks;
using EmcSite.Formats.Obstacles;
using EmcSite.Interference;
using EmcSite.Interference.Intermodulation;
using EmcSite.Propagation;
using EmcSite.Quantities;
using EmcSite.Radar;
using EmcSite.Sites;
using EmcSite.Studies;

namespace EmcSite.Commands;

/// <summary>A cmdlet that takes everything that a whole study is made from, as parameters or as a project.</summary>
public abstract partial class StudyCmdlet : ExposureCmdlet
{
    private const int MostHeadersNamed = 12;

    private static readonly Regex FileStem = new(@"(?<=^|[/\\])[^/\\*?]+(?=\.[A-Za-z]{3,4}$)");

    // What PowerShell adds to an object from a job, and what is plainly no input.
    private static readonly Regex Harmless = new("^(PS[A-Z].*|RunspaceId|(?i:notes?|comments?|remarks|description))$");

    private readonly Notes _warnings = [];
    private readonly Notes _ignored = [];
    private string? _firstFile;

    private protected StudyCmdlet() { }

    [Parameter, SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? TerrainPath { get; set; }

    [Parameter, Quantity(nameof(Measures.ElevationM))]
    public double? FillElevationM { get; set; }

    [Parameter, ValidateNotNull, Alias("ObstaclePath")]
    public object?[]? Obstacle { get; set; }

    [Parameter, ValidateNotNull, Alias("ProtectedAreaPath")]
    public object[]? ProtectedArea { get; set; }

    [Parameter, ValidateNotNull, Alias("PointPath")]
    public object[]? Point { get; set; }

    [Parameter, ValidateNotNull, Alias("MeasurementPath")]
    public object[]? Measurement { get; set; }

    [Parameter, ValidateNotNull, Alias("UncertaintyPath")]
    public object[]? Uncertainty { get; set; }

    [Parameter, Quantity(0, 30, "dB")]
    public double? UncertaintyDb { get; set; }

    [Parameter, Quantity(0, 1000, "%")]
    public double? UncertaintyPercent { get; set; }

    [Parameter, ValidateNotNull, Alias("IsolationPath")]
    public object[]? Isolation { get; set; }

    [Parameter, Quantity(-60, 60, "dB")]
    public double? InterferenceToNoiseDb { get; set; }

    [Parameter, ValidateRange(1, 100)]
    public int MaxHarmonic { get; set; } = 10;

    [Parameter, ValidateRange(2, 99)]
    public int MaxOrder { get; set; } = 3;

    [Parameter, ValidateRange(2, MixPattern.MaxSignals)]
    public int MaxSignals { get; set; } = 3;

    [Parameter, Quantity(-500, 1e5, "m", Many = true), ValidateCount(1, 100)]
    public double[]? AltitudeM { get; set; }

    [Parameter, Quantity(0.01, ShadowOptions.MaxRangeKm, "km")]
    public double? RangeKm { get; set; }

    [Parameter, Quantity(TerrainParameters.MinKFactor, TerrainParameters.MaxKFactor, "ratio")]
    public double? KFactor { get; set; }

    [Parameter, Quantity(TerrainParameters.MinRadiusKm, TerrainParameters.MaxRadiusKm, "km")]
    public double? EffectiveRadiusKm { get; set; }

    [Parameter, TimePercent]
    public double? TimePercent { get; set; }

    [Parameter, DeltaN]
    public double? DeltaN { get; set; }

    [Parameter, N0]
    public double? N0 { get; set; }

    [Parameter]
    public ClimateZone? ClimateZone { get; set; }

    [Parameter]
    public LandCover? Surroundings { get; set; }

    [Parameter, Quantity(nameof(Measures.LossDb))]
    public double? MaxLossDb { get; set; }

    [Parameter, Quantity(0, 100, "%")]
    public double MaxLostPercent { get; set; } = Defaults.Study.MaxLostPercent;

    [Parameter]
    public SwitchParameter Force { get; set; }

    private PathWeather Weather => new(TimePercent, DeltaN, N0, ClimateZone, Surroundings);

    private protected override void Take(object? item)
    {
        if (TakeProject(item))
            return;
        if (PowerShellValue.Unwrap(item) is FileInfo or string)
            _firstFile ??= item!.ToString();
        base.Take(item);
    }

    private protected override void Noted(Notes warnings, Notes ignoredHeaders)
    {
        _warnings.Add(warnings);
        var unknown = ignoredHeaders.Where(header => !Harmless.IsMatch(header)).ToList();
        if (unknown.Count == 0)
            return;
        string headers = Phrases.Names(unknown.Select(header => $"'{header}'"), MostHeadersNamed);
        _ignored.Add(
            unknown.Count == 1
                ? $"Not read: the column {headers}. If it holds an input, give it a known header."
                : $"Not read: the columns {headers}. If one holds an input, give it a known header."
        );
    }

    /// <summary>Everything that was given, with an error written for each bad row. Call it once, from End.</summary>
    private protected (Site Site, StudyOptions Options) ReadStudy(string? name = null)
    {
        ApplyProject();
        var inventory = ReadSystems();
        var site = SiteOf(inventory);
        IsProjectAlone &= inventory.Items.Count == _project?.Systems.Count;
        var obstacles = ReadRows(nameof(Obstacle), Obstacle, Kept(ObstacleTable.Kind));
        var points = ReadRows(nameof(Point), Point, Kept(PointTable.Kind(TableOptions)));
        var survey = ReadRows(nameof(Measurement), Measurement, Kept(SurveyRow.Table));
        var shadowing = ReadShadowOptions(obstacles.Items);
        var options = new StudyOptions
        {
            Name = name ?? _project?.Name ?? NameOfFirstFile() ?? "Site",
            Interference = ReadInterferenceOptions(shadowing),
            Exposure = ReadExposureOptions(),
            Shadowing = shadowing,
            Points = points.Items,
            Survey = survey.Items,
            Uncertainty = ReadUncertainty(),
            InputWarnings = _warnings,
            IgnoredColumns = _ignored,
            EmptyTables = EmptyTables,
            MaxLostPercent = MaxLostPercent,
            Bounds = ReadBounds(),
        };
        WriteWarnings(_ignored);

        var faults = obstacles.Faults.Concat(points.Faults).Concat(survey.Faults);
        var rejected = site.Rejected.Concat(faults.Select(fault => fault.Message));
        var whole = new Site(site.Systems, rejected, site.Frame);
        return (whole, options with { Project = Gathered(options, inventory.Items, inventory.Faults) });
    }

    private string? NameOfFirstFile()
    {
        string file = (Path ?? LiteralPath)?[0] ?? _firstFile ?? "";
        var stem = FileStem.Match(file);
        return stem.Success ? stem.Value : null;
    }

    private ShadowOptions ReadShadowOptions(IReadOnlyList<Structure> obstacles)
    {
        var options = new ShadowOptions
        {
            Terrain = TerrainParameters.Open(TerrainPath, FillElevationM, ResolveWildcards),
            Obstacles = obstacles,
            AreaRules = ReadWholeTable(nameof(ProtectedArea), ProtectedArea, Kept(AreaTable.Kind)),
            AltitudesM = AltitudeM,
            RangeKm = RangeKm,
            Earth = TerrainParameters.GivenEarth(DeltaN, EffectiveRadiusKm, KFactor) ?? EffectiveEarth.Standard,
        };
        return options with { MaxLossDb = MaxLossDb ?? options.MaxLossDb };
    }

    /// <param name="shadowing">Has the terrain, which both analyses share.</param>
    private InterferenceOptions ReadInterferenceOptions(ShadowOptions shadowing) =>
        new()
        {
            MaxHarmonic = MaxHarmonic,
            MaxOrder = MaxOrder,
            MaxSignals = MaxSignals,
            InterferenceToNoiseDb = InterferenceToNoiseDb,
            Isolations = ReadWholeTable(nameof(Isolation), Isolation, Kept(IsolationRows.Kind)),
            Terrain = shadowing.Terrain,
            Climate = Weather.Over(shadowing.Terrain, EffectiveRadiusKm, KFactor, WriteWarning),
            TimePercent = TimePercent,
            Force = Force,
        };

    private List<UncertaintyTerm> ReadUncertainty()
    {
        var terms = ReadWholeTable(nameof(Uncertainty), Uncertainty, Kept(UncertaintyTerm.Table));
        return ExposureParameters.Budget(terms, UncertaintyDb, UncertaintyPercent);
    }
}
