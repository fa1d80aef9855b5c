namespace EmcSite.Studies.Findings;

internal static class Subjects
{
    /// <summary>The receiver, radar or place that a finding is about; null for one that has no single such.</summary>
    public static string? Of(Finding finding) =>
        finding switch
        {
            Problem problem => problem.Victim,
            RangeRestricted restricted => restricted.Dial.Radio.Name,
            ProductOnMast product => product.Hits.Victim.Owner.Name,
            UndecidedLevel undecided => undecided.Level.Victim,
            StaffOnly staff => staff.Place.Name,
            ZoneOnBuilding zone => zone.Place.Name,
            GroundZones => "the ground",
            TooNear near => near.Place.Name,
            CoverageLost lost => lost.Radar.Name,
            Reflected reflected => reflected.Shadow.Victim,
            UndecidedShadow undecided => undecided.Victim.Name,
            AreaBreached breached => breached.Area.Victim,
            _ => null,
        };
}
