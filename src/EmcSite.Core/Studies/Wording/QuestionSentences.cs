using EmcSite.Interference;
using EmcSite.Interference.Bases;
using EmcSite.Sites;
using EmcSite.Studies.Causes;

namespace EmcSite.Studies.Wording;

/// <summary>Questions in plain words.</summary>
internal static class QuestionSentences
{
    public static Question Ask(Site site, Inquiry inquiry, int value, long clearedCount, long decidedCount)
    {
        string[] names = [.. inquiry.Systems.Select(system => system.Name)];
        string asked = inquiry.Figure is { } figure ? OfFigure(inquiry, figure, value) : OfIsolation(names, value);
        string effect =
            clearedCount > 0
                ? $"clear {Phrases.Count(clearedCount, "problem")}"
                : $"show {Phrases.Count(decidedCount, "undecided level")} to be harmless";
        return new Question(
            inquiry.Figure?.Column ?? nameof(MeasuredIsolation.IsolationDb),
            names,
            $"{asked} That would {effect}."
        )
        {
            Value = value,
            Answered = site.Systems.Select(system => inquiry.Answered(system, value)),
            Unit = inquiry.Figure?.Unit ?? "dB",
            ClearedCount = clearedCount,
            DecidedCount = decidedCount,
        };
    }

    public static Question Ask(Site site, Figure figure, RadioSystem[] systems, long waitingCount)
    {
        string[] names = [.. systems.Select(system => system.Name)];
        string text =
            $"What is the {figure.Words} ({figure.Column}) of {Phrases.Names(names)}? "
            + $"{Phrases.Count(waitingCount, "level")} cannot be decided without it, "
            + "and no plausible value of it alone makes any harmless.";
        return new Question(figure.Column, names, text)
        {
            Unit = figure.Unit,
            DecidedCount = waitingCount,
            Answered = site.Systems,
        };
    }

    public static Question Ask(
        ShareFigure figure,
        RadioSystem[] systems,
        double share,
        long clearedCount,
        IEnumerable<RadioSystem> answered
    )
    {
        string[] names = [.. systems.Select(system => system.Name)];
        string text =
            Invariant($"Is the {figure.Words} ({figure.Column}) of {Phrases.Names(names)} {share} or less, ")
            + $"and does the equipment enforce that? That would clear {Phrases.Count(clearedCount, "problem")}.";
        return new Question(figure.Column, names, text)
        {
            Value = share,
            ClearedCount = clearedCount,
            Answered = answered,
        };
    }

    private static string OfFigure(Inquiry inquiry, Figure figure, int value)
    {
        string whose = Phrases.Names(inquiry.Systems.Select(system => system.Name));
        string limit = Invariant($"{value} {figure.Unit} or {(figure.IsBetterLow ? "less" : "more")}");
        return $"Is the {figure.Words} ({figure.Column}) of {whose} {limit}{Filter(inquiry, figure, value)}?";
    }

    /// <summary>A rejection means nothing without the skirt that leads down to it.</summary>
    private static string Filter(Inquiry inquiry, Figure figure, int value)
    {
        if (figure != Figures.TxFilter && figure != Figures.RxFilter)
            return "";
        var row = inquiry.Answered(inquiry.Systems[0], value);
        var (passband, poles) =
            figure == Figures.TxFilter
                ? (row.TxPassbandMHz, row.TxFilterPoles)
                : (row.RxPassbandMHz, row.RxFilterPoles);
        string shape = Invariant($", with {poles} poles and a passband of {passband:0.####} MHz");
        return inquiry.Systems.Length == 1 ? shape : $"{shape} for {row.Name}, and the like for the rest";
    }

    private static string OfIsolation(string[] names, int valueDb)
    {
        string sources = Phrases.Names(names.Take(names.Length - 1));
        return Invariant(
            $"Is the measured isolation (-Isolation) from {sources} to {names[names.Length - 1]} {valueDb} dB or more?"
        );
    }
}
