using System.Globalization;
using EmcSite.Formats.Tables;
using EmcSite.Studies.Wording;

namespace EmcSite.Formats.Studies;

/// <summary>A study as one table. Each area fills the columns that it has.</summary>
internal static class StudyCsv
{
    public static void Write(TextWriter writer, SiteStudy study, CultureInfo culture)
    {
        var columns = CsvOutput.Properties(typeof(Line));
        CsvOutput.Write(
            writer,
            columns.Select(column => column.Name),
            Lines(study).Select(line => columns.Select(column => column.GetValue(line))),
            culture
        );
    }

    private static IEnumerable<Line> Lines(SiteStudy study) =>
        [
            new("Verdict", study.Name, null, study.Verdict) { Details = string.Join(" ", study.Reasons) },
            .. study.Causes.Select(LineOf),
            .. study.Questions.Select(LineOf),
            .. study.Recommendations.Select(LineOf),
            .. study.Interference.Select(LineOf),
            .. study.Exposure.Select(LineOf),
            .. study.Points.Select(LineOf),
            .. study.Surfaces.Select(LineOf),
            .. study.WorkRestrictions.Select(LineOf),
            .. study.Measurements.Select(LineOf),
            .. study.Shadowing.Select(LineOf),
            .. study.ProtectedAreas.Select(LineOf),
            .. study.Hazards.Select(LineOf),
            .. study.SafeDistances.Select(LineOf),
            .. study.NotAssessed.Select(sentence => new Line("NotAssessed", null, null, null) { Details = sentence }),
            .. study.Assumptions.Select(sentence => new Line("Assumption", null, null, null) { Details = sentence }),
        ];

    private static Line LineOf(Cause cause) =>
        new("Cause", string.Join("; ", cause.Sources), string.Join("; ", cause.Victims), cause.Title)
        {
            Kind = cause.Kind,
            Details = cause.Description,
            Basis = cause.Basis,
        };

    private static Line LineOf(Question question) =>
        new("Question", string.Join("; ", question.Systems), null, question.Value)
        {
            Kind = question.Column,
            Details = question.Text,
        };

    private static Line LineOf(Recommendation advice) =>
        new("Recommendation", advice.System, null, advice.VerdictAfter)
        {
            Kind = advice.Kind,
            Details = advice.Action,
            Warnings = advice.Warnings,
        };

    private static Line LineOf(InterferenceFinding finding) =>
        new("Interference", finding.Source, finding.Victim, finding.Interferes is null ? "Undecided" : "Interferes")
        {
            Kind = finding.Mechanism,
            IsNew = finding.IsNew,
            FrequencyMHz = finding.FrequencyMHz,
            LevelDbm = finding.LevelDbm,
            ThresholdDbm = finding.ThresholdDbm,
            MarginDb = finding.MarginDb,
            Details = finding.Budget,
            Warnings = finding.Warnings,
            Basis = finding.Basis,
        };

    private static Line LineOf(ExposureZone zone) =>
        new("Exposure", zone.Name, null, zone.IsComplete ? null : "Incomplete")
        {
            Kind = zone.Method,
            IsNew = zone.IsNew,
            FrequencyMHz = zone.FrequencyMHz,
            RedZoneM = zone.RedZoneM,
            YellowZoneM = zone.YellowZoneM,
            SiteRedZoneM = zone.SiteRedZoneM,
            SiteYellowZoneM = zone.SiteYellowZoneM,
            Details = zone.Standard,
            Warnings = zone.Warnings,
        };

    private static Line LineOf(PointExposure point) =>
        new("Point", point.MainSource, point.Name, point.Zone)
        {
            Kind = point.Access,
            PublicRatio = point.PublicRatio,
            Details = point.Sources,
            Warnings = point.Warnings,
        };

    private static Line LineOf(SurfaceExposure surface) =>
        new("Surface", surface.MainSource, surface.Name, surface.Zone)
        {
            Kind = surface.Access,
            PublicRatio = surface.PublicRatio,
            Details = string.Join(" ", surface.Precautions),
            Warnings = surface.Warnings,
        };

    private static Line LineOf(WorkRestriction work) =>
        new("WorkRestriction", string.Join("; ", work.Off), work.Name, work.IsComplete ? null : "Incomplete")
        {
            Kind = work.Access,
            Details = string.Join("; ", work.Reduced.AsEnumerable()),
            Warnings = work.Warnings,
        };

    private static Line LineOf(ExposureComparison reading) =>
        new("Measurement", null, reading.Name, ResultOf(reading))
        {
            Kind = reading.Quantity,
            PublicRatio = reading.PublicRatio,
            Details = Invariant($"Measured {reading.Measured:G4}, predicted {reading.Predicted:G4} {reading.Unit}"),
            Warnings = reading.Warnings,
        };

    private static Line LineOf(ShadowFinding shadow) =>
        new("Shadowing", shadow.Structure, shadow.Victim, Terms.Of(shadow))
        {
            IsNew = shadow.IsNew,
            LevelDbm = shadow.ReflectionDbm,
            ThresholdDbm = shadow.SensitivityDbm,
            MarginDb = shadow.ReflectionMarginDb,
            SignalLossDb = shadow.SignalLossDb,
            LostKm2 = shadow.LostKm2,
            Warnings = shadow.Warnings,
        };

    private static Line LineOf(ProtectedAreaFinding area) =>
        new("ProtectedArea", area.Structure, area.Victim, Terms.Of(area))
        {
            Kind = area.Area,
            IsNew = true,
            DistanceM = area.DistanceM,
            AllowedHeightM = area.AllowedHeightM,
            Details = area.Source,
            Warnings = area.Warnings,
        };

    private static Line LineOf(HazardExposure place) =>
        new("Hazard", place.MainSource, place.Name, place.Zone)
        {
            Kind = place.Hazard,
            MeanRatio = place.MeanRatio,
            PeakRatio = place.PeakRatio,
            Details = place.Standard,
            Warnings = place.Warnings,
        };

    private static Line LineOf(SafeDistance source) =>
        new("SafeDistance", source.Source, source.Name, null)
        {
            Kind = source.SetBy,
            IsNew = source.IsNew,
            FrequencyMHz = source.FrequencyMHz,
            DistanceM = source.DistanceM,
            SafeDistanceM = source.SafeDistanceM,
            MeanRatio = source.MeanRatio,
            PeakRatio = source.PeakRatio,
        };

    private static string ResultOf(ExposureComparison reading) =>
        reading.ExceedsPrediction switch
        {
            true => "AbovePrediction",
            false => "WithinPrediction",
            null => "Undecided",
        };

    private sealed record Line(string Area, string? Source, string? Victim, object? Result)
    {
        public object? Kind { get; init; }
        public bool? IsNew { get; init; }
        public double? FrequencyMHz { get; init; }
        public double? LevelDbm { get; init; }
        public double? ThresholdDbm { get; init; }
        public double? MarginDb { get; init; }
        public double? RedZoneM { get; init; }
        public double? YellowZoneM { get; init; }
        public double? SiteRedZoneM { get; init; }
        public double? SiteYellowZoneM { get; init; }
        public double? PublicRatio { get; init; }
        public double? SignalLossDb { get; init; }
        public double? LostKm2 { get; init; }
        public string? Details { get; init; }
        public string? Warnings { get; init; }
        public Basis? Basis { get; init; }
        public double? DistanceM { get; init; }
        public double? AllowedHeightM { get; init; }
        public double? SafeDistanceM { get; init; }
        public double? MeanRatio { get; init; }
        public double? PeakRatio { get; init; }
    }
}
