using EmcSite.Exposure.Surfaces;
using EmcSite.Geometry;

namespace EmcSite;

/// <summary>The boundary of one zone on a roof, and the sign that goes with it.</summary>
public sealed class Barrier
{
    private readonly Vertex _signAt;

    internal Barrier(string name, SafetyZone zone, IReadOnlyList<IReadOnlyList<Vertex>> lines, Vertex signAt)
    {
        Name = name;
        Zone = zone;
        Lines = lines;
        _signAt = signAt;
    }

    /// <summary>The roof's.</summary>
    public string Name { get; }

    /// <summary>Unknown for a place that is too near an antenna to predict.</summary>
    public SafetyZone Zone { get; }

    /// <summary>Without the roof's own edge, so 0 where the zone covers all of it.</summary>
    public double LengthM => Lines.Sum(line => Polygon.Perimeter(line) - line[0].Distance(line[line.Count - 1]));

    public string Sign => SurfaceNotes.Sign(Zone);

    /// <summary>A place for the sign, on the site plan.</summary>
    public double EastM => _signAt.X;
    public double NorthM => _signAt.Y;

    internal IReadOnlyList<IReadOnlyList<Vertex>> Lines { get; }
}
