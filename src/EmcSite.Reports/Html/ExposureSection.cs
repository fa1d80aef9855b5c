using EmcSite.Reports.Drawing;
using EmcSite.Reports.Figures;

namespace EmcSite.Reports.Html;

/// <summary>Each antenna's zones, the exposure on the ground, and the named places.</summary>
internal static class ExposureSection
{
    private const int MostFigures = 12;
    private const int PrintedFigures = 2;
    private const int PrintedRows = 20;

    public static Markup Draw(SiteStudy study)
    {
        if (study.Exposure.Length == 0)
            return Markup.Of($"<p>No system transmits.</p>");
        var html = Words.Lead(
            $"Red is above the occupational limit of {study.Standard}: nobody enters. ",
            $"Yellow is above the public limit: trained staff only.\n",
            $"Distances are from the antenna's centre along its beam, ",
            $"with a rotating beam stopped, and are rounded up.\n",
            $"“Keep out” is the reactive near field, in every direction. ",
            $"It can be stronger than computed, so stay outside it too, or measure."
        );
        bool sharesAntennas = study.Antennas.Count < study.Exposure.Length;
        html.Add(
            sharesAntennas
                ? Markup.Of($"{Antennas(study)}<div class='screen'><h3>Each row alone</h3>{Zones(study)}</div>")
                : Zones(study)
        );
        if (study.ExposureMap.MaxPublicRatio is not null)
            html.Add(Ground(study.ExposureMap, study.ExposureMapBefore));
        if (study.Points.Length > 0)
            html.Add($"<h3>Named places</h3>{PlaceTables.Points(study, study.Points)}");
        if (study.Drawn.Count > 0)
            html.Add($"<h3>Each antenna alone</h3>{Figures(study)}");
        return html;
    }

    private static Markup Antennas(SiteStudy study)
    {
        var rowsOf = study.Exposure.ToLookup(zone => zone.AntennaName);
        return new Table<ExposureZone>(study.Antennas) { Printed = PrintedRows }
            .Text("Antenna", Antenna)
            .Text("Origin", zone => Words.Origin(zone.IsAntennaNew))
            .Text("MHz", zone =>
                string.Join(
                    ", ",
                    rowsOf[zone.AntennaName].Select(row => Words.Number(row.FrequencyMHz, "0.#")).Distinct()
                )
            )
            .Number("Red, m", zone => Up(zone.AntennaRedZoneM), "0.00")
            .Number("Yellow, m", zone => Up(zone.AntennaYellowZoneM), "0.00")
            .Number("Keep out, m", zone => Up(rowsOf[zone.AntennaName].Max(row => row.KeepOutM)), "0.00")
            .Number("Red with the site, m", zone => Up(rowsOf[zone.AntennaName].Max(row => row.SiteRedZoneM)), "0.00")
            .Number(
                "Yellow with the site, m",
                zone => Up(rowsOf[zone.AntennaName].Max(row => row.SiteYellowZoneM)),
                "0.00"
            )
            .Draw();
    }

    private static Markup Zones(SiteStudy study)
    {
        var table = new Table<ExposureZone>(study.Exposure.OrderByDescending(zone => zone.IsNew))
        {
            Printed = PrintedRows,
        }
            .Text("Antenna", zone => Named(zone, zone.Name))
            .Text("Origin", zone => Words.Origin(zone.IsNew))
            .Number("MHz", zone => zone.FrequencyMHz, Words.Megahertz)
            .Number("Mean power, W", MeanPowerW, "0.####")
            .Number("Gain, dBi", zone => zone.GainDbi)
            .Number(
                "Mean EIRP, W",
                zone => zone.AverageEirpW >= 100 ? Math.Round(zone.AverageEirpW.Value) : zone.AverageEirpW,
                "#,0.###"
            )
            .Number("Red, m", zone => Up(zone.RedZoneM), "0.00")
            .Number("Yellow, m", zone => Up(zone.YellowZoneM), "0.00")
            .Number("Keep out, m", zone => Up(zone.KeepOutM), "0.00")
            .Number("Red with the site, m", zone => Up(zone.SiteRedZoneM), "0.00")
            .Number("Yellow with the site, m", zone => Up(zone.SiteYellowZoneM), "0.00");
        if (study.Exposure.Any(zone => zone.RotatingYellowZoneM is not null))
            table
                .Number("Red if turning, m", zone => Up(zone.RotatingRedZoneM), "0.00")
                .Number("Yellow if turning, m", zone => Up(zone.RotatingYellowZoneM), "0.00");
        return table.Text("Limit that decides", DecidingLimit).Draw();
    }

    private static object Antenna(ExposureZone zone) => Named(zone, zone.AntennaName);

    private static object Named(ExposureZone zone, string name) =>
        zone.Source is null ? Markup.Of($"{name} {Words.Tag("warn", "Not assessed")}") : name;

    private static double? MeanPowerW(ExposureZone zone)
    {
        if (zone.AveragePowerW is not { } watts)
            return null;
        return Math.Round(watts, watts < 10 ? 4 : 1);
    }

    private static object? DecidingLimit(ExposureZone zone)
    {
        bool isOneLimit = zone.RedSetBy == zone.YellowSetBy || zone.RedSetBy is null;
        return isOneLimit ? zone.YellowSetBy : $"Red: {zone.RedSetBy}; yellow: {zone.YellowSetBy}";
    }

    private static Markup Ground(ExposureMap map, ExposureMap before)
    {
        string caveat = map.IsComplete ? "" : " from the sources that are known";
        string comparison = before == map ? "" : $" ({Words.Percent(before.MaxPublicRatio)} % without the proposal)";
        string unpredicted =
            map.Unknown.Count > 0
                ? "Part of the ground is too near an antenna to predict: the site plan marks it."
                : "";
        return Markup.Of(
            $"<p>For someone standing on level ground, the exposure is at most ",
            $"<b>{Words.Percent(map.MaxPublicRatio)} %</b> of the public limit{caveat}{comparison}.\n",
            $"{ZonesOnGround(map)}\n{unpredicted}</p>"
        );
    }

    private static string ZonesOnGround(ExposureMap map)
    {
        if (map.YellowAreaM2 > 0)
        {
            return Invariant($"Zones cover {map.YellowAreaM2:0.#} m² of the ground, ")
                + Invariant($"of which {map.RedAreaM2:0.#} m² are red.");
        }

        return map.StandingZone == SafetyZone.Green ? "No zone reaches it." : "";
    }

    private static Markup Figures(SiteStudy study)
    {
        var html = new Markup();
        var drawn = study.Drawn.Take(MostFigures).ToList();
        foreach (var zone in drawn)
            html.Add(
                $"<div class='pair {(drawn.IndexOf(zone) < PrintedFigures ? "" : "screen")}'>{ExposureFigures.Above(zone).Inline}{ExposureFigures.Side(zone).Inline}</div>"
            );
        int all = study.Antennas.Count(zone => zone.AntennaYellowZoneM > 0);
        html.Add(Words.Unprinted(PrintedFigures, drawn.Count, "antennas' figures"));
        return html.Add(Words.Cut(drawn.Count, all, "antennas: the proposed ones, then those with the largest zones"));
    }

    /// <summary>Up to the next centimetre.</summary>
    private static double? Up(double? distanceM) => distanceM is { } value ? Phrases.RoundUp(value, 2) : null;
}
