using Lockers.Reports;

namespace Lockers.Cli.Packaging;

/// <summary>A file of a problem package, by its path in it.</summary>
internal sealed record PackageFile(string Path, string Text)
{
    /// <summary>One of the files in the folder Files.</summary>
    public static string Embedded(string name) => Resource.Text(typeof(PackageFile), name);
}
