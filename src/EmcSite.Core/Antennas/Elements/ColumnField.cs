using System.Numerics;
using System.Runtime.CompilerServices;
using static EmcSite.Geometry.VectorMaths;

namespace EmcSite.Antennas.Elements;

/// <summary>
/// The field of a panel or a collinear. Its pattern is seen from the part of its length whose beam passes nearest, and
/// spreads as a cylinder until the beam has formed: g/(r·max(r, b)). Its dipoles' field comes from a table.
/// </summary>
internal sealed class ColumnField : CloseField
{
    // Nearer to a dipole than λ/2π the field depends on how it is built.
    private const double NearestWl = 1 / (2 * Math.PI);

    // A dipole and its image, d = λ/4 apart, cancel behind only to (d/2ρ)² of their field ahead.
    private const double LeakWl = 1 / 8.0;

    // A sector's reflector stands this far behind its dipoles, and reaches as far to each side.
    private const double ReflectorWl = 0.25;
    private const double TiltStepDeg = 0.25;
    private const double LeastM = 1e-3;

    private static readonly Memo<(double ApertureWl, double TiltDeg), FieldTable> Tables = new(MostTables, NewTable);

    private readonly FieldTable? _table;
    private readonly Line _line;

    // The rise of the beam for each metre across.
    private readonly double _slope;
    private readonly CloseCut? _around;

    private ColumnField(Radiator radiator, Line line, FieldTable? table)
        : base(radiator, FullWl(radiator.ApertureWl))
    {
        _line = line;
        _table = table;
        _slope = Math.Tan(Radians(radiator.Shape.Peak.ElevationDeg));
        _around = table is null ? null : CloseCut.Of(radiator.Shape);
        double reflectorM = radiator.Shape.HorizontalBeamwidthDeg is null ? 0 : ReflectorWl * radiator.WavelengthM;
        Parts = [new Extent(reflectorM, reflectorM, radiator.LengthM / 2)];
        RadiusM = line.SlackM + Math.Max(line.HalfM, table?.HalfLength * radiator.WavelengthM ?? 0);
        MostGain = Math.Max(1, table?.MostGain ?? 0);
    }

    public static ColumnField OfDipoles(Radiator radiator)
    {
        double apertureM = radiator.ApertureWl * radiator.WavelengthM;
        double formedM = Math.Max(LeastM, radiator.ApertureWl * apertureM);
        double slackM = Math.Max(0, radiator.LengthM / 2 - HalfLengthWl(radiator.ApertureWl) * radiator.WavelengthM);

        // Seen end-on a column is short, so a measured lobe there counts at once. An envelope stands for the lobes of
        // every column, and comes in only as the beam forms: until then the table holds this one's.
        double endOnM = radiator.HasPattern ? Math.Min(formedM, apertureM / 2) : formedM;
        var line = new Line(slackM, apertureM / 2, formedM, endOnM, LeastM);
        double tiltDeg = Math.Round(radiator.TiltDeg / TiltStepDeg) * TiltStepDeg;
        return new ColumnField(radiator, line, Tables[(Rounded(radiator.ApertureWl), tiltDeg)]);
    }

    /// <summary>
    /// Its beam may be anywhere, so it has no table. Nearer than Aₑ/2λ it stays at 4P/Aₑ, the most that an evenly lit
    /// aperture gives.
    /// </summary>
    public static ColumnField OfSteered(Radiator radiator, double gain)
    {
        double effectiveAreaM2 = gain * Square(radiator.WavelengthM) / (4 * Math.PI);
        double nearestM = Math.Max(LeastM, effectiveAreaM2 / (2 * radiator.WavelengthM));
        return new ColumnField(radiator, new Line(radiator.LengthM / 2, 0, LeastM, LeastM, nearestM), null);
    }

    public override void Evaluate(FieldPoints points)
    {
        bool isAnyClose = Spread(points);
        Radiator.Shape.LossDb(points.AzimuthDeg, points.ElevationDeg, points.LossDb, points.Count);
        ApplyLosses(points);
        if (isAnyClose && _table is not null)
            AddDipoles(points, _table, _around!);
    }

    [MethodImpl(Jit.Hot)]
    public override double Bound(in Drum drum)
    {
        var shape = Radiator.Shape;
        double halfM = _line.SlackM + _line.ActiveHalfM(drum.NearestAcrossM);

        // A point under the beam is seen from below the centre, and one over it from above.
        double fromBeamM = drum.UpM - drum.AcrossM * _slope;
        double spreadM = drum.HalfHeightM + drum.RadiusM * Math.Abs(_slope);
        var (lowDeg, highDeg) = drum.Elevations(
            Clamp(spreadM + fromBeamM, 0, halfM),
            Clamp(spreadM - fromBeamM, 0, halfM)
        );
        double gapDeg = drum.AzimuthGapDeg(shape.Peak.AzimuthDeg);
        double level = Math.Cos(Radians(Math.Max(-lowDeg, highDeg)));

        double rangeM = Math.Max(_line.NearestM, drum.NearestM(halfM));
        double formedM = _line.EndOnM + (_line.FormedM - _line.EndOnM) * Square(level);
        double ofPattern = FromDb(-shape.LeastWithinDb(gapDeg, lowDeg, highDeg)) / (rangeM * Math.Max(rangeM, formedM));
        if (_table is null || rangeM >= FadedM)
            return ofPattern;

        double perM = 1 / Radiator.WavelengthM;
        double allRound = _table.Bound(drum.AcrossM * perM, drum.UpM * perM, (drum.BallM + _line.SlackM) * perM);
        double around = Around(All(_around!.LeastBeyondDb(gapDeg)), All(level), All(1 / rangeM))[0];
        return Blended(ofPattern, allRound * Square(perM) * around, rangeM);
    }

    /// <summary>A²/λ, and far enough for a lone dipole's radial field to end.</summary>
    private static double FullWl(double apertureWl) => Math.Max(4, Square(apertureWl));

    private static double HalfLengthWl(double apertureWl) =>
        Math.Max(0.5, ArrayLayouts.TaperedLengthRatio * apertureWl) / 2;

    private static FieldTable NewTable((double ApertureWl, double TiltDeg) column)
    {
        var layouts = ArrayLayouts.For(column.ApertureWl, column.TiltDeg);
        var waves = Array.ConvertAll(layouts, layout => ThinWire.Waves(layout.Elements));
        Vector<double> Strongest(Vector<double> across, Vector<double> along)
        {
            Vector<double> most = default;
            for (int i = 0; i < layouts.Length; i++)
                most = Greater(most, All(layouts[i].Weight) * ThinWire.Strength(waves[i], across, along));
            return most;
        }

        return FieldTable.Of(
            HalfLengthWl(column.ApertureWl),
            NearestWl,
            FadeRatio * FullWl(column.ApertureWl),
            Strongest
        );
    }

    [MethodImpl(Jit.Hot)]
    private static void ApplyLosses(FieldPoints points)
    {
        for (int i = 0; i < points.Count; i += Vector<double>.Count)
            (new Vector<double>(points.PerM2, i) * FromLossDb(new(points.LossDb, i))).CopyTo(points.PerM2, i);
    }

    /// <summary>Finds each point's direction and 1/(r·max(r, b)). True where the dipoles may count at any.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Spread(FieldPoints points)
    {
        var formed2 = All(Square(_line.FormedM));
        var nearestM = All(double.MaxValue);
        for (int i = 0; i < points.Count; i += Vector<double>.Count)
        {
            var ahead = new Vector<double>(points.AheadM, i);
            var right = new Vector<double>(points.RightM, i);
            var up = new Vector<double>(points.UpM, i);
            var across2 = ahead * ahead + right * right;
            var across = Vector.SquareRoot(across2);

            // The whole length radiates apart close in, and as one point once the beam has formed.
            var half = All(_line.SlackM) + All(_line.HalfM) * formed2 / (formed2 + across2);
            up -= Greater(-half, Lesser(half, up - across * All(_slope)));
            var range2 = Greater(across2 + up * up, All(Square(_line.NearestM)));
            var range = Vector.SquareRoot(range2);

            // b goes from its end-on value to its broadside one with cos² of the elevation.
            var formedByRange2 = All(_line.EndOnM) * range2 + All(_line.FormedM - _line.EndOnM) * across2;
            (range / Greater(range * range2, formedByRange2)).CopyTo(points.PerM2, i);
            across.CopyTo(points.AcrossM, i);
            range.CopyTo(points.RangeM, i);
            up.CopyTo(points.ElevationDeg, i);
            nearestM = Lesser(nearestM, range);
        }

        // A loop of its own lets the processor overlap these long chains.
        for (int i = 0; i < points.Count; i += Vector<double>.Count)
        {
            Atan2Deg(new(points.RightM, i), new(points.AheadM, i)).CopyTo(points.AzimuthDeg, i);
            Atan2Deg(new(points.ElevationDeg, i), new(points.AcrossM, i)).CopyTo(points.ElevationDeg, i);
        }

        return Vector.LessThanAny(nearestM, All(FadedM));
    }

    [MethodImpl(Jit.Hot)]
    private void AddDipoles(FieldPoints points, FieldTable table, CloseCut cut)
    {
        var perWl = All(1 / Radiator.WavelengthM);
        var slack = All(_line.SlackM);
        for (int i = 0; i < points.Count; i += Vector<double>.Count)
        {
            var across = new Vector<double>(points.AcrossM, i);
            var up = new Vector<double>(points.UpM, i);
            up -= Greater(-slack, Lesser(slack, up - across * All(_slope)));
            var (width, column) = table.Locate(across * perWl, up * perWl);
            width.CopyTo(points.InTable, i);
            column.CopyTo(points.Column, i);
        }

        for (int i = 0; i < points.Count; i++)
        {
            points.InTable[i] = table.Located(points.InTable[i], points.Column[i]);
            points.LossDb[i] = cut.LossDb(points.AzimuthDeg[i]);
        }

        for (int i = 0; i < points.Count; i += Vector<double>.Count)
        {
            var perM = Vector<double>.One / new Vector<double>(points.RangeM, i);
            var around = Around(new(points.LossDb, i), new Vector<double>(points.AcrossM, i) * perM, perM);
            var ofDipoles = new Vector<double>(points.InTable, i) * perWl * perWl * around;
            Blended(new(points.PerM2, i), ofDipoles, perM).CopyTo(points.PerM2, i);
        }
    }

    /// <summary>What the reflector leaves of the dipoles' field.</summary>
    /// <param name="level">The cosine of the elevation: straight above and below, azimuth means nothing.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Around(Vector<double> aroundDb, Vector<double> level, Vector<double> perM)
    {
        var leak = All(LeakWl * Radiator.WavelengthM) * perM;
        return Lesser(FromLossDb(level * aroundDb) + leak * leak, Vector<double>.One);
    }

    /// <summary>The column as a line source.</summary>
    /// <param name="SlackM">How far up or down its housing the elements may sit.</param>
    /// <param name="HalfM">Half its aperture.</param>
    /// <param name="FormedM">b on the broadside.</param>
    /// <param name="EndOnM">b along the axis.</param>
    /// <param name="NearestM">Nearer points count as this far away.</param>
    private readonly record struct Line(double SlackM, double HalfM, double FormedM, double EndOnM, double NearestM)
    {
        public double ActiveHalfM(double acrossM) => HalfM / (1 + Square(acrossM / FormedM));
    }
}
