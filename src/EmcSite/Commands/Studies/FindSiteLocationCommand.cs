using System.Collections;
using System.Text.RegularExpressions;
using EmcSite.Binding;
using EmcSite.Exposure;
using EmcSite.Formats.Obstacles;
using EmcSite.Quantities;
using EmcSite.Studies.Placement;

namespace EmcSite.Commands;

[Cmdlet(VerbsCommon.Find, "SiteLocation", DefaultParameterSetName = SystemsSet)]
[OutputType(typeof(SiteLocation), typeof(PlacementMap))]
public sealed class FindSiteLocationCommand : StudyCmdlet
{
    private static readonly Regex Wkt = new(@"^\s*(SRID=\d+;\s*)?(MULTI)?POLYGON\s*\(", RegexOptions.IgnoreCase);

    [Parameter(Mandatory = true), ValidateNotNullOrEmpty]
    public string[] Name { get; set; } = [];

    [Parameter, Quantity(0.1, 1e5, "m")]
    public double? RadiusM { get; set; }

    [Parameter, ValidateNotNullOrEmpty, Alias("AreaPath")]
    public object[]? Area { get; set; }

    [Parameter, ValidateNotNullOrEmpty, Alias("CandidatePath")]
    public object[]? Candidate { get; set; }

    [Parameter, ValidateNotNullOrEmpty, Alias("ForbiddenPath")]
    public object[]? Forbidden { get; set; }

    [Parameter, Quantity(0.01, 1e5, "m")]
    public double? StepM { get; set; }

    [Parameter, Quantity(nameof(Measures.HeightM), Many = true), ValidateCount(1, 100)]
    public double[]? HeightM { get; set; }

    [Parameter, Quantity(nameof(Measures.BearingDeg), Many = true), ValidateCount(1, 360)]
    public double[]? AzimuthDeg { get; set; }

    [Parameter, Quantity(0, 1e5, "m")]
    public double? SpacingM { get; set; }

    [Parameter, ValidateRange(1, 1000)]
    public int Count { get; set; } = 5;

    [Parameter]
    public SwitchParameter Map { get; set; }

    private protected override void Begin()
    {
        if (RadiusM is null && Area is null && Candidate is null)
            throw new EmcSiteException(ErrorId.MissingValue, "Say where to look, with -RadiusM, -Area or -Candidate.");
    }

    private protected override void End()
    {
        var (site, options) = ReadStudy();
        var request = new PlacementRequest(Name)
        {
            RadiusM = RadiusM,
            Areas = ReadRegions(nameof(Area), Area),
            Forbidden = ReadRegions(nameof(Forbidden), Forbidden),
            Candidates = Filled(
                nameof(Candidate),
                Candidate,
                ReadWholeTable(nameof(Candidate), Candidate, ExposurePoint.Table)
            ),
            StepM = StepM,
            HeightsM = HeightM ?? [],
            AzimuthsDeg = AzimuthDeg ?? [],
            SpacingM = SpacingM,
            Count = Count,
        };
        var map = new LocationSearch(site, options, request, StartWork("Searching for places")).Run();
        if (map.ViableCount == 0)
            WriteWarning(map.Locations.Length > 0 ? $"{map.Summary} These are the least bad." : map.Summary);
        if (Map)
            WriteObject(map);
        else
            WriteAll(map.Locations);
    }

    private static List<T> Filled<T>(string parameter, object[]? given, List<T> rows) =>
        given is not null && rows.Count == 0
            ? throw new EmcSiteException(ErrorId.MissingValue, $"-{parameter} has no rows. Fill it, or leave it out.")
            : rows;

    private List<Region> ReadRegions(string parameter, object[]? given)
    {
        static object AsRow(object item) =>
            PowerShellValue.Unwrap(item) is string text && Wkt.IsMatch(text)
                ? new Hashtable { ["Footprint"] = text }
                : item;
        return Filled(parameter, given, ReadWholeTable(parameter, given?.Select(AsRow).ToArray(), RegionTable.Kind));
    }
}
