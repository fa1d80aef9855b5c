using System.Globalization;
using EmcSite.Geometry;
using EmcSite.Reports.Drawing;
using EmcSite.Studies.Changes;

namespace EmcSite.Reports;

/// <summary>A user's drawing, and the part of the site plan that it covers.</summary>
internal sealed record Underlay(Picture Picture, Box Extent);

/// <summary>What a report takes besides the study.</summary>
internal sealed record ReportOptions
{
    public CultureInfo Culture { get; init; } = CultureInfo.InvariantCulture;

    public string? Author { get; init; }

    public string? Revision { get; init; }

    /// <summary>An earlier study, and the one that is reported.</summary>
    public StudyPair? Comparison { get; init; }

    public Picture? Logo { get; init; }

    public Underlay? Underlay { get; init; }
}
