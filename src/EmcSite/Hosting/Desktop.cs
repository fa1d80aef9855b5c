using System.ComponentModel;
using System.Diagnostics;

namespace EmcSite.Hosting;

internal static class Desktop
{
    /// <summary>Opens a file or an address in the user's own program for it. Returns why not, or null.</summary>
    public static string? Open(string target)
    {
        try
        {
            Process.Start(new ProcessStartInfo(target) { UseShellExecute = true })?.Dispose();
            return null;
        }
        catch (Win32Exception failure)
        {
            return failure.Message;
        }
    }
}
