using EmcSite.Geometry;
using EmcSite.Reports.Figures;
using EmcSite.Studies.Wording;
using Newtonsoft.Json.Linq;

namespace EmcSite.Reports.Workbench;

/// <summary>All that the page shows at once after an edit. It holds nothing else, so a reload loses nothing.</summary>
internal static class WorkbenchState
{
    public static JObject Of(History history, ProjectStore store, SitePlan plan)
    {
        var study = history.Sketch;
        var view = plan.View;
        return new JObject
        {
            ["version"] = history.Version,
            ["verdict"] = study.Verdict.ToString(),
            ["title"] = Terms.Of(study.Verdict),
            ["tally"] = Tally(study, history.DoneCount > 0 ? history.Start : null),
            ["plan"] = plan.Draw().Inline.ToString(),
            ["view"] = new JObject
            {
                ["eastM"] = view.Extent.Centre.X,
                ["northM"] = view.Extent.Centre.Y,
                ["metresPerUnit"] = view.MetresPerUnit,
            },
            ["systems"] = new JArray(
                study.Site.Systems.Select(system => Of(system, study.Site.Frame.ToPlan(system.Place)))
            ),
            ["canUndo"] = history.DoneCount > 0,
            ["canRedo"] = history.CanRedo,
            ["last"] = history.Done.LastOrDefault()?.Label,
            ["script"] = string.Join("\n", history.Done.Select(edit => edit.Script).Prepend(store.Opening)),
            ["file"] = store.FileName,
            ["isSaved"] = store.Holds(history.Project),
        };
    }

    private static string Tally(SiteStudy study, SiteStudy? start)
    {
        string now = study.ProblemCount == 0 ? "No problems" : Phrases.Count(study.ProblemCount, "problem");
        return start is null
            ? $"{now}."
            : Invariant(
                $"{now}. At the start: {Terms.Of(start.Verdict).ToLowerInvariant()}, with {start.ProblemCount:N0}."
            );
    }

    /// <summary>A field that is null is one that the system has no use for.</summary>
    private static JObject Of(RadioSystem system, PlanPoint? at) =>
        new()
        {
            ["name"] = system.Name,
            ["fields"] = new JObject
            {
                [SystemEditor.Status] = system.Status.ToString(),
                [SystemEditor.East] = Invariant($"{at?.EastM:0.##}"),
                [SystemEditor.North] = Invariant($"{at?.NorthM:0.##}"),
                [SystemEditor.Height] = Invariant($"{system.HeightM:0.###}"),
                [SystemEditor.Azimuth] = system.Rotating ? null : Invariant($"{system.AzimuthDeg:0.###}"),
                [SystemEditor.Tilt] = Invariant($"{system.DowntiltDeg:0.###}"),
                [SystemEditor.Power] = system.TxFrequencyMHz is null ? null : Invariant($"{system.PowerW:0.######}"),
                [SystemEditor.Sends] = system.TxFrequencyMHz is { } sent ? Invariant($"{sent}") : null,
                [SystemEditor.Listens] = system.RxFrequencyMHz is { } heard ? Invariant($"{heard}") : null,
            },
        };
}
