using EmcSite.Rows;
using EmcSite.Sites;
using C = EmcSite.Formats.Inventories.InventoryColumns;

namespace EmcSite.Formats.Classes;

/// <summary>Finds the class that an inventory's row names. Each file of classes is read once.</summary>
internal sealed class ClassReader
{
    private readonly Dictionary<string, ClassCatalogue> _files = [];

    /// <summary>Call it once the antenna is read.</summary>
    public void Read(Row row, RadioSystem system)
    {
        system.ClassPath = row.FilePath(C.ClassPath);
        if (system.EquipmentClass is not { } name)
            return;
        var catalogue = CatalogueOf(row, system.ClassPath);
        ClassData Find() =>
            catalogue.Find(name)
            ?? throw row.Fault(ErrorId.UnknownClass, C.EquipmentClass, $"{system.Name}: {catalogue.Unknown(name)}");

        // A stored table may have a column of this name with words of its own.
        system.Class = row.Position == 0 ? Find() : row.Tentatively(C.EquipmentClass, Find);
        if (system.Class is not { } data)
            return;
        system.EquipmentClass = data.Name;
        NoteBand(row, system, data);
        NoteLookalike(row, catalogue, data);

        bool wasSilent = row.Text(C.Warnings)?.Contains(ClassNotes.RotatesByClass) == true;
        system.IsStatedFixed = !system.Rotating && row.Has(C.Rotating) && !wasSilent;
        if (data.MayRotate && !system.IsStated(nameof(system.Rotating)) && !wasSilent)
            row.Notes.Add(ClassNotes.RotatesByClass);
    }

    /// <summary>For a system whose Rotating was given after all.</summary>
    public static void StateRotation(RadioSystem system)
    {
        system.IsStatedFixed = !system.Rotating;
        system.Warnings = system.Warnings.Replace(ClassNotes.RotatesByClass, "").Trim();
    }

    private static void NoteBand(Row row, RadioSystem system, ClassData data)
    {
        var used = system.TxFrequencyMHz ?? system.RxFrequencyMHz!;
        if (data.UsualBand is not { } usual || ClassLine.Holds(usual, used))
            return;
        string note =
            $"{system.Name} works on {used.Text} MHz, but the class {data.Name} is for {usual.Text} MHz: "
            + "check its EquipmentClass.";
        NoteOnce(row, note);
    }

    /// <summary>A slip in a class's name makes a new class, and the line that was meant for this one is lost.</summary>
    private static void NoteLookalike(Row row, ClassCatalogue catalogue, ClassData data)
    {
        if (catalogue.LookalikeOf(data) is { } other)
            NoteOnce(
                row,
                $"Its ClassPath has lines for '{other.Name}', which {data.Name} does not take: check that name."
            );
    }

    private static void NoteOnce(Row row, string note)
    {
        if (row.Text(C.Warnings)?.Contains(note) != true)
            row.Notes.Add(note);
    }

    private ClassCatalogue CatalogueOf(Row row, string? path)
    {
        if (path is null)
            return ClassCatalogue.BuiltIn;
        try
        {
            if (!_files.TryGetValue(path, out var catalogue))
                _files[path] = catalogue = ClassCatalogue.Read(path);
            return catalogue;
        }
        catch (EmcSiteException fault)
        {
            throw row.Fault(fault.Id, C.ClassPath, fault.Message);
        }
    }
}
