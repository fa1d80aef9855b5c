namespace EmcSite.Geometry;

/// <summary>A point of a drawing, in metres.</summary>
internal readonly record struct Vertex(double X, double Y)
{
    public double Distance(Vertex other) => Hypot(other.X - X, other.Y - Y);

    public Vertex Midway(Vertex other) => new((X + other.X) / 2, (Y + other.Y) / 2);
}

/// <summary>An upright rectangle, in metres.</summary>
internal readonly record struct Box(double MinX, double MinY, double MaxX, double MaxY)
{
    public double Width => MaxX - MinX;

    public double Height => MaxY - MinY;

    /// <summary>The longer side.</summary>
    public double Size => Math.Max(Width, Height);

    public Vertex Centre => new((MinX + MaxX) / 2, (MinY + MaxY) / 2);

    /// <summary>Needs at least one vertex.</summary>
    public static Box Around(IEnumerable<Vertex> vertices)
    {
        var box = new Box(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        foreach (var vertex in vertices)
            box = box.With(vertex.X, vertex.Y);
        return box;
    }

    public Box Grown(double margin) => new(MinX - margin, MinY - margin, MaxX + margin, MaxY + margin);

    /// <summary>0 inside.</summary>
    public double Distance(double x, double y) => Hypot(x - Clamp(x, MinX, MaxX), y - Clamp(y, MinY, MaxY));

    public bool Overlaps(Box other) => MinX < other.MaxX && other.MinX < MaxX && MinY < other.MaxY && other.MinY < MaxY;

    public Vertex Nearest(Vertex vertex) => new(Clamp(vertex.X, MinX, MaxX), Clamp(vertex.Y, MinY, MaxY));

    private Box With(double x, double y) =>
        new(x < MinX ? x : MinX, y < MinY ? y : MinY, x > MaxX ? x : MaxX, y > MaxY ? y : MaxY);
}
