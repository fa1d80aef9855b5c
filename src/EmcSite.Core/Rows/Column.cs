using EmcSite.Quantities;

namespace EmcSite.Rows;

/// <summary>Where a script meets a column of the inventory by its name.</summary>
[Flags]
internal enum ColumnSurface
{
    None = 0,

    /// <summary>As a property of a system.</summary>
    Property = 1,

    /// <summary>As a parameter of New-RadioSystem.</summary>
    Parameter = 2,
}

/// <summary>A column that a table may have, and the headers that users give it.</summary>
internal sealed class Column
{
    /// <summary>A column of text, choices or flags.</summary>
    /// <param name="headers">The usual headers, parted by |.</param>
    public Column(string name, string headers = "")
        : this(name, null, name + "|" + headers) { }

    /// <param name="headers">The usual headers without their unit, parted by |.</param>
    public Column(string name, Measure? measure, string headers)
    {
        Name = name;
        Measure = measure;
        Headers = headers.Split(['|'], StringSplitOptions.RemoveEmptyEntries);
        Stems = [.. Headers.Select(Header.Normalise).Distinct()];
    }

    public string Name { get; }

    public Measure? Measure { get; }

    /// <summary>The usual headers, as the manual spells them.</summary>
    public string[] Headers { get; }

    /// <summary>The same, as they are matched.</summary>
    public string[] Stems { get; }

    /// <summary>What the manual and the help say of it, in Markdown.</summary>
    public string Meaning { get; init; } = "";

    public ColumnSurface Surface { get; init; } = ColumnSurface.Property | ColumnSurface.Parameter;

    /// <summary>The same quantity under a name of its own, as PowerDbm is for PowerW.</summary>
    public Column? InOtherUnit { get; init; }

    /// <summary>
    /// Whether a bare number under a bare header is refused, as for a power that may be in W or in dBm.
    /// </summary>
    public bool NeedsUnit { get; init; }

    /// <summary>
    /// For a column whose headers mean other things in other lists, such as Mode or Zone: which cells are its own.
    /// Any other cell counts as one of an unknown column.
    /// </summary>
    public Func<string, bool>? Recognises { get; init; }

    /// <summary>
    /// Whether its numbers show the table's decimal mark. Those of a column that version 1 passed over do not, so that
    /// they cannot change how the rest of a stored table reads.
    /// </summary>
    public bool SettlesMark { get; init; } = true;

    /// <summary>Whether an unknown header may be a slip for it. Some headers are too near to ordinary ones.</summary>
    public bool IsSuggested { get; init; } = true;

    /// <summary>What is in doubt when a bare number stands under a header with no unit.</summary>
    public AssumedUnit Doubt { get; init; }

    /// <summary>Headers that may or may not mean this column, and so are warned of instead of read.</summary>
    public string[] Lookalikes { get; init; } = [];

    /// <summary>Any header with this in it is a lookalike, even beside the column itself.</summary>
    public string? Keyword { get; init; }

    /// <summary>What to do about a lookalike, where renaming it would be wrong.</summary>
    public string? LookalikeAdvice { get; init; }

    /// <summary>
    /// How far two headers for this column may differ, as 20 W and 43 dBm do, before they contradict.
    /// </summary>
    public Func<double, double, bool> Agree { get; init; } = (a, b) => Math.Abs(a - b) <= 1e-3 * Math.Abs(a);

    /// <summary>Whether a column or a parameter of this name holds a file's path.</summary>
    public static bool NamesFile(string name) => name.EndsWith("Path", StringComparison.Ordinal);
}
