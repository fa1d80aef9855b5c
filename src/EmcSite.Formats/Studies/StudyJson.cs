namespace EmcSite.Formats.Studies;

internal static class StudyJson
{
    /// <summary>Rises only when a property is removed or changes its meaning.</summary>
    private const int FormatVersion = 1;

    public static void Write(TextWriter writer, SiteStudy study) =>
        JsonOutput.Write(
            writer,
            new
            {
                Format = "EmcSite study",
                FormatVersion,
                study.Name,
                study.Verdict,
                study.Standard,
                study.Created,
                study.ModuleVersion,
                study.ProblemCount,
                Causes = CausesOf(study),
                study.Questions,
                study.Reasons,
                study.Gaps,
                study.NotAssessed,
                study.AlreadyThere,
                study.Recommendations,
                study.Uncured,
                study.Interference,
                study.Receivers,
                study.Harmonics,
                study.Exposure,
                study.ExposureMap,
                study.ExposureMapBefore,
                ZonePolygons = study.ExposureMap.GetPolygons(),
                study.Points,
                study.Surfaces,
                Barriers = study.Surfaces.SelectMany(surface => surface.GetBarriers()),
                study.WorkRestrictions,
                study.Hazards,
                study.SafeDistances,
                study.Measurements,
                study.Shadowing,
                study.ProtectedAreas,
                study.Coverage,
                study.Assumptions,
                study.Systems,
            },
            indent: true
        );

    /// <summary>A cause points to its findings by their places in the file's lists, so that none is written twice.</summary>
    private static IEnumerable<object> CausesOf(SiteStudy study)
    {
        var interference = PlacesIn(study.Interference);
        var points = PlacesIn(study.Points);
        var shadowing = PlacesIn(study.Shadowing);
        var surfaces = PlacesIn(study.Surfaces);
        return study.Causes.Select(cause => new
        {
            cause.Title,
            cause.Kind,
            cause.Area,
            cause.Basis,
            cause.IsRestriction,
            cause.Sources,
            cause.Victims,
            cause.WorstDb,
            cause.ProblemCount,
            cause.Description,
            cause.Remedy,
            Findings = new
            {
                Interference = cause.Findings.SelectMany(finding => interference[finding]),
                Points = cause.Findings.SelectMany(finding => points[finding]),
                Shadowing = cause.Findings.SelectMany(finding => shadowing[finding]),
                Surfaces = cause.Findings.SelectMany(finding => surfaces[finding]),
            },
        });
    }

    private static ILookup<object, int> PlacesIn(object[] results) =>
        Enumerable.Range(0, results.Length).ToLookup(place => results[place]);
}
