using EmcSite.Quantities;

namespace EmcSite.Sites;

/// <summary>Fits the filter that a class gives to one side of a row to what the row states.</summary>
/// <param name="side">Tx or Rx.</param>
/// <param name="used">The frequencies of that side.</param>
/// <param name="other">Those of the other side.</param>
internal sealed class ClassFilter(
    RadioSystem row,
    List<SuppliedValue> values,
    string side,
    FrequencySet? used,
    FrequencySet? other
)
{
    // No filter rejects a band that nearly touches its own. 3GPP's co-location limits leave out 10 MHz likewise.
    private const long WidestNotchGapHz = 10_000_000;

    private string Passband => side + "PassbandMHz";

    private string Poles => side + "FilterPoles";

    private string Rejection => side + "RejectionDb";

    private string Notches => side + "NotchMHz";

    private string Depth => side + "NotchDepthDb";

    private FrequencySet? Passed => (values.ValueOf(Passband) ?? SystemColumn.Named(Passband).Get(row)) as FrequencySet;

    private double? StatedRejectionDb => SystemColumn.Named(Rejection).Get(row) as double?;

    /// <param name="usual">The class's value for a column, whether or not the row takes it.</param>
    public void Fit(Func<string, object?> usual)
    {
        if (Passed is null)
            values.Drop(Poles, Rejection);
        if (values.ValueOf(Depth) is null)
            values.Drop(Notches);
        KeepNotchesClear();

        // A class's notch deepens the class's own floor, and must not add as much again to a deeper one.
        if (StatedRejectionDb is not null && usual(Rejection) is double floorDb && usual(Depth) is double depthDb)
            LimitNotch(floorDb + depthDb);
        if (row.DuplexIsolationDb is { } statedDb && statedDb < (double?)usual(nameof(row.DuplexIsolationDb)))
            FitToDuplexer(statedDb);
    }

    /// <summary>One list of notches serves a whole band plan: each row drops those at its own band.</summary>
    private void KeepNotchesClear()
    {
        if (values.ValueOf(Notches) is not FrequencySet notches)
        {
            // A depth alone is a duplexer's notch on the row's other frequency.
            if (other is null || used is null || used.Overlaps(other))
                values.Drop(Depth);
            return;
        }

        var passed = Passed ?? used!;
        Band[] clear = [.. notches.Bands.Where(notch => passed.Bands.All(pass => IsClear(notch, pass)))];
        if (clear.Length > 0)
            values.Change<FrequencySet>(Notches, _ => new FrequencySet(clear));
        else
            values.Drop(Notches, Depth);
    }

    private static bool IsClear(Band notch, Band pass) =>
        pass.GapHz(notch) >= Math.Min(WidestNotchGapHz, Math.Max(1, pass.WidthHz / 2));

    /// <summary>A class's filters are its duplexer, so they do no better than a poorer one of the row's.</summary>
    private void FitToDuplexer(double statedDb)
    {
        values.Change<double>(Rejection, rejectionDb => Math.Min(rejectionDb, statedDb));
        var notches = values.ValueOf(Notches) as FrequencySet ?? other;
        if (other is not null && notches!.Overlaps(other))
            LimitNotch(statedDb);
    }

    /// <param name="mostDb">Of the passband's floor and the notch together.</param>
    private void LimitNotch(double mostDb)
    {
        double roomDb = mostDb - (StatedRejectionDb ?? values.ValueOf(Rejection) as double? ?? 0);
        if (roomDb > 0)
            values.Change<double>(Depth, depthDb => Math.Min(depthDb, roomDb));
        else
            values.Drop(Notches, Depth);
    }
}
