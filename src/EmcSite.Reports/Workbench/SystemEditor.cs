using System.Text.RegularExpressions;
using EmcSite.Formats.Inventories;
using EmcSite.Geometry;
using EmcSite.Quantities;
using EmcSite.Studies.Edits;
using EmcSite.Studies.Remedies;
using Values = System.Collections.Generic.Dictionary<string, object>;

namespace EmcSite.Reports.Workbench;

/// <summary>What New-RadioSystem makes of a system and these parameters.</summary>
internal delegate RadioSystem Reviser(RadioSystem system, Values parameters);

/// <summary>
/// Turns a field's new text into calls of New-RadioSystem, and makes them. The script is thus the edit itself.
/// </summary>
internal sealed class SystemEditor(Reviser revise)
{
    public const string East = nameof(RadioSystem.EastM);
    public const string North = nameof(RadioSystem.NorthM);
    public const string Height = nameof(RadioSystem.HeightM);
    public const string Azimuth = nameof(RadioSystem.AzimuthDeg);
    public const string Tilt = nameof(RadioSystem.DowntiltDeg);
    public const string Power = nameof(RadioSystem.PowerW);
    public const string Sends = nameof(RadioSystem.TxFrequencyMHz);
    public const string Listens = nameof(RadioSystem.RxFrequencyMHz);
    public const string Status = nameof(RadioSystem.Status);

    // A centimetre, so that a dragged place reads well in a script.
    private const int DegreeDecimals = 7;

    /// <summary>PowerShell ends a string at a curly quote too.</summary>
    public static string Quoted(string text) => $"'{Regex.Replace(text, "['\u2018-\u201B]", "$0$0")}'";

    /// <summary>Throws for a text that the field does not take, and changes nothing.</summary>
    public Edit Set(SiteStudy now, int row, string field, string text)
    {
        var system = now.Site.Systems[row];
        object value = Parsed(field, text);
        if (field is East or North)
        {
            var at = now.Site.Frame.ToPlan(system.Place) ?? default;
            return Move(
                now,
                row,
                field == East ? at with { EastM = (double)value } : at with { NorthM = (double)value }
            );
        }

        Values Of(RadioSystem one)
        {
            var values = new Values { [field] = value };
            if (field == Height && one.StructureHeightM + (double)value - one.HeightM is { } topM)
                values[nameof(one.StructureHeightM)] = Math.Round(topM, 6);
            return values;
        }

        bool isOfAntenna = field is Height or Azimuth or Tilt;
        return Apply(now, isOfAntenna ? RowsOf(now, row) : [row], Invariant($"{system.Name}: {field} {value}"), Of);
    }

    public Edit Move(SiteStudy now, int row, PlanPoint to)
    {
        var relocation = new Relocation(now.Site.Frame, now.Options.Shadowing.Terrain);
        Values Of(RadioSystem system)
        {
            var place = relocation.To(system.Place, to);
            (string Name, double? Value)[] parts =
            [
                (nameof(place.Latitude), Rounded(place.Latitude, DegreeDecimals)),
                (nameof(place.Longitude), Rounded(place.Longitude, DegreeDecimals)),
                (East, Rounded(place.EastM, 6)),
                (North, Rounded(place.NorthM, 6)),
                (
                    nameof(place.GroundElevationM),
                    place.GroundElevationM == system.GroundElevationM ? null : Rounded(place.GroundElevationM, 2)
                ),
            ];
            return parts
                .Where(part => part.Value is not null)
                .ToDictionary(part => part.Name, part => (object)part.Value!.Value);
        }

        string label = Invariant($"{now.Site.Systems[row].Name}: to {to.EastM:0.##} m east, {to.NorthM:0.##} m north");
        return Apply(now, RowsOf(now, row), label, Of);
    }

    private static double? Rounded(double? value, int decimals) =>
        value is { } known ? Math.Round(known, decimals) : null;

    private static List<int> RowsOf(SiteStudy now, int row) =>
        now.Site.PlacesOf(Mount.Of(now.Site.Systems[row], now.Site).Rows);

    private static object Parsed(string field, string text)
    {
        if (field == Status && text is nameof(SystemStatus.Existing) or nameof(SystemStatus.Proposed))
            return text;
        if (field is not (East or North or Height or Azimuth or Tilt or Power or Sends or Listens))
            throw new EmcSiteException(ErrorId.InvalidValue, "The workbench has no such field. Reload the page.");
        var parser = new QuantityParser(InventoryColumns.All.First(column => column.Name == field).Measure!);
        if (field is Sends or Listens)
            return parser.Frequencies(text);
        return parser.Number(text);
    }

    private static string Literal(object value) =>
        value is double number ? Invariant($"{number:R}") : Quoted(Invariant($"{value}"));

    /// <param name="parameters">From a row with what it takes from the other rows of its antenna.</param>
    private Edit Apply(SiteStudy now, List<int> rows, string label, Func<RadioSystem, Values> parameters)
    {
        var project = now.GetProject();
        List<string> lines = [];
        foreach (int row in rows)
        {
            var values = parameters(now.Site.Systems[row]);
            string name = now.Site.Systems[row].Name;
            project = project.With(revise(project.GetSystem(name), values));
            string given = string.Join(" ", values.Select(value => $"-{value.Key} {Literal(value.Value)}"));
            lines.Add($"$project = $project.With(($project.GetSystem({Quoted(name)}) | New-RadioSystem {given}))");
        }

        return new Edit(project, label, string.Join("\n", lines));
    }
}
