using System.Globalization;
using EmcSite.Quantities;

namespace EmcSite;

/// <summary>
/// One frequency, a list, or tuning ranges. A system may be anywhere in a range, so the worst case counts.
/// </summary>
public sealed class FrequencySet : IFormattable, IComparable, IEquatable<FrequencySet>
{
    internal FrequencySet(IEnumerable<Band> bands) => Bands = [.. bands];

    public double MinMHz => Bands.Min(band => band.LowMHz);

    public double MaxMHz => Bands.Max(band => band.HighMHz);

    /// <summary>Every entry in MHz, with a decimal point in any culture. It carries a list through JSON.</summary>
    public string Text => ToString(null, CultureInfo.InvariantCulture);

    /// <summary>The entries as they were given; never empty.</summary>
    internal Band[] Bands { get; }

    internal static FrequencySet Of(double megahertz) => Of(megahertz, megahertz);

    internal static FrequencySet Of(double lowMHz, double highMHz) => new([Band.FromMHz(lowMHz, highMHz)]);

    public bool Contains(double frequencyMHz) => Bands.Any(Band.At(Band.Hertz(frequencyMHz)).Overlaps);

    internal bool Overlaps(FrequencySet other) =>
        MinMHz <= other.MaxMHz && other.MinMHz <= MaxMHz && Bands.Any(band => other.Bands.Any(band.Overlaps));

    /// <summary>
    /// In the current culture, as a double is, so that Export-Csv writes one decimal mark throughout.
    /// </summary>
    public override string ToString() => ToString(null, CultureInfo.CurrentCulture);

    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        string Text(double megahertz) => megahertz.ToString(format ?? "0.######", formatProvider);
        return string.Join(
            "; ",
            Bands.Select(band => band.IsSingle ? Text(band.LowMHz) : $"{Text(band.LowMHz)}-{Text(band.HighMHz)}")
        );
    }

    /// <summary>Orders by the lowest frequency, then the highest, so that Sort-Object and -gt 400 work.</summary>
    public int CompareTo(object? obj) =>
        obj switch
        {
            null => 1,
            FrequencySet other => (MinMHz, MaxMHz).CompareTo((other.MinMHz, other.MaxMHz)),
            _ => throw new ArgumentException("Only frequencies compare with frequencies.", nameof(obj)),
        };

    public bool Equals(FrequencySet? other) => other is not null && Bands.SequenceEqual(other.Bands);

    public override bool Equals(object? obj) => Equals(obj as FrequencySet);

    public override int GetHashCode() => Bands[0].GetHashCode();

    public static implicit operator FrequencySet(double megahertz) => Of(megahertz);

    public static bool operator ==(FrequencySet? left, FrequencySet? right) => Equals(left, right);

    public static bool operator !=(FrequencySet? left, FrequencySet? right) => !Equals(left, right);

    public static bool operator <(FrequencySet left, FrequencySet right) => left.CompareTo(right) < 0;

    public static bool operator >(FrequencySet left, FrequencySet right) => left.CompareTo(right) > 0;

    public static bool operator <=(FrequencySet left, FrequencySet right) => left.CompareTo(right) <= 0;

    public static bool operator >=(FrequencySet left, FrequencySet right) => left.CompareTo(right) >= 0;
}
