namespace EmcSite.Sites;

/// <summary>The systems of one study, and what could not be read with them.</summary>
internal sealed class Site
{
    public Site(IEnumerable<RadioSystem> systems, IEnumerable<string>? rejected = null, SiteFrame? frame = null)
    {
        List<string> conflicts = [];

        // What another row of its antenna states goes before what a class supplies.
        var stated = AntennaInheritance.Complete(systems.Select(system => system.Stated), conflicts);
        Systems = Array.ConvertAll(stated, system => system.InEffect);
        Frame = frame ?? new SiteFrame(Systems.Select(system => system.Place));
        List<string> gaps = [.. rejected ?? []];
        int rejectedOnImport = Systems.Select(system => system.RejectedRows).DefaultIfEmpty().Max();
        if (gaps.Count == 0 && rejectedOnImport > 0)
            gaps.Add(RejectedOnImport(rejectedOnImport));
        AntennaConflicts = conflicts;
        Rejected = [.. gaps, .. conflicts.Except(gaps)];
    }

    /// <summary>With their classes' values. Hand a user only each one's <see cref="RadioSystem.Stated"/>.</summary>
    public IReadOnlyList<RadioSystem> Systems { get; }

    /// <summary>Each physical antenna with its rows.</summary>
    public IReadOnlyList<SiteAntenna> Antennas => field ??= SiteAntenna.Of(Systems);

    /// <summary>The rows that disagree on their antenna's place. They are among <see cref="Rejected"/> too.</summary>
    public IReadOnlyList<string> AntennaConflicts { get; }

    public SiteFrame Frame { get; }

    /// <summary>
    /// Why each unread row was rejected. While there is one, no result may claim that the site is clear.
    /// </summary>
    public IReadOnlyList<string> Rejected { get; }

    public IEnumerable<RadioSystem> Transmitters => Systems.Where(system => system.TxFrequencyMHz is not null);

    public IEnumerable<RadioSystem> Receivers => Systems.Where(system => system.RxFrequencyMHz is not null);

    /// <summary>The same site plan with other systems, to try a change.</summary>
    public Site With(IEnumerable<RadioSystem> systems) => new(systems, Rejected, Frame);

    public SiteAntenna AntennaOf(RadioSystem system) => Antennas.First(antenna => antenna.Rows.Contains(system));

    /// <summary>Where these rows stand in <see cref="Systems"/>.</summary>
    public List<int> PlacesOf(IReadOnlyList<RadioSystem> rows) =>
        [.. Enumerable.Range(0, Systems.Count).Where(place => rows.Contains(Systems[place]))];

    public RadioSystem FindTransmitter(string name) =>
        Find(name) is { TxFrequencyMHz: not null } system
            ? system
            : throw new EmcSiteException(ErrorId.UnknownSystem, $"{name} does not transmit. Name a transmitter.");

    public RadioSystem Find(string name) => Find(Systems, name);

    public static RadioSystem Find(IReadOnlyList<RadioSystem> systems, string name) =>
        systems.Where(system => system.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() switch
        {
            [var only] => only,
            [] => throw new EmcSiteException(
                ErrorId.UnknownSystem,
                $"No system is named '{name}'. Use one of: {string.Join(", ", systems.Take(12))}."
            ),
            _ => throw new EmcSiteException(
                ErrorId.UnknownSystem,
                $"Several systems are named '{name}'. Give each its own name."
            ),
        };

    private static string RejectedOnImport(int count) =>
        count == 1
            ? "1 row of the inventory was rejected on import: correct it and import the inventory again."
            : $"{Phrases.Count(count, "row")} of the inventory were rejected on import: "
                + "correct them and import it again.";
}
