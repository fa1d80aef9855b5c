using EmcSite.Exposure;
using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Maps;
using EmcSite.Geometry;
using static EmcSite.Tests.Emitters;

namespace EmcSite.Tests;

/// <summary>No result calls a place green inside the reactive near field.</summary>
public sealed class KeepOutTests
{
    // λ/2π is 3.360 m at 14.2 MHz, and half the loop 0.5 m.
    private const double KeepOutM = 3.860;

    private static RadioSystem Loop(double heightM, double powerW = 10) =>
        Emitter(14.2, powerW, -5, system => (system.AntennaSizeM, system.Place) = (1, At(0, 0, heightM)));

    [Fact]
    public void A_distance_is_green_only_beyond_it()
    {
        Near(KeepOutM, Loop(5).Zone().KeepOutM, 1e-3);
        var inside = Loop(5).Density(3.8);
        Assert.True(inside.PublicRatio < 1);
        Assert.Equal((SafetyZone.Unknown, SafetyZone.Green), (inside.Zone, Loop(5).Density(3.9).Zone));
        Assert.Equal(SafetyZone.Green, Loop(5, powerW: 0.01).Density(3.8).Zone);
    }

    [Fact]
    public void A_place_is_unknown_if_any_part_of_a_body_is_in_it()
    {
        // The head is 3 m below the loop, so the field reaches it within √(3.86² − 3²) = 2.43 m of the foot.
        var study = Study(null, Loop(5));
        var standing = study.Point(2.4, 0, null);
        Assert.Equal(
            (SafetyZone.Unknown, null, SafetyZone.Unknown),
            (standing.Zone, standing.Exceeds, standing.GetShares()[0].Zone)
        );
        Assert.Contains("reactive near field", standing.Warnings, StringComparison.Ordinal);
        Assert.Equal((SafetyZone.Green, false), (study.Point(2.5, 0, null).Zone, study.Point(2.5, 0, null).Exceeds));
        Assert.Equal(SafetyZone.Green, study.Point(2.4, 0, 1).Zone);
    }

    [Fact]
    public void A_map_draws_it_and_does_not_call_people_safe()
    {
        var map = Study(null, Loop(5)).Map();
        Assert.Equal((SafetyZone.Unknown, SafetyZone.Unknown, null), (map.Zone, map.StandingZone, map.ReachesPeople));
        var circle = Assert.Single(map.GetPolygons());
        Assert.Equal(SafetyZone.Unknown, circle.Zone);
        Near(Math.PI * (KeepOutM * KeepOutM - 9), circle.AreaM2, 2e-3);
        Assert.Equal((SafetyZone.Unknown, SafetyZone.Green), (map.GetSample(0, 2.4).Zone, map.GetSample(0, 2.5).Zone));

        var above = Study(null, Loop(5)).Map(new MapOptions { Body = Body.At(20) });
        Assert.Equal((SafetyZone.Green, SafetyZone.Unknown), (above.Zone, above.StandingZone));
        Assert.Contains("reactive near field", above.Warnings, StringComparison.Ordinal);

        var clear = Study(null, Loop(5.9)).Map();
        Assert.Equal((SafetyZone.Green, false), (clear.StandingZone, clear.ReachesPeople));
        Assert.Empty(clear.GetPolygons());
    }

    [Fact]
    public void A_drawing_keeps_people_from_the_whole_of_a_wire()
    {
        var wire = Emitter(3.6, 5, 2.15, system =>
        {
            (system.AntennaType, system.AntennaSizeM) = (AntennaType.Other, 40);
            (system.Polarization, system.AzimuthDeg) = (Polarization.Horizontal, 0);
        });
        var box = Box.Around(ZoneOutline.KeepOutFromAbove(wire.Zone().Source!).SelectMany(ring => ring));

        // A hundredth of a wavelength, 0.83 m, all round a wire that runs east and west.
        Assert.Equal(41.67, box.Width, 0.02);
        Assert.Equal(1.67, box.Height, 0.02);
    }
}
