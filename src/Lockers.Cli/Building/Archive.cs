using System.IO.Compression;
using System.Text;
using Lockers.Cli.Host;

namespace Lockers.Cli.Building;

/// <summary>A zip file, whose names and sizes cannot be trusted.</summary>
internal static class Archive
{
    // What Windows' Explorer writes names in, in Western Europe.
    private const int ExplorerCodePage = 850;

    public static bool IsOne(string path) => Files.Ending(path) == "zip";

    /// <exception cref="InvalidDataException">It is no zip, or a damaged one.</exception>
    public static ZipArchive Open(string path)
    {
        var archive = new ZipArchive(File.OpenRead(path));
        if (!archive.Entries.Any(entry => entry.FullName.Contains('\uFFFD')))
            return archive;

        archive.Dispose();
        return ZipFile.Open(
            path, ZipArchiveMode.Read, CodePagesEncodingProvider.Instance.GetEncoding(ExplorerCodePage));
    }

    /// <summary>Its files by their paths, with slashes: PowerShell has written backslashes.</summary>
    public static IEnumerable<(string Name, ZipArchiveEntry Entry)> FilesIn(ZipArchive archive) => archive.Entries
        .Select(entry => (Name: entry.FullName.Replace('\\', '/'), Entry: entry))
        .Where(file => !file.Name.EndsWith('/'));
}
