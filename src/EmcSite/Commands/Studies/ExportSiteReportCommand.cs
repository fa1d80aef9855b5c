using System.Globalization;
using EmcSite.Binding;
using EmcSite.Formats.Files;
using EmcSite.Geometry;
using EmcSite.Hosting;
using EmcSite.Quantities;
using EmcSite.Reports;
using EmcSite.Reports.Drawing;
using EmcSite.Studies.Changes;

namespace EmcSite.Commands;

[Cmdlet(VerbsData.Export, "SiteReport", SupportsShouldProcess = true, DefaultParameterSetName = SiteCmdlet.PathSet)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSiteReportCommand : ExportCmdlet
{
    private static readonly string[] Styles =
    [
        nameof(Culture),
        nameof(Author),
        nameof(Revision),
        nameof(LogoPath),
        nameof(DrawingPath),
        nameof(DrawingExtentM),
        nameof(Before),
    ];

    [Parameter, ValidateNotNull, Suggest("en-US", "en-GB", "de-DE", "fr-FR", "el-GR")]
    public CultureInfo? Culture { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Author { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Revision { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? LogoPath { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? DrawingPath { get; set; }

    [Parameter, Quantity(nameof(Measures.PlanM), Many = true), ValidateCount(4, 4)]
    public double[]? DrawingExtentM { get; set; }

    [Parameter, ValidateNotNull]
    public SiteStudy? Before { get; set; }

    [Parameter]
    public SwitchParameter Show { get; set; }

    private protected override Action Prepare(string path, IReadOnlyList<object> items)
    {
        string format = ReportWriter.FormatOf(path);
        var write = Writer(items, format);
        return () =>
        {
            OutputFile.Write(path, Force, write);
            if (Show && Desktop.Open(path) is { } failure)
                WriteWarning($"{path} was written, but no program here opens it: {failure}");
        };
    }

    private Action<Stream> Writer(IReadOnlyList<object> items, string format)
    {
        if (items is [PSObject copy] && PortableStudy.Is(copy))
            return PortableStudy.Unpack(copy, format, Array.Find(Styles, MyInvocation.BoundParameters.ContainsKey));
        var results = items.Select(PowerShellValue.Unwrap).OfType<object>().ToList();
        if (Before is not null && (results is not [SiteStudy] || format != ".html"))
            throw new EmcSiteException(
                ErrorId.ConflictingValues,
                "-Before adds a section to the .html report of one study. "
                    + "For a table, pipe Compare-SiteStudy to Export-Csv."
            );
        var options = new ReportOptions
        {
            Culture = Culture ?? CultureInfo.InvariantCulture,
            Author = Author,
            Revision = Revision,
            Logo = LogoPath is null ? null : Picture.Read(ResolveLiteral(LogoPath)),
            Underlay = ReadUnderlay(),
            Comparison = Before is null ? null : new StudyPair(Before, (SiteStudy)results[0]),
        };
        return ReportWriter.For(results, format, options, StartWork("Writing the report"));
    }

    private Underlay? ReadUnderlay()
    {
        if (DrawingPath is null && DrawingExtentM is null)
            return null;
        var picture = DrawingPath is null ? null : Picture.Read(ResolveLiteral(DrawingPath));
        if (
            picture is null
            || DrawingExtentM is not [var westM, var southM, var eastM, var northM]
            || westM >= eastM
            || southM >= northM
        )
            throw new EmcSiteException(
                ErrorId.MissingValue,
                "-DrawingPath goes with -DrawingExtentM: "
                    + "the drawing's west, south, east and north edges on the site plan, in that order."
            );
        return new Underlay(picture, new Box(westM, southM, eastM, northM));
    }
}
