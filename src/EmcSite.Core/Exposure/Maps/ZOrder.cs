using EmcSite.Geometry;

namespace EmcSite.Exposure.Maps;

/// <summary>Orders points along Morton's curve, so that neighbours in the list are mostly neighbours on the map.</summary>
internal static class ZOrder
{
    private const int Bits = 15;

    /// <summary>The points' indices, in that order.</summary>
    public static int[] Of(Vertex[] points)
    {
        var box = Box.Around(points.DefaultIfEmpty());
        double perM = box.Size > 0 ? ((1 << Bits) - 1) / box.Size : 0;
        int Key(Vertex point) => Interleaved((int)((point.X - box.MinX) * perM), (int)((point.Y - box.MinY) * perM));

        int[] order = [.. Enumerable.Range(0, points.Length)];
        Array.Sort(Array.ConvertAll(points, Key), order);
        return order;
    }

    private static int Interleaved(int x, int y)
    {
        int key = 0;
        for (int bit = 0; bit < Bits; bit++)
            key |= ((x >> bit & 1) << (2 * bit)) | ((y >> bit & 1) << (2 * bit + 1));
        return key;
    }
}
