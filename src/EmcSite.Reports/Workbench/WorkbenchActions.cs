using EmcSite.Formats.Projects;
using EmcSite.Geometry;
using EmcSite.Quantities;
using EmcSite.Reports.Figures;
using EmcSite.Studies.Changes;
using EmcSite.Studies.Placement;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace EmcSite.Reports.Workbench;

/// <summary>What the page may ask for. No request names a file.</summary>
internal sealed class WorkbenchActions(History history, SystemEditor editor, ProjectStore store, ReportOptions report)
{
    private static readonly string[] Looks = ["panel", "search"];
    private static readonly Measure RadiusM = Measure.Between(0.1, 1e5, "m");

    private PlanView _view = WorkbenchViews.First(history.Start);
    private Search? _search;

    public static HttpReply Stale { get; } = Json(new JObject { ["stale"] = true });

    public bool IsClosed { get; private set; }

    /// <summary>
    /// Whatever comes later takes the place of a request that only looks, but a panel does not stop a search.
    /// </summary>
    public static bool Outdates(HttpRequest later, HttpRequest earlier) =>
        Looks.Contains(earlier.Path) && !(earlier.Path == "search" && later.Path is "panel" or "view");

    public HttpReply Answer(HttpRequest request, Work work)
    {
        if (request is { Method: "GET", Path: "" })
            return WorkbenchPage.Reply(history.Start.Name);
        if (request.Method != "POST")
            return HttpReply.Refusal(404);
        try
        {
            using var reader = ProjectJson.NewReader(request.Body);
            return Act(request.Path, JObject.Load(reader), work);
        }
        catch (Exception failure) when (failure is JsonException or RefusedException)
        {
            return HttpReply.Refusal((failure as RefusedException)?.Status ?? 400);
        }
        catch (EmcSiteException fault)
        {
            return Json(new JObject { ["error"] = fault.Message.Replace("The values given, ", "") });
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            // A fault of ours must not end the session, and take the unsaved edits with it.
            return Json(new JObject { ["error"] = $"That failed, and nothing was changed: {failure.Message}" });
        }
    }

    private static HttpReply Json(JObject content) =>
        HttpReply.Text(200, "application/json", content.ToString(Formatting.None));

    private static HttpReply Download(Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        return new HttpReply(200, "application/octet-stream", bytes.ToArray());
    }

    private static string Text(JObject body, string name) =>
        body[name] is JValue { Value: string text } ? text : throw new RefusedException(400);

    private static double Number(JObject body, string name, double least = -1e7, double most = 1e7) =>
        body[name] is JValue { Type: JTokenType.Integer or JTokenType.Float } value
        && (double)value is var number
        && number >= least
        && number <= most
            ? number
            : throw new RefusedException(400);

    private static T Item<T>(JObject body, IReadOnlyList<T> items) =>
        items[(int)Number(body, "index", 0, items.Count - 1)];

    private HttpReply Act(string action, JObject body, Work work)
    {
        switch (action)
        {
            case "panel":
                return Json(
                    new JObject
                    {
                        ["version"] = history.Version,
                        ["html"] = WorkbenchPanels.Draw(Text(body, "name"), history, _search?.Map, work).ToString(),
                    }
                );
            case "project":
                return Download(store.Copy(history.Project, work));
            case "report":
                var study = history.Advised(work);
                var comparison = history.DoneCount > 0 ? new StudyPair(history.Start, study) : null;
                return Download(ReportWriter.For([study], ".html", report with { Comparison = comparison }, work));
            case "close":
                IsClosed = true;
                return Json([]);
            default:
                Change(action, body, work);
                return Json(WorkbenchState.Of(history, store, SitePlanNow()));
        }
    }

    private void Change(string action, JObject body, Work work)
    {
        int Row() => (int)Number(body, "row", 0, history.Sketch.Site.Systems.Count - 1);
        switch (action)
        {
            case "state":
                break;
            case "set":
                history.Add(editor.Set(history.Sketch, Row(), Text(body, "field"), Text(body, "text")), work);
                break;
            case "move":
                var to = new PlanPoint(Number(body, "eastM"), Number(body, "northM"));
                history.Add(editor.Move(history.Sketch, Row(), to) with { Gesture = Text(body, "gesture") }, work);
                break;
            case "undo" or "redo":
                history.GoTo(history.DoneCount + (action == "undo" ? -1 : 1), work);
                break;
            case "try":
                history.Add(Recommended(body, work), work);
                break;
            case "search":
                _search = Find(Row(), new QuantityParser(RadiusM).Number(Text(body, "text")), work);
                _view = WorkbenchViews.Of(PlacementFigure.ExtentOf(_search.Map));
                break;
            case "place":
                Place(Item(body, _search?.Map.Locations ?? []), work);
                break;
            case "clear":
                _search = null;
                break;
            case "view":
                _view =
                    body.Count == 0
                        ? WorkbenchViews.Of(SitePlan.Of(history.Sketch).Content)
                        : WorkbenchViews.At(
                            new Vertex(Number(body, "eastM"), Number(body, "northM")),
                            Number(body, "metresPerUnit", 1e-3, 1e4)
                        );
                break;
            case "save":
                store.Save(history.Project, work);
                break;
            default:
                throw new RefusedException(404);
        }
    }

    private SitePlan SitePlanNow()
    {
        var plan = SitePlan.Of(history.Sketch, report.Underlay, _view);
        plan.Placement = _search?.Map;
        return plan;
    }

    private Edit Recommended(JObject body, Work work)
    {
        if (Number(body, "version") != history.Version)
            throw new EmcSiteException(
                ErrorId.ConflictingValues,
                "The site has changed since that was recommended. Choose again."
            );
        var chosen = Item(body, history.Advised(work).Recommendations);
        string script =
            "$project = (($project | Invoke-SiteStudy).Recommendations | Where-Object "
            + $"Action -CEQ {SystemEditor.Quoted(chosen.Action)}).GetProject()";
        return new Edit(chosen.GetProject(), chosen.Action, script);
    }

    private Search Find(int row, double radiusM, Work work)
    {
        var (site, options) = history.InputsOf(history.Project);
        var request = new PlacementRequest([site.Systems[row].Name]) { RadiusM = radiusM };
        return new Search(row, new LocationSearch(site, options, request, work).Run());
    }

    /// <summary>As a drag to there, so that it holds after other edits too.</summary>
    private void Place(SiteLocation place, Work work) =>
        history.Add(editor.Move(history.Sketch, _search!.Row, new PlanPoint(place.EastM, place.NorthM)), work);

    private sealed record Search(int Row, PlacementMap Map);
}
