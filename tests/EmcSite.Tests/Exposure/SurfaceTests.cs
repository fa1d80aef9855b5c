using EmcSite.Exposure;
using EmcSite.Exposure.Fields;
using EmcSite.Exposure.Surfaces;
using EmcSite.Geometry;
using EmcSite.Radar;
using EmcSite.Sites;
using EmcSite.Studies;
using EmcSite.Tests.Studies;
using Xunit.Abstractions;
using static System.FormattableString;
using static EmcSite.Tests.Emitters;

namespace EmcSite.Tests;

/// <summary>Roofs and floors. An isotropic 100 W gives 100 × 1.6² / 4πr² = 20.37/r² W/m², and the limits are 2 and 10.</summary>
public sealed class SurfaceTests(ITestOutputHelper output)
{
    private const double IsotropicWm2 = 20.372;

    private static readonly Outline LShape = new([
        new Polygon([new(-8, -6), new(8, -6), new(8, 0), new(0, 0), new(0, 6), new(-8, 6)], []),
    ]);

    [Fact]
    public void The_worst_place_is_that_of_a_dense_grid()
    {
        List<double> shares = [];
        for (int seed = 0; seed < 24; seed++)
        {
            var random = new Random(seed);
            var building = Box(0, 0, 6 + 6 * random.NextDouble()) with
            {
                Footprint = LShape.Mapped(corner => Outline.Turned(corner, 15 * seed)),
                RoofLossDb = seed % 3 * 6,
                WallLossDb = seed % 2 * 4,
            };
            RadioSystem[] systems = [.. Enumerable.Range(0, 1 + seed % 4).Select(i => Seeded(i, building, random))];
            var study = ExposureStudy.Of(new Site(systems), new ExposureOptions(), Work.None);
            foreach (var surface in Surface.Of(building, study.Site.Frame, null))
            {
                var found = new SurfaceExposure(study, surface);
                shares.Add(found.PublicRatio!.Value / OnGrid(study, surface));
                Assert.Equal(
                    found.PublicRatio!.Value,
                    found.GetPoint().PublicRatio!.Value,
                    1e-9 * found.PublicRatio.Value
                );
            }
        }

        output.WriteLine(
            Invariant($"{shares.Count} surfaces: {shares.Min():0.000} to {shares.Max():0.000} of the grid's worst")
        );
        Assert.All(shares, share => Assert.InRange(share, 0.97, 1.5));
    }

    [Theory]
    [InlineData(0, 13, 3.3, 12)] // From above, through the roof.
    [InlineData(9, 5, 4, 5)] // From the side, through the wall.
    public void A_roof_or_a_wall_takes_off_what_is_stated(double eastM, double heightM, double apartM, double lossDb)
    {
        var building = Box(0, 0, 10) with { RoofLossDb = 12, WallLossDb = 5 };
        var floors = Surfaces([Isotropic(eastM, heightM)], building).Single(one => one.Part == SurfacePart.Floors);
        Assert.Equal(
            1,
            floors.PublicRatio!.Value / (IsotropicWm2 / 2 / apartM / apartM * Math.Pow(10, -lossDb / 10)),
            0.01
        );
    }

    [Fact]
    public void A_named_place_inside_gets_the_same_loss_and_one_on_the_facade_none()
    {
        ExposurePoint[] points = [new("Flat", At(0, 0, 8)), new("Balcony", At(4.8, 0, 8))];
        var study = Judged([Isotropic(0, 13)], Box(0, 0, 10) with { RoofLossDb = 10 }, points);
        Assert.Equal(IsotropicWm2 / 25 / 10, study.Points[0].PowerDensityWm2!.Value, 1e-4);
        Assert.Equal(IsotropicWm2 / (25 + 4.8 * 4.8), study.Points[1].PowerDensityWm2!.Value, 1e-4);
    }

    [Theory]
    [InlineData("Public", 13, Verdict.Incompatible)] // 1 m over a head: 20 W/m².
    [InlineData("Occupational", 13, Verdict.CompatibleWithRestrictions)]
    [InlineData(null, 13, Verdict.CompatibleWithRestrictions)]
    [InlineData("None", 13, Verdict.Compatible)]
    [InlineData("Public", 15.3, Verdict.Compatible)] // 1.87 W/m².
    [InlineData("Public", 15.1, Verdict.Incompatible)] // 2.12 W/m².
    public void The_verdict_follows_who_may_be_on_a_roof(string? access, double heightM, Verdict verdict)
    {
        var building = Box(0, 0, 10) with
        {
            RoofAccess = access is null ? null : Enum.Parse<BuildingAccess>(access),
            FloorAccess = BuildingAccess.None,
        };
        Assert.Equal(verdict, Judged([Isotropic(1.3, heightM)], building).Verdict);
    }

    [Fact]
    public void A_new_zone_counts_though_an_old_one_on_the_same_roof_is_worse()
    {
        var roof = Box(0, 0, 10) with { WidthM = 200, FloorAccess = BuildingAccess.None };
        var old = Isotropic(-90, 12.5).With(copy => (copy.Name, copy.Status) = ("Old", SystemStatus.Existing));
        Assert.Equal(Verdict.Incompatible, Judged([old, Isotropic(90, 15)], roof).Verdict);

        var harmless = Judged([old, Isotropic(90, 16)], roof);
        Assert.Equal(Verdict.Compatible, harmless.Verdict);
        Assert.Contains(harmless.AlreadyThere, sentence =>
            sentence.StartsWith("The roof of House", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_new_building_answers_for_the_transmitters_that_were_there()
    {
        var old = Isotropic(7, 5).With(copy => copy.Status = SystemStatus.Existing);
        var study = Judged([old], Box(0, 0, 10) with { Status = SystemStatus.Proposed });
        Assert.Equal(Verdict.Incompatible, study.Verdict);
        Assert.Equal(["House floors"], study.Causes[0].Victims);
    }

    [Fact]
    public void A_barrier_is_as_long_as_the_part_of_a_zone_that_is_on_the_roof()
    {
        // 1 m over a head on the roof's edge: half circles of √(20.37/10 − 1) and √(20.37/2 − 1) m.
        var building = Box(0, 0, 10) with { RoofAccess = BuildingAccess.Occupational };
        var roof = Surfaces([Isotropic(5, 13)], building).Single(one => one.Part == SurfacePart.Roof);
        Assert.Equal([SafetyZone.Red, SafetyZone.Yellow], roof.GetBarriers().Select(barrier => barrier.Zone));
        Assert.Equal(Math.PI * 1.018, roof.GetBarriers()[0].LengthM, 0.2);
        Assert.Equal(Math.PI * 3.031, roof.GetBarriers()[1].LengthM, 0.2);
        Assert.StartsWith("Put 4 m of barrier around its red zone", roof.Precautions[0], StringComparison.Ordinal);
    }

    [Fact]
    public void No_surface_is_green_while_a_transmitter_is_missing()
    {
        var unknown = Isotropic(50, 10).With(copy => (copy.Name, copy.PowerW) = ("Unknown", null));
        Assert.All(Surfaces([Isotropic(0, 50), unknown], Box(0, 0, 10)), one =>
            Assert.Equal(SafetyZone.Unknown, one.Zone)
        );
    }

    private static Structure Box(double eastM, double northM, double heightM) =>
        new("House", SystemStatus.Existing, StructureKind.Building, At(eastM, northM, heightM), 10)
        {
            LengthM = 10,
            AzimuthDeg = 0,
            RoofAccess = BuildingAccess.Public,
            FloorAccess = BuildingAccess.Public,
        };

    private static RadioSystem Isotropic(double eastM, double heightM) =>
        Emitter(146, 100, 0, system => (system.Status, system.Place) = (SystemStatus.Proposed, At(eastM, 0, heightM)));

    private static SiteStudy Judged(RadioSystem[] systems, Structure building, params ExposurePoint[] points) =>
        Studied.Of(
            systems,
            new StudyOptions
            {
                Exposure = Under("Icnirp2020", ExposureMethod.FarField),
                Shadowing = new ShadowOptions { Obstacles = [building] },
                Points = points,
            }
        );

    private static SurfaceExposure[] Surfaces(RadioSystem[] systems, Structure building) =>
        Judged(systems, building).Surfaces;

    /// <summary>A panel, a collinear, a Yagi or a dish: over the roof, or off it and aimed near it.</summary>
    private static RadioSystem Seeded(int index, Structure building, Random random)
    {
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        bool isOnRoof = random.Next(2) == 0;
        double bearingDeg = Between(0, 360);
        var at = default(PlanPoint).Move(bearingDeg, isOnRoof ? Between(0, 8) : Between(12, 60));
        double heightM = building.Place.HeightM!.Value + (isOnRoof ? Between(3.3, 5) : Between(-4, 6));
        var system = random.Next(4) switch
        {
            0 => Emitter(Between(800, 2600), 60, 17, one =>
                (one.AntennaType, one.HorizontalBeamwidthDeg) = (AntennaType.Panel, 65)
            ),
            1 => Emitter(Between(400, 900), 50, 8, one => one.AntennaType = AntennaType.Omni),
            2 => Emitter(Between(400, 900), 50, 12, one => one.AntennaType = AntennaType.Yagi),
            _ => Dish(6000, 5, 29, 0.6),
        };
        return system.With(copy =>
        {
            (copy.Name, copy.Place) = ($"S{index}", At(at.EastM, at.NorthM, heightM));
            (copy.AzimuthDeg, copy.DowntiltDeg) = ((bearingDeg + Between(170, 190)) % 360, Between(0, 6));
        });
    }

    /// <summary>Every 20 cm, and along the walls.</summary>
    private static double OnGrid(ExposureStudy study, Surface surface)
    {
        const double StepM = 0.2;
        var box = surface.Plan.Bounds;
        IEnumerable<double> Steps(double from, double to) =>
            Enumerable.Range(0, (int)((to - from) / StepM) + 1).Select(i => from + i * StepM).Append(to);
        var inner = from x in Steps(box.MinX, box.MaxX) from y in Steps(box.MinY, box.MaxY) select new Vertex(x, y);
        Spot[] spots =
        [
            .. from at in inner.Where(surface.Plan.Contains).Concat(surface.Plan.Rim(StepM))
            from heightM in Steps(surface.Heights.FootM, surface.Heights.HeadM)
            select new Spot(at.X, at.Y, heightM),
        ];
        return new SiteField(surface.Reached(study.Placed))
            .At(spots.Length, i => spots[i], null, Work.None)
            .Max(one => one.Public);
    }
}
