using EmcSite.Sites;

namespace EmcSite;

// A system has two forms: as the user stated it, which scripts hold, and in effect, with its class's values filled in.
public sealed partial class RadioSystem
{
    private RadioSystem? _inEffect;

    /// <summary>What <see cref="EquipmentClass"/> names.</summary>
    internal ClassData? Class { get; set; }

    /// <summary>What its class supplied; null for a system as stated.</summary>
    internal ClassSupply? Supply { get; private set; }

    /// <summary>Whether the row said that it does not rotate, which <see cref="Rotating"/> cannot tell.</summary>
    internal bool IsStatedFixed { get; set; }

    /// <summary>What its class would supply, and a recommended change has taken out.</summary>
    internal IReadOnlyList<SystemColumn> LeftOutOfClass { get; set; } = [];

    /// <summary>The system without its class's values: the only form that may be handed to a user.</summary>
    internal RadioSystem Stated => Supply?.Stated ?? this;

    /// <summary>The form that the analyses take. It is made once, so a system keeps its identity in a study.</summary>
    internal RadioSystem InEffect
    {
        get
        {
            if (Class is null || Supply is not null)
                return this;
            if (_inEffect is null)
                Interlocked.CompareExchange(ref _inEffect, WithClass(Class), null);
            return _inEffect;
        }
    }

    /// <summary>Whether the row gives this column a value, rather than its class or a default.</summary>
    internal bool IsStated(string column) =>
        SystemColumn.Named(column).Get(Stated) is not null || (IsStatedFixed && column == nameof(Rotating));

    /// <summary>Whether the column's value comes from its class.</summary>
    internal bool IsFromClass(string column) => Supply?.Has(column) == true;

    /// <summary>A changed copy with no class, in which the class's values count as stated.</summary>
    internal RadioSystem Unclassed(Action<RadioSystem> change)
    {
        var copy = InEffect.Copy();
        copy.Class = null;
        change(copy);
        return copy;
    }

    private RadioSystem WithClass(ClassData data)
    {
        var copy = Copy();
        var values = ClassRules.ValuesFor(this, data).FindAll(value => !LeftOutOfClass.Contains(value.Column));
        foreach (var value in values)
            value.Column.Set(copy, value.Value);
        copy.Supply = new ClassSupply(this, values);
        copy.Warnings = $"{Warnings} {copy.Supply.Note(ClassPart.Station)}".Trim();
        return copy;
    }

    /// <summary>
    /// What a change sets counts as stated, and what it clears stays clear. The class supplies the rest anew, so that
    /// its filters follow a new frequency.
    /// </summary>
    private RadioSystem Reclassed(RadioSystem changed, ClassSupply supply)
    {
        var cleared = SystemColumn.OfClasses.Where(column =>
            column.Get(this) is not null && column.Get(changed) is null
        );
        changed.LeftOutOfClass = [.. LeftOutOfClass.Union(cleared)];
        foreach (var value in supply.Values.Where(value => value.Value.Equals(value.Column.Get(changed))))
            value.Column.Set(changed, null);
        if (supply.Note(ClassPart.Station) is { } note)
            changed.Warnings = changed.Warnings.Replace(note, "").Trim();
        return changed._inEffect = changed.WithClass(Class!);
    }

    private RadioSystem Copy()
    {
        var copy = (RadioSystem)MemberwiseClone();
        copy._numbers = _numbers.Copy();
        copy._inEffect = null;
        copy.Supply = null;
        return copy;
    }
}
