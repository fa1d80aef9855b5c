namespace EmcSite.Geometry;

/// <summary>An area. Rings are open: the outer one runs anticlockwise and the holes clockwise.</summary>
internal sealed record Polygon(IReadOnlyList<Vertex> Outer, IReadOnlyList<IReadOnlyList<Vertex>> Holes)
{
    /// <summary>The outer one first.</summary>
    public IEnumerable<IReadOnlyList<Vertex>> Rings => Holes.Prepend(Outer);

    public double Area => SignedArea(Outer) + Holes.Sum(SignedArea);

    /// <summary>Its sides touch the circle from outside.</summary>
    public static Polygon Circle(Vertex centre, double radius)
    {
        const int Sides = 72;
        double corner = radius / Math.Cos(Math.PI / Sides);
        var ring = new Vertex[Sides];
        for (int i = 0; i < Sides; i++)
        {
            double angle = 2 * Math.PI * i / Sides;
            ring[i] = new Vertex(centre.X + corner * Math.Cos(angle), centre.Y + corner * Math.Sin(angle));
        }

        return new(ring, []);
    }

    /// <summary>
    /// Sorts rings that do not cross into polygons, largest first: each hole goes to the smallest ring around it.
    /// </summary>
    public static List<Polygon> Nest(IReadOnlyList<IReadOnlyList<Vertex>> rings)
    {
        var outers = rings.Where(ring => SignedArea(ring) > 0).OrderBy(SignedArea).ToList();
        var holes = rings
            .Where(ring => SignedArea(ring) < 0)
            .ToLookup(hole => outers.Find(outer => Encloses(outer, hole[0])));
        return [.. outers.Select(outer => new Polygon(outer, [.. holes[outer]])).Reverse()];
    }

    /// <summary>
    /// Positive for an anticlockwise ring. Taken about its first vertex, since coordinates may be large.
    /// </summary>
    public static double SignedArea(IReadOnlyList<Vertex> ring)
    {
        double twice = 0;
        for (int i = 2; i < ring.Count; i++)
            twice +=
                (ring[i - 1].X - ring[0].X) * (ring[i].Y - ring[0].Y)
                - (ring[i].X - ring[0].X) * (ring[i - 1].Y - ring[0].Y);
        return twice / 2;
    }

    public static double Perimeter(IReadOnlyList<Vertex> ring)
    {
        double length = 0;
        for (int i = 0; i < ring.Count; i++)
            length += ring[i].Distance(ring[(i + 1) % ring.Count]);
        return length;
    }

    public bool Contains(Vertex point)
    {
        bool isInside = Encloses(Outer, point);
        for (int i = 0; isInside && i < Holes.Count; i++)
            isInside = !Encloses(Holes[i], point);
        return isInside;
    }

    private static bool Encloses(IReadOnlyList<Vertex> ring, Vertex point)
    {
        bool inside = false;
        for (int i = 0, j = ring.Count - 1; i < ring.Count; j = i++)
        {
            Vertex a = ring[i],
                b = ring[j];
            bool straddles = a.Y > point.Y != b.Y > point.Y;
            if (straddles && point.X < a.X + (b.X - a.X) * (point.Y - a.Y) / (b.Y - a.Y))
                inside = !inside;
        }

        return inside;
    }
}
