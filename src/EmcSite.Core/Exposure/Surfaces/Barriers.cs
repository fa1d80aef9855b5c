using EmcSite.Geometry;

namespace EmcSite.Exposure.Surfaces;

/// <summary>The parts of the zones' boundaries that lie on a roof.</summary>
internal static class Barriers
{
    private const double StepM = 0.05;

    public static IEnumerable<Barrier> On(Surface roof, ExposureMap map) =>
        [
            .. Around(roof, map.Red, SafetyZone.Red),
            .. Around(roof, map.Unknown, SafetyZone.Unknown),
            .. Around(roof, map.Yellow, SafetyZone.Yellow),
        ];

    private static IEnumerable<Barrier> Around(Surface roof, IEnumerable<Polygon> zones, SafetyZone zone)
    {
        foreach (var polygon in zones)
        {
            var lines = polygon.Rings.SelectMany(ring => Within(roof.Plan, ring)).ToList();
            var corner = roof.Plan.Rim(StepM).Cast<Vertex?>().FirstOrDefault(at => polygon.Contains(at!.Value));
            if (lines.Count == 0 && corner is null)
                continue;
            var longest = lines.OrderByDescending(line => line.Count).FirstOrDefault();
            yield return new Barrier(
                roof.Name,
                zone,
                lines,
                longest?[longest.Count / 2] ?? roof.Plan.Nearest(roof.Plan.Bounds.Centre)
            );
        }
    }

    /// <summary>The stretches of a ring that are on the roof. Its edge needs no barrier of ours.</summary>
    private static IEnumerable<List<Vertex>> Within(Outline roof, IReadOnlyList<Vertex> ring)
    {
        List<Vertex> line = [];
        foreach (var at in new Outline([new Polygon(ring, [])]).Rim(StepM).Append(ring[0]))
        {
            if (roof.Contains(at) && roof.ToNearestSideM(at) > StepM / 2)
            {
                line.Add(at);
                continue;
            }

            if (line.Count > 1)
                yield return line;
            line = [];
        }

        if (line.Count > 1)
            yield return line;
    }
}
