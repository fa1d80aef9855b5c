using EmcSite.Exposure.Fields;
using EmcSite.Geometry;

namespace EmcSite.Exposure.Maps;

/// <summary>A corner of a cell, on the mesh's integer lattice.</summary>
internal readonly record struct Node(int X, int Y)
{
    // Most nodes end in many zero bits, which the usual hash would not mix.
    public override int GetHashCode() => (int)(((ulong)X * 0x9E3779B97F4A7C15 + (ulong)Y * 0xC2B2AE3D27D4EB4F) >> 32);
}

internal readonly record struct Cell(int X, int Y, int Size)
{
    /// <summary>Anticlockwise from the lower left.</summary>
    public Node Corner(int i) => new(i is 1 or 2 ? X + Size : X, i is 2 or 3 ? Y + Size : Y);

    public Cell Quarter(int i) => new(X + (i & 1) * (Size / 2), Y + (i >> 1) * (Size / 2), Size / 2);
}

/// <summary>A quadtree over a map, with the ratios at every corner of its cells.</summary>
internal sealed class Mesh
{
    public const int MostPoints = 4_000_000;
    private const int TileSize = 1 << 26;
    private const int MostTiles = 16;

    private readonly Dictionary<Node, Ratios> _values = [];
    private readonly Box _extent;
    private readonly int _right;
    private readonly int _top;

    private Mesh(MapSurface surface, Box extent, Work work)
    {
        Surface = surface;
        Work = work;
        _extent = extent;
        _right = Tiles(extent.Width, extent.Height) * TileSize;
        _top = Tiles(extent.Height, extent.Width) * TileSize;
    }

    public MapSurface Surface { get; }

    public Work Work { get; }

    public List<Cell> Leaves { get; set; } = [];

    public Dictionary<Node, Ratios> Values => _values;

    public Ratios Highest { get; private set; }

    /// <summary>A row or a column of nearly square cells, with their corners computed.</summary>
    public static Mesh Over(MapSurface surface, Box extent, Work work)
    {
        var mesh = new Mesh(surface, extent, work);
        for (int y = 0; y < mesh._top; y += TileSize)
        {
            for (int x = 0; x < mesh._right; x += TileSize)
                mesh.Leaves.Add(new Cell(x, y, TileSize));
        }

        mesh.Evaluate(mesh.Leaves);
        return mesh;
    }

    public static EmcSiteException TooLarge(string cure) =>
        new(
            ErrorId.GridTooLarge,
            Invariant($"The map needs more than {MostPoints:N0} points, which is the limit. {cure}")
        );

    public Vertex ToVertex(Node node) =>
        new(_extent.MinX + _extent.Width * node.X / _right, _extent.MinY + _extent.Height * node.Y / _top);

    public Box ToBox(Cell cell)
    {
        var low = ToVertex(cell.Corner(0));
        var high = ToVertex(cell.Corner(2));
        return new Box(low.X, low.Y, high.X, high.Y);
    }

    public bool IsBorder(Node a, Node b) =>
        (a.X == b.X && (a.X == 0 || a.X == _right)) || (a.Y == b.Y && (a.Y == 0 || a.Y == _top));

    /// <summary>Computes the corners that are not known yet.</summary>
    public void Evaluate(List<Cell> cells)
    {
        List<Node> fresh = [];
        foreach (var cell in cells)
        {
            for (int i = 0; i < 4; i++)
            {
                if (_values.ContainsKey(cell.Corner(i)))
                    continue;
                _values.Add(cell.Corner(i), default);
                fresh.Add(cell.Corner(i));
            }

            if (_values.Count > MostPoints)
                throw TooLarge("Use a larger -ResolutionM, or a smaller area with -RadiusM.");
        }

        var ratios = Surface.At(fresh.ConvertAll(ToVertex), Work);
        for (int i = 0; i < fresh.Count; i++)
        {
            _values[fresh[i]] = ratios[i];
            Highest = Highest.Max(ratios[i]);
        }
    }

    /// <summary>
    /// The nodes around a cell, anticlockwise, with those that its smaller neighbours put on its sides.
    /// </summary>
    public void Around(Cell cell, List<Node> nodes)
    {
        nodes.Clear();
        for (int i = 0; i < 4; i++)
            AddSide(cell.Corner(i), cell.Corner((i + 1) % 4), nodes);
    }

    private static int Tiles(double sideM, double otherM) => (int)Clamp(Math.Round(sideM / otherM), 1, MostTiles);

    private void AddSide(Node from, Node to, List<Node> nodes)
    {
        var middle = new Node(from.X + (to.X - from.X) / 2, from.Y + (to.Y - from.Y) / 2);
        if (middle == from || !_values.ContainsKey(middle))
        {
            nodes.Add(from);
            return;
        }

        AddSide(from, middle, nodes);
        AddSide(middle, to, nodes);
    }
}
