using System.Text;
using Lockers.Reports;

namespace Lockers.Cli.Packaging;

/// <summary>A file of a problem package, by its path in it.</summary>
internal sealed record PackageFile(string Path, byte[] Content)
{
    public PackageFile(string path, string text)
        : this(path, Encoding.UTF8.GetBytes(text))
    {
    }

    /// <summary>One of the files in the folder Files.</summary>
    public static string Embedded(string name) => Resource.Text(typeof(PackageFile), name);
}
