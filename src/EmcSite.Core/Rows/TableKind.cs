namespace EmcSite.Rows;

/// <summary>A kind of table that users give: its columns, and how a row becomes a value.</summary>
/// <param name="Noun">What messages call it, such as "inventory".</param>
/// <param name="Read">Throws an <see cref="EmcSiteException"/> for a bad row.</param>
internal sealed record TableKind<T>(string Noun, IReadOnlyList<Column> Columns, Func<Row, T> Read)
{
    /// <summary>A table must have at least one of these; they also tell its header from a title above it.</summary>
    public IReadOnlyList<Column> Keys { get; init; } = Columns;

    /// <summary>The other ways in which it is published.</summary>
    public IReadOnlyList<Dialect> Dialects { get; init; } = [];

    /// <summary>What it must not leave unread.</summary>
    public InputKinds Watched { get; init; }

    /// <summary>
    /// The headers of a file that has none and starts each line with a number; null where that is no form of it.
    /// </summary>
    public IReadOnlyList<string>? BareHeaders { get; init; }

    /// <summary>Whether its rows are kept beside their values, for a project.</summary>
    public bool KeepsRows { get; init; }

    public Layout LayoutOf(IReadOnlyList<string> headers, IReadOnlyDictionary<string, string>? columnMap) =>
        new(headers, Columns, columnMap, Dialect.Recognise(headers, Dialects), Watched);
}
