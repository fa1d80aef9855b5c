using EmcSite.Sites;

namespace EmcSite.Studies.Remedies;

/// <summary>
/// The rows that can only move together: those of one AntennaId, and those that point the same way from the same spot,
/// which are one panel whether or not the inventory says so.
/// </summary>
internal sealed class Mount
{
    private Mount(IReadOnlyList<RadioSystem> rows) => Rows = rows;

    public IReadOnlyList<RadioSystem> Rows { get; }

    public Place Place => Rows[0].Place;

    /// <summary>The AntennaId that all its rows share; null where they share none, or there is one row.</summary>
    public string? Id => Rows.Count > 1 && Rows.All(row => SiteAntenna.IsOne(row, Rows[0])) ? Rows[0].AntennaId : null;

    public string Name => Id ?? string.Join("; ", Rows.Select(row => row.Name));

    /// <summary>Short enough for a drawing.</summary>
    public string Label => Id ?? (Rows.Count == 1 ? Rows[0].Name : Invariant($"{Rows[0].Name} +{Rows.Count - 1}"));

    public bool IsProposed => Rows.Any(row => row.IsProposed);

    public static List<Mount> All(Site site)
    {
        static object Key(SiteAntenna antenna) =>
            antenna.Place.HeightM is null ? antenna : (antenna.Place, antenna.Rows[0].AzimuthDeg);
        return
        [
            .. site.Antennas.GroupBy(Key).Select(alongside => new Mount([.. alongside.SelectMany(one => one.Rows)])),
        ];
    }

    public static Mount Of(RadioSystem system, Site site)
    {
        bool IsAlongside(RadioSystem row) =>
            system.HeightM is not null && row.Place == system.Place && row.AzimuthDeg == system.AzimuthDeg;

        var rows = site.Systems.Where(row => row == system || IsAlongside(row)).ToList();
        return new Mount([
            .. site.Systems.Where(row => rows.Contains(row) || rows.Exists(own => SiteAntenna.IsOne(own, row))),
        ]);
    }
}
