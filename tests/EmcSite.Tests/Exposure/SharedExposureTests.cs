using static EmcSite.Tests.Emitters;

namespace EmcSite.Tests;

/// <summary>Schedules and shared antennas in exposure. The public limit at 146 MHz is 2 W/m².</summary>
public sealed class SharedExposureTests
{
    private static RadioSystem Radio(string name, double powerW, Action<RadioSystem> more) =>
        Emitter(146, powerW, 0, more).With(system => system.Name = name).MovedTo(0, 0, 1);

    private static double Wm2(double powerW, double distanceM) => powerW / (4 * Math.PI * distanceM * distanceM);

    private static double ZoneM(double powerW) => Math.Sqrt(powerW / (4 * Math.PI * 2));

    [Fact]
    public void Of_an_exclusive_group_only_the_strongest_counts()
    {
        var study = Study(
            Under("Fcc", reflection: 1),
            Radio("Main", 100, system => system.ExclusiveGroup = "Op"),
            Radio("Standby", 20, system => system.ExclusiveGroup = "OP"),
            Radio("Other", 50, _ => { })
        );
        var place = study.Point(2, 0, 1);
        Near(Wm2(150, 2), place.PowerDensityWm2);
        Near(Wm2(150, 2) / 2, study.Map().GetSample(2, 0).PublicRatio);
        Near(Math.PI * Math.Pow(ZoneM(150), 2), study.Map().YellowAreaM2, 0.03);

        // With the standby on, the place is under the limit.
        Assert.Equal(["Main", "Other"], place.GetShares().Where(one => one.IsResponsible).Select(one => one.Source));
        Near(ZoneM(70), study.Zones()[1].SiteYellowZoneM, 1e-3);
    }

    [Fact]
    public void The_rows_of_a_sync_group_send_together() =>
        Near(
            Wm2(120, 2),
            Study(
                    Under("Fcc", reflection: 1),
                    Radio("A", 100, system => system.SyncGroup = "Tdd"),
                    Radio("B", 20, system => system.SyncGroup = "Tdd")
                )
                .Point(2, 0, 1)
                .PowerDensityWm2
        );

    [Fact]
    public void An_antenna_has_one_zone_for_all_its_rows()
    {
        var zones = Study(
                Under("Fcc", reflection: 1),
                Radio("A", 100, system => system.AntennaId = "Mast top"),
                Radio("B", 20, system => system.AntennaId = "Mast top"),
                Radio("C", 50, _ => { })
            )
            .Zones();
        Assert.Equal(["Mast top", "Mast top", "C"], zones.Select(zone => zone.Antenna));
        Near(ZoneM(100), zones[0].YellowZoneM);
        Near(ZoneM(120), zones[0].AntennaYellowZoneM);
        Near(ZoneM(120), zones[1].AntennaYellowZoneM);
        Near(ZoneM(50), zones[2].AntennaYellowZoneM);
    }

    [Fact]
    public void On_a_large_site_a_zone_ends_just_outside_the_limit_of_the_whole_sum()
    {
        var masts = Enumerable
            .Range(0, 100)
            .Select(i => Emitter(450, 200, 5, system =>
                {
                    (system.Name, system.AzimuthDeg) = ($"S{i}", 0);
                    system.Place = At(250 * (i % 10), 250 * (i / 10), 20);
                }));
        var study = Study(null, [.. masts]);
        var zone = study.Zones(systems: [study.Site.Systems[55]])[0];
        double? ratio = study.Point(1250, 1250 + zone.SiteYellowZoneM!.Value, 20).PublicRatio;
        Assert.True(zone.SiteYellowZoneM > zone.YellowZoneM);
        Assert.InRange(ratio!.Value, 0.98, 1);
    }
}
