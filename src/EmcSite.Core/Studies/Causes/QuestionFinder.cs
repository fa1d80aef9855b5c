using EmcSite.Interference;
using EmcSite.Interference.Bases;
using EmcSite.Sites;
using EmcSite.Studies.Findings;
using EmcSite.Studies.Remedies;
using EmcSite.Studies.Wording;

namespace EmcSite.Studies.Causes;

/// <summary>Finds the few figures whose real values would decide the most.</summary>
internal sealed class QuestionFinder(Site site, InterferenceOptions options)
{
    private const int MostQuestions = 5;

    // Every figure is tried on a few systems, the best one's value is sought at a few receivers, and one run counts.
    private const int ScreenedSystems = 14;
    private const int SampledReceivers = 3;
    private const int MostSystems = 64;

    /// <summary>Those on people's exposure come first, then those that decide the most.</summary>
    public Question[] Ask(IEnumerable<Finding> findings, IEnumerable<Cause> causes, Question[] onExposure)
    {
        if (TrialBudget.TooCrowded(site) is not null)
            return onExposure;
        var undecided = findings.OfType<UndecidedLevel>().Where(open => open.Counts).Select(open => open.Level);
        var assumed = causes.Select(AssumedOf).OrderByDescending(levels => Count(levels, true));
        var groups = assumed.Prepend([.. undecided.OrderByDescending(level => level.MarginDb)]);
        var matters = groups
            .Where(levels => levels.Count > 0)
            .Take(MostQuestions)
            .Select(levels => new Matter(levels))
            .ToList();

        // Each cause has its first question before any has a second, about what the first leaves.
        var chosen = matters.Concat(matters).Select(Ask).OfType<Question>().Take(MostQuestions - onExposure.Length);
        return [.. onExposure, .. chosen.OrderByDescending(question => question.ClearedCount + question.DecidedCount)];
    }

    private static List<InterferenceFinding> AssumedOf(Cause cause)
    {
        var levels = cause.Members.OfType<Interfered>().Select(problem => problem.Level);
        return [.. levels.Where(level => level.Basis == Basis.Assumed)];
    }

    private Question? Ask(Matter matter)
    {
        var doubts = Doubts.Of(matter.Open, site, options, MostSystems);
        if (BestAnswer(doubts, matter.Asked) is not var (inquiry, value))
        {
            var needed = matter.Asked is null ? WithoutValue(matter.Open) : null;
            matter.Open.Clear();
            return needed;
        }

        HashSet<InterferenceFinding> cleared = [.. doubts.ClearedBy(inquiry, value)];
        matter.Open.RemoveAll(cleared.Contains);
        matter.Asked = inquiry;
        return QuestionSentences.Ask(site, inquiry.Changing(value), value, Count(cleared, true), Count(cleared, null));
    }

    /// <summary>The inquiry that can clear the most, and the least good value with which it does.</summary>
    private (Inquiry Inquiry, int Value)? BestAnswer(Doubts doubts, Inquiry? asked)
    {
        var sample = doubts.AtFirst(SampledReceivers);
        if (sample.Findings.Count == 0)
            return null;
        var screen = Doubts.Of(sample.Findings, site, options, ScreenedSystems);
        if (screen.Findings.Count == 0)
            screen = sample;

        foreach (var (inquiry, screenedCount) in MostPromising(doubts, screen, asked))
        {
            int count = sample.ClearedBy(inquiry, inquiry.Best).Count;
            if (count == 0)
                continue;

            // What the few systems need is seldom too little for all, and is much quicker to find.
            int value = screen.LeastValue(inquiry, inquiry.Worst, screenedCount);
            bool suffices = value == inquiry.Best || sample.ClearedBy(inquiry, value).Count >= count;
            return (inquiry, suffices ? value : sample.LeastValue(inquiry, value, count));
        }

        return null;
    }

    /// <summary>Those that clear anything at their best. One that clears all comes before the rest are tried.</summary>
    private IEnumerable<(Inquiry Inquiry, int Count)> MostPromising(Doubts doubts, Doubts screen, Inquiry? asked)
    {
        var isolation = Inquiry.OfIsolation(screen.Findings[0], site, options);
        List<(Inquiry Inquiry, int Count)> partial = [];
        var inquiries = Inquiry.OfFigures(doubts.Findings).Append(isolation).OfType<Inquiry>();
        foreach (var inquiry in inquiries.Where(inquiry => !inquiry.Repeats(asked)))
        {
            int count = screen.ClearedBy(inquiry, inquiry.Best).Count;
            if (count == screen.Findings.Count)
                yield return (inquiry, count);
            else if (count > 0)
                partial.Add((inquiry, count));
        }

        foreach (var next in partial.OrderByDescending(one => one.Count))
            yield return next;
    }

    /// <summary>A figure without which levels stay undecided is asked for though no value of it clears them.</summary>
    private Question? WithoutValue(List<InterferenceFinding> open)
    {
        var undecided = open.FindAll(finding => finding.Interferes is null);
        foreach (var figure in Figures.Needed.Append(Figures.Duplexer))
        {
            var waiting = undecided.FindAll(finding => Lacking(finding, figure).Any());
            RadioSystem[] systems = [.. waiting.SelectMany(finding => Lacking(finding, figure)).Distinct()];
            if (systems.Length > 0)
                return QuestionSentences.Ask(site, figure, systems, Count(waiting, null));
        }

        return null;
    }

    private static IEnumerable<RadioSystem> Lacking(InterferenceFinding finding, Figure figure)
    {
        IEnumerable<Equipment> parties = finding.Sources;
        if (figure == Figures.Duplexer)
            parties = parties.Where(source => source == finding.Receiver);
        else if (figure.Party != Party.Source)
            parties = parties.Append(finding.Receiver);
        return parties.Select(party => party.System).Where(row => figure.IsOpen(row) && figure.Of(row) is null);
    }

    private static long Count(IEnumerable<InterferenceFinding> findings, bool? interferes) =>
        findings
            .Where(finding => finding.Interferes == interferes)
            .Sum(finding => finding.Mechanism == Mechanism.Aggregate ? 1 : finding.Contributions);

    /// <summary>The findings of one cause that no question has cleared yet, and what was asked about them.</summary>
    private sealed class Matter(List<InterferenceFinding> open)
    {
        public List<InterferenceFinding> Open => open;

        public Inquiry? Asked { get; set; }
    }
}
