namespace EmcSite.Studies.Edits;

/// <summary>
/// Each antenna's own zones after an edit. Those that are kept still have the earlier neighbours in their site's zones,
/// which a plan does not show.
/// </summary>
internal static class OwnZones
{
    public static ExposureZone[] After(IEnumerable<ExposureZone> earlier, Assessment run)
    {
        var byName = earlier.ToLookup(zone => zone.Name);
        Dictionary<RadioSystem, ExposureZone> zones = [];
        foreach (var antenna in run.Site.Antennas)
        {
            var rows = antenna.Rows.Where(row => row.TxFrequencyMHz is not null).ToList();
            var known = rows.Select(row => byName[row.Name].FirstOrDefault()).OfType<ExposureZone>().ToList();
            bool IsAll(Func<RadioSystem, RadioSystem, bool> isAlike) =>
                known.Count == rows.Count
                && known.Zip(rows, (zone, row) => isAlike(zone.System, row)).All(holds => holds);

            var now = IsAll(IsSame) ? known : run.Exposure.Study.Zones(systems: rows);
            bool isOnlyMoved = now != known && IsAll(IsOnlyMoved);
            for (int i = 0; i < rows.Count; i++)
            {
                zones[rows[i]] = now[i];
                if (isOnlyMoved)
                    BeamFootprint.Reuse(known[i], now[i]);
            }
        }

        return [.. run.Site.Transmitters.Select(row => zones[row])];
    }

    private static bool IsSame(RadioSystem before, RadioSystem after) =>
        !SystemEdit.Between(before, after).HasFlag(Touched.Exposure);

    private static bool IsOnlyMoved(RadioSystem before, RadioSystem after)
    {
        var putBack = after.Stated.With(copy =>
            (copy.Place, copy.StructureHeightM) = (before.Place, before.StructureHeightM)
        );
        return before.HeightM.HasValue == after.HeightM.HasValue && IsSame(before, putBack.InEffect);
    }
}
