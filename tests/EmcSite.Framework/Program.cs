using System.Reflection;
using System.Runtime.CompilerServices;
using EmcSite.Commands;
using EmcSite.Exposure;
using EmcSite.Exposure.Limits;
using EmcSite.Formats.Files;
using EmcSite.Formats.Inventories;
using EmcSite.Formats.Tables;
using EmcSite.Formats.Terrain;
using EmcSite.Interference;
using EmcSite.Radar;
using EmcSite.Reports;
using EmcSite.Sites;
using EmcSite.Studies;

namespace EmcSite.Framework;

/// <summary>Runs from a copy of the module's bin folder. Takes an inventory, a terrain folder and a folder for the reports.</summary>
internal static class Program
{
    private static void Main(string[] args)
    {
        new DependencyLoader().OnImport();
        string folder = AppDomain.CurrentDomain.BaseDirectory;
        foreach (
            string file in Directory
                .GetFiles(folder, "EmcSite*.dll")
                .Concat(Directory.GetFiles(Path.Combine(folder, "private"), "*.dll"))
        )
        {
            // By name, so that it is the loader that finds them.
            foreach (
                var reference in Assembly.Load(AssemblyName.GetAssemblyName(file).FullName).GetReferencedAssemblies()
            )
                Assembly.Load(reference);
        }

        Study(args[0], args[1], args[2]);
    }

    // Compiled only after the loader is in place.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Study(string inventory, string terrainFolder, string reports)
    {
        var terrain = TerrainFiles.Open(terrainFolder);
        var options = new StudyOptions
        {
            Interference = new InterferenceOptions { Terrain = terrain },
            Exposure = new ExposureOptions { Limits = Standards.Find("Greece70") },
            Shadowing = new ShadowOptions { Terrain = terrain },
        };
        var study = WholeStudy.Run(
            new Site(TableFile.Read(inventory, InventoryReader.NewKind(), TableOptions.None).Whole()),
            options,
            Work.None
        );
        foreach (string format in ReportWriter.Extensions)
            OutputFile.Write(
                Path.Combine(reports, "study" + format),
                force: false,
                ReportWriter.For([study], format, new ReportOptions(), Work.None)
            );
    }
}
