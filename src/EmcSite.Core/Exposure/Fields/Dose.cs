namespace EmcSite.Exposure.Fields;

/// <summary>What sources give at a point. Averages, peaks and stimulation are summed apart; the worst counts.</summary>
internal readonly record struct Dose(double DensityWm2, double PeakWm2, Ratios Average, Ratios Peak, Ratios Stimulation)
{
    /// <summary>The worse of the two sums that go with the power.</summary>
    public Ratios OfPower => Average.Max(Peak);

    public Ratios Ratios => OfPower.Max(Stimulation);

    public LimitKind SetBy(bool occupational)
    {
        var zone = occupational ? SafetyZone.Red : SafetyZone.Yellow;
        return Ratios.Of(zone) > Average.Of(zone) ? LimitKind.Peak : LimitKind.Average;
    }

    /// <summary>Its share of the sum that sets a total's public ratio.</summary>
    public double ShareOf(Dose total)
    {
        if (total.Stimulation.Public > total.OfPower.Public)
            return Stimulation.Public / total.Stimulation.Public;
        if (total.Peak.Public > total.Average.Public)
            return Peak.Public / total.Peak.Public;
        return Average.Public / total.Average.Public;
    }

    /// <summary>Whether it has a notable part in a sum that is over a zone's limit.</summary>
    public bool AnswersFor(Dose total, SafetyZone zone)
    {
        bool In(Ratios own, Ratios sum) => sum.Of(zone) > 1 && own.Of(zone) > Boundary.ResponsibleShare;
        return In(OfPower, total.OfPower) || In(Stimulation, total.Stimulation);
    }

    /// <summary>The greater in each sum.</summary>
    public Dose Max(Dose other) =>
        new(
            Math.Max(DensityWm2, other.DensityWm2),
            Math.Max(PeakWm2, other.PeakWm2),
            Average.Max(other.Average),
            Peak.Max(other.Peak),
            Stimulation.Max(other.Stimulation)
        );

    /// <summary>With a share of the power. Stimulation goes with the field, which is its root.</summary>
    public Dose AtPower(double share) =>
        new(DensityWm2 * share, PeakWm2 * share, Average * share, Peak * share, Stimulation * Math.Sqrt(share));

    public static Dose Sum(IEnumerable<Dose> doses) => doses.Aggregate(default(Dose), (sum, dose) => sum + dose);

    public static Dose operator +(Dose a, Dose b) =>
        new(
            a.DensityWm2 + b.DensityWm2,
            a.PeakWm2 + b.PeakWm2,
            a.Average + b.Average,
            a.Peak + b.Peak,
            a.Stimulation + b.Stimulation
        );
}
