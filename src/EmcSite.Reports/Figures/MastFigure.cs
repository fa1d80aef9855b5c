using EmcSite.Exposure.Works;
using EmcSite.Reports.Drawing;
using EmcSite.Studies;
using EmcSite.Studies.Remedies;

namespace EmcSite.Reports.Figures;

/// <summary>A mast from the side: its antennas at their heights, and the zones that a climber passes through.</summary>
internal static class MastFigure
{
    private const double Width = 390;
    private const double LeastHeight = 150;
    private const double LineHeight = 14;
    private const double StripWidth = 16;
    private const double MastX = 44;
    private const double NamesX = 92;
    private const double LeastAntennaLength = 4;
    private const double AboveTopM = 2;
    private const int MostAntennas = 30;
    private const int MostAxes = 8;

    public static Figure Draw(SiteStudy study, Mast mast, Work work)
    {
        var antennas = mast.Antennas.Take(MostAntennas).ToList();
        double height = Math.Max(LeastHeight, LineHeight * (antennas.Count + 1));
        double topM = mast.TopM + AboveTopM;
        double belowM = 0.05 * (topM - mast.FootM);
        var across = new Axis(Invariant($"{mast.Axis.EastM:0} m east, {mast.Axis.NorthM:0} m north"), 0, Width)
        {
            HasTicks = false,
        };
        var chart = new Chart(across, new Axis("Above ground, m", mast.FootM - belowM, topM), Width, height);

        double? groundM = antennas[0].Place.GroundElevationM;
        foreach (
            var (fromM, toM, zone) in Climb.Along(
                study.Run.Exposure.Study,
                mast.Feet.Take(MostAxes),
                groundM,
                (mast.FootM, topM),
                work
            )
        )
            chart.Over.Add(
                $"<rect class='{StyleOf(zone)}' width='{StripWidth}' y='{chart.Y(toM)}' height='{chart.Y(fromM) - chart.Y(toM)}'/>"
            );
        string floor = mast.Roof is null ? "ground" : "building";
        chart.Over.Add(
            $"<rect class='{floor}' x='-2' y='{chart.Y(mast.FootM)}' width='{Width + 4}' height='{height}'/>"
        );
        chart.Line("mast", [(MastX, mast.FootM), (MastX, mast.TopM)]);

        double[] namesY = Spread(
            [.. antennas.Select(antenna => chart.Y(antenna.Place.HeightM!.Value))],
            height - LineHeight
        );
        for (int i = 0; i < antennas.Count; i++)
            chart.Over.Add(Antenna(chart, antennas[i], namesY[i], slot: i % 3));

        string on = mast.Roof is null ? "" : $", on {mast.Roof.Name}";
        string more = mast.Antennas.Count > antennas.Count ? Invariant($" (the top {antennas.Count})") : "";
        return chart.Draw($"{Phrases.Count(mast.Antennas.Count, "antenna")}{more}{on}");
    }

    private static string StyleOf(SafetyZone zone) =>
        zone switch
        {
            SafetyZone.Red => "red",
            SafetyZone.Yellow => "yellow",
            SafetyZone.Green => "clear",
            _ => "unknown",
        };

    /// <summary>Each name as near to its antenna as the one above it and the frame allow.</summary>
    private static double[] Spread(double[] wantedY, double lowestY)
    {
        double[] y = [.. wantedY];
        for (int i = 0; i < y.Length; i++)
            y[i] = Math.Max(y[i], i == 0 ? LineHeight / 2 : y[i - 1] + LineHeight);
        for (int i = y.Length - 1; i >= 0; i--)
            y[i] = Math.Min(y[i], i == y.Length - 1 ? lowestY : y[i + 1] - LineHeight);
        return y;
    }

    /// <param name="slot">Neighbours stand side by side, so that none hides another.</param>
    private static Markup Antenna(Chart chart, Mount antenna, double nameY, int slot)
    {
        var first = antenna.Rows[0];
        double heightM = antenna.Place.HeightM!.Value;
        bool isLevel =
            first.AntennaType is AntennaType.Yagi
            || first is { AntennaType: AntennaType.Other, Polarization: not Polarization.Vertical };
        double lengthM = isLevel ? 0 : antenna.Rows.Max(row => row.AntennaSizeM) ?? 0;
        double length = Math.Max(LeastAntennaLength, chart.Y(heightM) - chart.Y(heightM + lengthM));
        double x = MastX + 5 + 8 * slot;
        double y = chart.Y(heightM);

        string aim =
            first.Rotating ? ", turning"
            : first.AzimuthDeg is { } azimuthDeg ? Invariant($", {azimuthDeg:0}°")
            : "";
        string facts = Invariant($" {heightM:0.#} m{aim}");
        string name = Svg.Fit(antenna.Label, Width - NamesX - 4 - Svg.TextWidth(facts));
        return Markup.Of(
            $"<path class='leader' d='M{MastX} {y}H{MastX + 30}L{NamesX - 3} {nameY}'/>",
            $"<rect class='{(antenna.IsProposed ? "new" : "existing")}' x='{x}' y='{y - length / 2}' width='6' height='{length}'/>",
            $"<text class='label' x='{NamesX}' y='{nameY + 4}'>{name}<tspan class='note'>{facts}</tspan></text>\n"
        );
    }
}
