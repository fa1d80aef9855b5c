using EmcSite.Studies;

namespace EmcSite.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "SiteStudy", DefaultParameterSetName = SystemsSet)]
[OutputType(typeof(SiteStudy))]
public sealed class InvokeSiteStudyCommand : StudyCmdlet
{
    [Parameter, ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter]
    public SwitchParameter NoRecommendation { get; set; }

    private protected override void End()
    {
        var (site, options) = ReadStudy(Name);
        options = options with { Recommends = !NoRecommendation };
        WriteObject(WholeStudy.Run(site, options, StartWork("Studying the site")));
    }
}
