using EmcSite.Exposure.Fields.Laws;
using EmcSite.Geometry;

namespace EmcSite.Exposure.Maps;

/// <summary>
/// Traces one zone's boundaries on a mesh, and refines the mesh until they are drawn to the zone's own scale.
/// </summary>
internal sealed class Contours(Mesh mesh, SafetyZone zone, double? resolutionM)
{
    /// <summary>Just under the limit, so that the straight sides of a polygon pass outside the true curve.</summary>
    public const double Level = 0.99;

    private const int MostPasses = 16;
    private const double CellsPerRadius = 10;
    private const double FewestCellsPerRing = 60;
    private const double MostCellsPerRing = 1500;
    private const double TolerancesPerRadius = 400;
    private const double FinestToleranceM = 0.02;

    private readonly Dictionary<Crossing, Vertex> _places = [];
    private readonly HashSet<Cell> _checked = [];

    public List<Polygon> Trace()
    {
        if (mesh.Highest.Of(zone) <= Level)
            return [];
        for (int pass = 0; ; pass++)
        {
            var rings = Rings();
            var coarse = pass < MostPasses || resolutionM is not null ? Coarse(rings) : [];
            if (coarse.Count == 0)
                return Polygon.Nest(rings.ConvertAll<IReadOnlyList<Vertex>>(ring => ring.Vertices));
            Split(coarse);
        }
    }

    private void Split(HashSet<Cell> coarse)
    {
        List<Cell> quarters = [];
        foreach (var cell in mesh.Leaves.Where(coarse.Contains))
        {
            for (int i = 0; i < 4; i++)
                quarters.Add(cell.Quarter(i));
        }

        mesh.Evaluate(quarters);
        mesh.Leaves.RemoveAll(coarse.Contains);
        mesh.Leaves.AddRange(quarters);
    }

    private List<Ring> Rings()
    {
        Dictionary<Crossing, Step> steps = [];
        List<Node> nodes = [];
        List<bool> inside = [];
        foreach (var cell in mesh.Leaves)
        {
            mesh.Around(cell, nodes);
            inside.Clear();
            foreach (var node in nodes)
                inside.Add(mesh.Values[node].Of(zone) > Level);
            if (inside.Contains(true))
                Link(cell, nodes, inside, steps);
        }

        Place([.. steps.Keys.Where(crossing => !_places.ContainsKey(crossing))]);
        List<Ring> rings = [];
        foreach (var start in steps.Keys.ToList())
        {
            var ring = new Ring([], []);
            for (var at = start; steps.TryGetValue(at, out var step); at = step.To)
            {
                steps.Remove(at);
                ring.Vertices.Add(_places[at]);
                ring.Cells.Add(step.Through);
            }

            if (ring.Vertices.Count > 2)
                rings.Add(ring);
        }

        return rings;
    }

    /// <summary>
    /// Steps keep the zone on their left. Where a cell can be read two ways, the zone's parts are joined.
    /// </summary>
    private void Link(Cell cell, List<Node> nodes, List<bool> inside, Dictionary<Crossing, Step> steps)
    {
        int count = nodes.Count;
        for (int i = 0; i < count; i++)
        {
            int next = (i + 1) % count;
            var a = nodes[i];
            var b = nodes[next];
            if ((inside[i] || inside[next]) && mesh.IsBorder(a, b))
            {
                var from = inside[i] ? new Crossing(a, a) : new Crossing(b, a);
                var to = inside[next] ? new Crossing(b, b) : new Crossing(a, b);
                steps[from] = new Step(to, Through: null);
            }

            if (!inside[i] || inside[next])
                continue;
            int last = next;
            while (!inside[(last + 1) % count])
                last = (last + 1) % count;
            steps[new Crossing(a, b)] = new Step(new Crossing(nodes[(last + 1) % count], nodes[last]), cell);
        }
    }

    /// <summary>At the outer end of the last bracket.</summary>
    private void Place(Crossing[] crossings)
    {
        Bracket Whole(Crossing crossing) =>
            new(
                mesh.ToVertex(crossing.Inside),
                mesh.Values[crossing.Inside].Of(zone),
                mesh.ToVertex(crossing.Outside),
                mesh.Values[crossing.Outside].Of(zone)
            );

        var brackets = Array.ConvertAll(crossings, Whole);
        for (List<Bracket> open = [.. brackets]; open.Count > 0; open.RemoveAll(bracket => bracket.IsNarrow))
        {
            var ratios = mesh.Surface.At(open.ConvertAll(bracket => bracket.Next), mesh.Work);
            for (int i = 0; i < open.Count; i++)
                open[i].Narrow(ratios[i].Of(zone));
        }

        for (int i = 0; i < crossings.Length; i++)
            _places[crossings[i]] = brackets[i].Outer;
    }

    /// <summary>
    /// The cells that are large for their ring, or whose side of the polygon cuts off a corner of the zone.
    /// </summary>
    private HashSet<Cell> Coarse(List<Ring> rings)
    {
        if (rings.Sum(ring => Polygon.Perimeter(ring.Vertices)) / resolutionM > Mesh.MostPoints / 4)
            throw Mesh.TooLarge("Use a larger -ResolutionM.");
        HashSet<Cell> coarse = [];
        List<Cell> doubted = [];
        List<Vertex> probes = [];
        foreach (var (vertices, cells) in rings)
        {
            var (wantedM, toleranceM) = ScaleOf(vertices);
            for (int i = 0; i < vertices.Count; i++)
            {
                if (cells[i] is not { Size: > 1 } cell)
                    continue;
                if (mesh.ToBox(cell).Size > wantedM)
                {
                    coarse.Add(cell);
                    continue;
                }

                // Probe one tolerance outside the middle of each side that is at least two tolerances long.
                var from = vertices[i];
                var to = vertices[(i + 1) % vertices.Count];
                double outward = toleranceM / from.Distance(to);
                if (outward > 0.5 || _checked.Contains(cell))
                    continue;
                var middle = from.Midway(to);
                doubted.Add(cell);
                probes.Add(new Vertex(middle.X + outward * (to.Y - from.Y), middle.Y - outward * (to.X - from.X)));
            }
        }

        var ratios = mesh.Surface.At(probes, mesh.Work);
        for (int i = 0; i < ratios.Length; i++)
        {
            if (ratios[i].Of(zone) > 1)
                coarse.Add(doubted[i]);
            else
                _checked.Add(doubted[i]);
        }

        return coarse;
    }

    /// <summary>The largest cell that suits a ring, and how far the zone may bulge past one of its sides.</summary>
    private (double CellM, double ToleranceM) ScaleOf(List<Vertex> ring)
    {
        double perimeterM = Polygon.Perimeter(ring);
        double radiusM = 2 * Math.Abs(Polygon.SignedArea(ring)) / perimeterM;
        double finestM = Clamp(perimeterM / FewestCellsPerRing, DensityLaw.NearestM, FinestToleranceM);
        double suitedM = Math.Max(radiusM / CellsPerRadius, perimeterM / MostCellsPerRing);
        double cellM = Math.Min(resolutionM ?? double.MaxValue, Math.Max(finestM, suitedM));
        double toleranceM = Math.Max(FinestToleranceM, radiusM / TolerancesPerRadius);
        return (cellM, toleranceM);
    }

    /// <summary>Where the boundary passes between two nodes; with both the same, a node on the map's border.</summary>
    private sealed record Crossing(Node Inside, Node Outside);

    private sealed record Step(Crossing To, Cell? Through);

    private sealed record Ring(List<Vertex> Vertices, List<Cell?> Cells);
}
