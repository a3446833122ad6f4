using Lockers.Reports;

namespace Lockers.Cli.Packaging;

internal static class PackageFile
{
    /// <summary>One of the files in the folder Files.</summary>
    public static string Embedded(string name) => Resource.Text(typeof(PackageFile), name);
}
