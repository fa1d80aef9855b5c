using EmcSite.Exposure.Works;

namespace EmcSite.Studies;

/// <summary>The places of a study at which work needs a transmitter off or turned down.</summary>
internal static class WorkCheck
{
    private const int MostAntennas = 100;

    public static WorkRestriction[] Of(Assessment run)
    {
        var study = run.Exposure.Study;
        var named = run.Exposure.Map.Points.Where(place => place.ExceedsForPeople == true);
        var roofs = run
            .Exposure.Surfaces.Select(check => check.Now)
            .Where(one => one is { Part: SurfacePart.Roof, Exceeds: true });
        var antennas = run.Site.Antennas.Where(antenna => antenna.Rows.Any(row => run.Options.Counts(row.IsProposed)));
        Workplace[] places =
        [
            .. named.Select(place => Workplace.At(place.Point, place.Plan!.Value)),
            .. roofs.Select(OnRoof),
            .. antennas.Take(MostAntennas).Select(antenna => Workplace.On(antenna, run.Site.Frame)).OfType<Workplace>(),
        ];
        var restrictions = new WorkRestriction[places.Length];
        Work.None.For(places.Length, i => restrictions[i] = WorkStudy.Run(study, places[i]));
        return Array.FindAll(restrictions, one => one.Off.Length + one.Reduced.Length > 0);
    }

    private static Workplace OnRoof(SurfaceExposure roof) =>
        Workplace.At(roof.Worst.Point, roof.Worst.Plan!.Value) with
        {
            Name = Invariant($"{roof.Name} at {roof.EastM:0.#} m east, {roof.NorthM:0.#} m north"),
            Body = roof.Surface.Heights,
        };
}
