using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace Lockers.Submissions.Files;

/// <summary>Reads zips, whose names and sizes cannot be trusted.</summary>
internal static class Zip
{
    public static bool IsAZip(string path) => Paths.Extension(path) == ".zip";

    /// <summary>The root of a zip. The stream must stay open while its files are read.</summary>
    /// <exception cref="ObstacleException">The stream is no zip, or a damaged one.</exception>
    public static ListedNode Open(Stream zip, string name)
    {
        try
        {
            var entries = Entries(zip, encodingOfNames: null);
            if (entries.Exists(entry => entry.FullName.Contains('\uFFFD')))
                entries = Entries(zip, SourceText.WindowsConsoleEncoding);
            return ListedNode.RootOf(entries.Select(Listed));
        }
        catch (Exception exception) when (exception is InvalidDataException or NotSupportedException or IOException)
        {
            throw new ObstacleException(ObstacleKind.CannotUnpack, name, exception.Message);
        }
    }

    private static List<ZipArchiveEntry> Entries(Stream zip, Encoding? encodingOfNames) =>
        [.. new ZipArchive(zip, ZipArchiveMode.Read, leaveOpen: true, encodingOfNames).Entries];

    private static ListedFile Listed(ZipArchiveEntry entry) => new(entry.FullName, entry.Length, () => Read(entry));

    private static byte[] Read(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
            throw new ObstacleException(ObstacleKind.HasAPassword, entry.FullName);

        using var stream = entry.Open();
        var content = new byte[entry.Length];
        var length = stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);

        // .NET does not verify the checksum.
        if (length < content.Length || Crc32.HashToUInt32(content) != entry.Crc32)
            throw new ObstacleException(ObstacleKind.WrongChecksum, entry.FullName);
        return content;
    }
}
