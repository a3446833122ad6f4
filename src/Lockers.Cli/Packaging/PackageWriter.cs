using System.IO.Compression;
using Lockers.Cli.Host;
using Lockers.Submissions.Files;

namespace Lockers.Cli.Packaging;

/// <summary>Writes a package whole or not at all, and only where there is nothing yet.</summary>
internal static class PackageWriter
{
    public static void Zip(string path, IEnumerable<PackageFile> files, CommandHost host)
    {
        if (Directory.Exists(path) || Paths.HasContent(path))
            throw Occupied(path);
        host.OutputFiles.Replace(path, output =>
        {
            using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var (name, bytes) in files)
            {
                // Compressed bytes, and the time, would differ between two runs of one seed.
                var entry = zip.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTimeOffset(2013, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var content = entry.Open();
                content.Write(bytes);
            }
        });
    }

    public static void Folder(string path, IEnumerable<PackageFile> files) => OutputFiles.Guard(path, () =>
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(path));
        var existed = folder.Exists;
        var isOccupied = existed ? folder.EnumerateFileSystemInfos().Any() : Path.Exists(folder.FullName);
        if (isOccupied)
            throw Occupied(path);
        if (folder.Parent is { Exists: false })
            throw new DirectoryNotFoundException();
        try
        {
            foreach (var (name, bytes) in files)
            {
                var file = new FileInfo(Path.Join(folder.FullName, name));
                file.Directory!.Create();
                File.WriteAllBytes(file.FullName, bytes);
            }
        }
        catch (Exception) when (Directory.Exists(folder.FullName))
        {
            Array.ForEach(folder.GetFiles(), file => file.Delete());
            Array.ForEach(folder.GetDirectories(), inner => inner.Delete(recursive: true));
            if (!existed)
                folder.Delete();
            throw;
        }
    });

    private static CommandException Occupied(string path) => new(HostMessages.WillNotWrite(path, FileTrouble.Occupied));
}
