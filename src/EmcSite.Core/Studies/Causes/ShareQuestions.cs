using EmcSite.Studies.Findings;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Causes;

/// <summary>A share of the full power that counts as 1, or as its class has it, until the row states it.</summary>
/// <param name="LeastPercent">No lower value is plausible.</param>
internal sealed record ShareFigure(
    string Column,
    string Words,
    int LeastPercent,
    Func<RadioSystem, bool> Applies,
    Func<RadioSystem, double?> Of,
    Action<RadioSystem, double> Set
)
{
    public bool IsOpen(RadioSystem row) => Applies(row) && !row.IsStated(Column);

    public bool IsAbove(RadioSystem row, double share) => (Of(row) ?? 1) > share;
}

/// <summary>Asks for the share of its power that a transmitter really sends, where that decides an exposure.</summary>
internal sealed class ShareQuestions(Assessment run)
{
    private const int StepPercent = 5;

    // The least values are our choices. A radar's duty cycle follows from its pulses, and is no matter of traffic.
    private static readonly ShareFigure[] Figures =
    [
        new(
            nameof(RadioSystem.PowerShare),
            "share of full power sent any one way",
            LeastPercent: 15,
            row => row.AntennaType == AntennaType.Steered,
            row => row.PowerShare,
            (row, share) => row.PowerShare = share
        ),
        new(
            nameof(RadioSystem.DutyCycle),
            "share of the time spent sending",
            LeastPercent: 20,
            row => !row.IsRadar && (row.Class is null || row.DutyCycle is null),
            row => row.DutyCycle,
            (row, share) => row.DutyCycle = share
        ),
    ];

    private readonly List<OverLimit> _over = [.. run.Exposure.Findings.OfType<OverLimit>()];

    /// <summary>One question at most: the first figure that clears anything.</summary>
    public IEnumerable<Question> Ask() => _over.Count == 0 ? [] : Figures.Select(Ask).OfType<Question>().Take(1);

    private Question? Ask(ShareFigure figure)
    {
        var notable = _over.SelectMany(one => one.Place.Shares).Where(share => share.IsResponsible);
        RadioSystem[] open = [.. notable.Select(share => share.Origin.System).Distinct().Where(figure.IsOpen)];
        if (open.Length == 0)
            return null;

        IEnumerable<RadioSystem> Answered(double share) =>
            run.Site.Systems.Select(row =>
                open.Contains(row) && figure.IsAbove(row, share) ? row.With(copy => figure.Set(copy, share)) : row
            );
        int Cleared(int steps)
        {
            var site = run.Site.With(Answered(steps * StepPercent / 100.0));
            return _over.Count - run.Exposure.StillOver(_over, site, run.Options, Work.None).Count;
        }

        int clears = figure.LeastPercent / StepPercent;
        int most = Cleared(clears);
        if (most == 0)
            return null;
        for (int fails = 100 / StepPercent; fails - clears > 1; )
        {
            int middle = (clears + fails) / 2;
            (clears, fails) = Cleared(middle) >= most ? (middle, fails) : (clears, middle);
        }

        double found = clears * StepPercent / 100.0;
        var changed = Array.FindAll(open, row => figure.IsAbove(row, found));
        return QuestionSentences.Ask(figure, changed, found, most, Answered(found));
    }
}
