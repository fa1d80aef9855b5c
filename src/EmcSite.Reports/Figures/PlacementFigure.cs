using EmcSite.Geometry;
using EmcSite.Reports.Drawing;
using EmcSite.Studies.Wording;

namespace EmcSite.Reports.Figures;

/// <summary>A search's cells on the site plan: where it may stand, and what rules out the rest.</summary>
internal static class PlacementFigure
{
    private const double CandidateUnits = 14;

    public static Figure Draw(PlacementMap map, Underlay? underlay)
    {
        var view = PlanView.Around(ExtentOf(map), SitePlan.Width, SitePlan.Height, margin: 30);
        var plan = SitePlan.Of(map.Reference, underlay, view);
        plan.Placement = map;
        var figure = plan.Draw();
        return figure with { Title = $"Where {map.Name} may stand" };
    }

    public static Box ExtentOf(PlacementMap map) =>
        Box.Around(map.Cells.Select(At)).Grown(Math.Max((map.StepM ?? 0) / 2, 1));

    public static Markup Cells(PlacementMap map, PlanView view)
    {
        Vertex[] Square(PlacementCell cell)
        {
            double sideM = cell.Candidate is null ? map.StepM!.Value : CandidateUnits * view.MetresPerUnit;
            var box = Box.Around([At(cell)]).Grown(sideM / 2);
            return [new(box.MinX, box.MinY), new(box.MaxX, box.MinY), new(box.MaxX, box.MaxY), new(box.MinX, box.MaxY)];
        }

        var areas = Kinds(map).Select(alike => view.Area($"cell {alike.Key.Style}", alike.Select(Square)));
        var forbidden = view.Area("forbidden", map.Forbidden.SelectMany(area => ExposureFigures.Rings(area.Polygons)));
        return Markup.Of($"<g class='placement'>{Markup.Join(areas)}{forbidden}</g>");
    }

    public static void Mark(PlacementMap map, SitePins pins)
    {
        foreach (var place in map.Locations)
        {
            var symbol = Markup.Of(
                $"<circle class='found' r='9'/><text class='middle found-rank' y='4'>{place.Rank}</text>"
            );
            pins.Mark(Invariant($"Place {place.Rank}"), At(place.Cell), symbol, isNamed: false);
        }
    }

    public static void Explain(PlacementMap map, Legend legend)
    {
        foreach (var alike in Kinds(map))
            legend.Area($"cell {alike.Key.Style}", alike.Key.Label);
    }

    private static Vertex At(PlacementCell cell) => new(cell.EastM, cell.NorthM);

    private static IEnumerable<IGrouping<(string Style, string Label), PlacementCell>> Kinds(PlacementMap map)
    {
        // Where no place is clear, the map still shows where the least is left to cure.
        var counts = map.Cells.Select(cell => cell.ConflictCount).OfType<long>().Distinct().ToList();
        long? fewest = map.ViableCount == 0 && counts.Count > 1 ? counts.Min() : null;
        (string, string) KindOf(PlacementCell cell) =>
            cell.Verdict switch
            {
                Verdict.Compatible => ("may", "May stand"),
                Verdict.CompatibleWithRestrictions => ("may-if", "May stand, with restrictions"),
                _ when fewest is not null && cell.ConflictCount == fewest => (
                    "least",
                    Invariant($"Not, but with the fewest conflicts: {fewest:N0}")
                ),
                _ => ($"by-{cell.Objection}", $"Not, for {PlacementSentences.Of(cell.Objection)}"),
            };
        return map.Cells.OrderBy(cell => cell.Verdict).ThenBy(cell => cell.Objection).GroupBy(KindOf);
    }
}
