using static EmcSite.Exposure.Limits.Tables.Notation;

namespace EmcSite.Exposure.Limits.Tables;

/// <summary>The ICNIRP guidelines of 2020. The second row of each table is the limit for nerve stimulation.</summary>
internal static class Icnirp2020
{
    public static LimitTable Table() =>
        new("Icnirp2020", "ICNIRP guidelines of 2020, tables 5 and 8", Workers(), Public())
        {
            NotApplied =
                "The limits of ICNIRP 2020 on local and brief exposure are not applied. Its local levels hold "
                + "wherever the highest value over a body is within the whole-body ones, if the duty cycle holds in any 6 minutes.",
        };

    // csharpier-ignore
    private static LimitRow[] Workers() =>
        [
            //  from MHz to MHz  W/m²            V/m           A/m            minutes peak V/m
            Row(0.1,     30,     null,           F(660, -0.7), F(4.9, -1),    30),
            Row(0.1,     10,     null,           F(660, -0.7), F(4.9, -1),    null,   170),
            Row(30,      400,    10,             61,           0.16,          30),
            Row(400,     2000,   F(1 / 40.0, 1), F(3, 0.5),    F(0.008, 0.5), 30),
            Row(2000,    TopMHz, 50,             null,         null,          30),
        ];

    // csharpier-ignore
    private static LimitRow[] Public() =>
        [
            //  from MHz to MHz  W/m²             V/m            A/m             minutes peak V/m
            Row(0.1,     30,     null,            F(300, -0.7),  F(2.2, -1),     30),
            Row(0.1,     10,     null,            F(300, -0.7),  F(2.2, -1),     null,   83),
            Row(30,      400,    2,               27.7,          0.073,          30),
            Row(400,     2000,   F(1 / 200.0, 1), F(1.375, 0.5), F(0.0037, 0.5), 30),
            Row(2000,    TopMHz, 10,              null,          null,           30),
        ];
}
