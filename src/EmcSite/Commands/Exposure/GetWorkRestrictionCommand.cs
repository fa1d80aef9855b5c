using EmcSite.Exposure;
using EmcSite.Exposure.Works;
using EmcSite.Formats.Exposure;
using EmcSite.Sites;

namespace EmcSite.Commands;

[Cmdlet(VerbsCommon.Get, "WorkRestriction", DefaultParameterSetName = SystemsSet)]
[OutputType(typeof(WorkRestriction))]
public sealed class GetWorkRestrictionCommand : ExposureCmdlet
{
    [Parameter, ValidateNotNull, Alias("PointPath")]
    public object[]? Point { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? Antenna { get; set; }

    private protected override void End()
    {
        var study = StartStudy("Finding what must be off");
        WarnOfUnplaced(study);
        var site = study.Site;
        foreach (var point in ReadRows(nameof(Point), Point, PointTable.Kind(TableOptions)).Items)
        {
            var place = site.Frame.ToPlan(point.Place) is { } plan ? Workplace.At(point, plan) : null;
            Write(study, point.Name, place, site.Frame.WhyNotLocated(point.Name, point.Place));
        }

        var antennas = Antenna?.Select(name => Named(site, name)).Distinct() ?? (Point is null ? site.Antennas : []);
        foreach (var antenna in antennas)
            Write(study, antenna.Name, Workplace.On(antenna, site.Frame), WorkNotes.Unplaced(antenna.Name));
    }

    private static SiteAntenna Named(Site site, string name) =>
        site.Antennas.FirstOrDefault(antenna => GroupName.IsSame(antenna.Rows[0].AntennaId, name))
        ?? site.AntennaOf(site.Find(name));

    private void Write(ExposureStudy study, string name, Workplace? place, string? whyNone) =>
        Attempt(name, () =>
            WriteObject(WorkStudy.Run(study, place ?? throw new EmcSiteException(ErrorId.MissingValue, whyNone!)))
        );
}
