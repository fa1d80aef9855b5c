namespace EmcSite.Rows;

/// <summary>A row as it was given, so that reading it again gives the same values, doubts and notes.</summary>
internal sealed record StoredRow(RowSource Source, IReadOnlyList<string> Headers, int Number, object?[] Cells);

/// <summary>A table as it was given: its good rows, and what was said of the rest.</summary>
internal sealed record StoredTable
{
    public IReadOnlyList<StoredRow> Rows { get; init; } = [];

    /// <summary>Why each other row could not be read. They keep every later study incomplete too.</summary>
    public IReadOnlyList<string> Rejected { get; init; } = [];

    /// <summary>The files and sheets that had a header and no row.</summary>
    public IReadOnlyList<string> EmptyFiles { get; init; } = [];
}
