namespace EmcSite.Geometry;

/// <summary>What something covers of a plan, in metres east (x) and north (y): polygons that do not overlap.</summary>
internal sealed class Outline(IReadOnlyList<Polygon> polygons)
{
    public IReadOnlyList<Polygon> Polygons => polygons;

    public Box Bounds { get; } = Box.Around(polygons.SelectMany(polygon => polygon.Outer));

    /// <summary>The sides of every ring, those of the holes too.</summary>
    public (Vertex From, Vertex To)[] Sides =>
        field ??= [.. polygons.SelectMany(polygon => polygon.Rings).SelectMany(SidesOf)];

    /// <summary>A rectangle about the origin, whose length runs along a bearing.</summary>
    public static Outline Rectangle(double widthM, double lengthM, double azimuthDeg)
    {
        double x = widthM / 2;
        double y = lengthM / 2;
        Vertex[] corners = [new(-x, -y), new(x, -y), new(x, y), new(-x, y)];
        return new([new Polygon(Array.ConvertAll(corners, corner => Turned(corner, azimuthDeg)), [])]);
    }

    /// <summary>A polygon around a circle about the origin.</summary>
    public static Outline Circle(double radiusM) => new([Polygon.Circle(default, radiusM)]);

    /// <summary>Clockwise about the origin, as bearings run.</summary>
    public static Vertex Turned(Vertex vertex, double byDeg)
    {
        double cos = Math.Cos(Radians(byDeg));
        double sin = Math.Sin(Radians(byDeg));
        return new(vertex.X * cos + vertex.Y * sin, vertex.Y * cos - vertex.X * sin);
    }

    /// <summary>Each vertex moved in a way that mirrors nothing.</summary>
    public Outline Mapped(Func<Vertex, Vertex> move)
    {
        IReadOnlyList<Vertex> Ring(IReadOnlyList<Vertex> ring) => [.. ring.Select(move)];
        return new([.. polygons.Select(polygon => new Polygon(Ring(polygon.Outer), [.. polygon.Holes.Select(Ring)]))]);
    }

    public Outline Moved(PlanPoint by) => Mapped(vertex => new(vertex.X + by.EastM, vertex.Y + by.NorthM));

    /// <summary>Whether the two share ground. Walls that only touch do not.</summary>
    public bool Overlaps(Outline other)
    {
        if (!Bounds.Overlaps(other.Bounds))
            return false;
        static double Turn((Vertex From, Vertex To) side, Vertex point) =>
            (side.To.X - side.From.X) * (point.Y - side.From.Y) - (side.To.Y - side.From.Y) * (point.X - side.From.X);
        static bool Parts((Vertex, Vertex) side, (Vertex From, Vertex To) across) =>
            Turn(side, across.From) * Turn(side, across.To) < 0;
        static bool Holds(Outline outer, Outline inner) =>
            inner
                .Sides.Select(side => side.From.Midway(side.To))
                .Append(inner.Bounds.Centre)
                .Any(point =>
                    outer.Contains(point) && outer.ToNearestSideM(point) > 1e-6 && inner.DistanceM(point) < 1e-6
                );
        bool crosses = Sides.Any(side => other.Sides.Any(across => Parts(side, across) && Parts(across, side)));
        return crosses || Holds(this, other) || Holds(other, this);
    }

    public bool Contains(Vertex point)
    {
        if (point.X < Bounds.MinX || point.X > Bounds.MaxX || point.Y < Bounds.MinY || point.Y > Bounds.MaxY)
            return false;
        for (int i = 0; i < polygons.Count; i++)
        {
            if (polygons[i].Contains(point))
                return true;
        }

        return false;
    }

    /// <summary>The point itself where that is inside.</summary>
    public Vertex Nearest(Vertex point) => Contains(point) ? point : NearestOnSide(point);

    /// <summary>0 inside.</summary>
    public double DistanceM(Vertex point) => Contains(point) ? 0 : ToNearestSideM(point);

    /// <summary>From inside or outside.</summary>
    public double ToNearestSideM(Vertex point) => point.Distance(NearestOnSide(point));

    /// <summary>The corners, and points on the sides that are at most a step apart.</summary>
    public IEnumerable<Vertex> Rim(double stepM)
    {
        foreach (var (from, to) in Sides)
        {
            int steps = Math.Max(1, (int)Math.Ceiling(from.Distance(to) / stepM));
            for (int i = 0; i < steps; i++)
                yield return Between(from, to, (double)i / steps);
        }
    }

    private static IEnumerable<(Vertex, Vertex)> SidesOf(IReadOnlyList<Vertex> ring) =>
        ring.Select((vertex, i) => (vertex, ring[(i + 1) % ring.Count]));

    private static Vertex Between(Vertex from, Vertex to, double share) =>
        new(from.X + share * (to.X - from.X), from.Y + share * (to.Y - from.Y));

    private Vertex NearestOnSide(Vertex point)
    {
        (Vertex At, double SquareM2) nearest = (point, double.PositiveInfinity);
        foreach (var (from, to) in Sides)
        {
            var at = OnSide(point, from, to);
            double squareM2 = Square(at.X - point.X) + Square(at.Y - point.Y);
            nearest = squareM2 < nearest.SquareM2 ? (at, squareM2) : nearest;
        }

        return nearest.At;
    }

    private static Vertex OnSide(Vertex point, Vertex from, Vertex to)
    {
        double squareM2 = Square(to.X - from.X) + Square(to.Y - from.Y);
        double alongM2 = (point.X - from.X) * (to.X - from.X) + (point.Y - from.Y) * (to.Y - from.Y);
        double share = squareM2 > 0 ? Clamp(alongM2 / squareM2, 0, 1) : 0;
        return Between(from, to, share);
    }
}
