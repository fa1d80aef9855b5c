using System.IO.Compression;
using System.Text;
using EmcSite.Formats.Files;
using EmcSite.Reports;

namespace EmcSite.Commands;

/// <summary>
/// A study that crosses a job or Export-Clixml loses its models, so it takes its finished files along: a zip with one
/// entry for each format, in a hidden property that the type file adds. Stored studies rely on this layout.
/// </summary>
public static class PortableStudy
{
    private const string Property = "ReportFiles";
    private const string Entry = "study";
    private const string Refusal = ".txt";

    /// <summary>For the type file only.</summary>
    public static string Pack(PSObject study)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (string format in ReportWriter.Extensions)
            {
                var (name, write) = Prepare(study.BaseObject, format);
                using var entry = zip.CreateEntry(name).Open();
                write(entry);
            }
        }

        return Convert.ToBase64String(bytes.ToArray());
    }

    internal static bool Is(PSObject item) => item.TypeNames.Contains($"Deserialized.{typeof(SiteStudy).FullName}");

    /// <param name="styled">The name of a parameter that was given and would change the file; else null.</param>
    internal static Action<Stream> Unpack(PSObject study, string format, string? styled)
    {
        if (styled is not null)
            throw new EmcSiteException(
                ErrorId.ConflictingValues,
                "A study from a job or a file has its files written already. "
                    + $"Leave out -{styled}, or export it where it is run."
            );
        try
        {
            string packed = study.Properties[Property]?.Value as string ?? "";
            using var zip = new ZipArchive(new MemoryStream(Convert.FromBase64String(packed)));
            if (zip.GetEntry(Entry + format + Refusal) is { } refusal)
                throw new EmcSiteException(ErrorId.MissingValue, Encoding.UTF8.GetString(Read(refusal)));
            byte[] bytes = Read(zip.GetEntry(Entry + format) ?? throw new InvalidDataException());

            // Version 1 stored its table without the mark that Excel needs.
            byte[] mark = Encoding.UTF8.GetPreamble();
            bytes = format == ".csv" && !bytes.Take(mark.Length).SequenceEqual(mark) ? [.. mark, .. bytes] : bytes;
            return stream => stream.Write(bytes, 0, bytes.Length);
        }
        catch (Exception failure) when (failure is FormatException or InvalidDataException)
        {
            throw new EmcSiteException(
                ErrorId.MalformedFile,
                $"The study has lost its {format} file on the way here, or was stored before there was one. Run Invoke-SiteStudy again.",
                failure
            );
        }
    }

    private static (string Name, Action<Stream> Write) Prepare(object study, string format)
    {
        try
        {
            return (Entry + format, ReportWriter.For([study], format, new ReportOptions(), Work.None));
        }
        catch (EmcSiteException fault)
        {
            return (
                Entry + format + Refusal,
                OutputFile.AsUtf8(writer => writer.Write(fault.Message), byteOrderMark: false)
            );
        }
    }

    private static byte[] Read(ZipArchiveEntry entry)
    {
        using var packed = entry.Open();
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }
}
