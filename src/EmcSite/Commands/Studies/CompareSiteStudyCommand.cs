using EmcSite.Binding;
using EmcSite.Studies.Changes;

namespace EmcSite.Commands;

[Cmdlet(VerbsData.Compare, "SiteStudy")]
[OutputType(typeof(StudyChange))]
public sealed class CompareSiteStudyCommand : EmcCmdlet
{
    [Parameter(Mandatory = true, Position = 0), Alias("ReferenceObject")]
    public SiteStudy? Before { get; set; }

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true), Alias("DifferenceObject")]
    public SiteStudy? After { get; set; }

    [Parameter, Quantity(0, 100, "dB")]
    public double ToleranceDb { get; set; } = StudyPair.UsualToleranceDb;

    private protected override void Process()
    {
        var studies = new StudyPair(Before!, After!, ToleranceDb);
        WriteWarnings(studies.Caveats());
        WriteAll(studies.Changes);
    }
}
