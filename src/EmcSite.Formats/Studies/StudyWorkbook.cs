using System.Collections;
using System.Globalization;
using System.Reflection;
using EmcSite.Formats.Tables;
using EmcSite.Studies.Wording;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace EmcSite.Formats.Studies;

/// <summary>A study as a workbook, with a sheet for each table. Text is always a text cell, and never a formula.</summary>
internal static class StudyWorkbook
{
    // Excel's limits, less the header and a row that says what was cut.
    private const int MostRows = 1_048_574;
    private const int MostCharacters = 32_767;
    private const double NarrowestColumn = 10;
    private const double WidestColumn = 60;
    private const int RowsMeasured = 50;

    public static void Write(Stream stream, SiteStudy study) =>
        Task.Run(() => WriteAsync(stream, Sheets(study))).GetAwaiter().GetResult();

    private static IEnumerable<Sheet> Sheets(SiteStudy study) =>
        [
            Sheet.Of("Summary", Summary(study)),
            Sheet.Of("Causes", study.Causes),
            Sheet.Of("Questions", study.Questions),
            Sheet.Of("Recommendations", study.Recommendations),
            Sheet.Of("Interference", study.Interference),
            Sheet.Of("Receivers", study.Receivers),
            Sheet.Of("Harmonics", study.Harmonics),
            Sheet.Of("Exposure", study.Exposure),
            Sheet.Of("Points", study.Points),
            Sheet.Of("Surfaces", study.Surfaces),
            Sheet.Of("Barriers", study.Surfaces.SelectMany(surface => surface.GetBarriers())),
            Sheet.Of("WorkRestrictions", study.WorkRestrictions),
            Sheet.Of("Hazards", study.Hazards),
            Sheet.Of("SafeDistances", study.SafeDistances),
            Sheet.Of("Measurements", study.Measurements),
            Sheet.Of("Shadowing", study.Shadowing),
            Sheet.Of("ProtectedAreas", study.ProtectedAreas),
            Sheet.Of("Coverage", study.Coverage),
            Sheet.Of("Assumptions", study.Assumptions.Select(text => new Fact("Assumption", text))),
            Sheet.Of("Systems", study.Systems),
        ];

    private static IEnumerable<Fact> Summary(SiteStudy study) =>
        [
            new("Name", study.Name),
            new("Verdict", study.Verdict),
            new("Meaning", Terms.Meaning(study.Verdict)),
            new("ProblemCount", study.ProblemCount),
            new("Standard", study.Standard),
            new("Created", Invariant($"{study.Created:yyyy-MM-dd HH:mm zzz}")),
            new("ModuleVersion", study.ModuleVersion),
            .. study.Reasons.Select(text => new Fact("Reason", text)),
            .. study.NotAssessed.Select(text => new Fact("NotAssessed", text)),
            .. study.AlreadyThere.Select(text => new Fact("AlreadyThere", text)),
        ];

    private static async Task WriteAsync(Stream stream, IEnumerable<Sheet> sheets)
    {
        using var book = await Spreadsheet.CreateNewAsync(stream);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var sheet in sheets)
        {
            await book.StartWorksheetAsync(sheet.Name, Layout(sheet));
            await book.AddHeaderRowAsync(Array.ConvertAll(sheet.Columns, column => column.Name), bold);
            foreach (object row in sheet.Rows.Take(MostRows))
                await book.AddRowAsync(Array.ConvertAll(sheet.Columns, column => CellOf(column.GetValue(row))));
            if (sheet.Rows.Count > MostRows)
                await book.AddRowAsync(
                    new[] { new DataCell("A sheet holds no more rows. The .json file has them all.") }
                );
        }

        await book.FinishAsync();
    }

    private static WorksheetOptions Layout(Sheet sheet)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (int i = 0; i < sheet.Columns.Length; i++)
        {
            var texts = sheet
                .Rows.Take(RowsMeasured)
                .Select(sheet.Columns[i].GetValue)
                .Where(value => value is not double)
                .Select(TextOf);
            options.Column(i + 1).Width = Maths.Clamp(
                2 + texts.Append(sheet.Columns[i].Name).Max(text => text.Length),
                NarrowestColumn,
                WidestColumn
            );
        }

        return options;
    }

    /// <summary>What is not known stays empty.</summary>
    private static DataCell CellOf(object? value) =>
        value switch
        {
            null => new DataCell((string?)null),
            double number => new DataCell(Maths.Known(number)),
            int or long => new DataCell(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            bool flag => new DataCell(flag),
            _ => new DataCell(TextOf(value)),
        };

    private static string TextOf(object? value)
    {
        string text = value is IEnumerable list and not string
            ? string.Join("; ", list.Cast<object>())
            : Invariant($"{value}");
        return text.Length <= MostCharacters ? text : text.Substring(0, MostCharacters - 1) + "…";
    }

    private sealed record Fact(string Item, object Value);

    private sealed record Sheet(string Name, PropertyInfo[] Columns, IReadOnlyList<object> Rows)
    {
        /// <summary>A cause's findings have sheets of their own.</summary>
        public static Sheet Of<T>(string name, IEnumerable<T> rows)
            where T : class =>
            new(
                name,
                Array.FindAll(CsvOutput.Properties(typeof(T)), column => column.PropertyType != typeof(object[])),
                [.. rows]
            );
    }
}
