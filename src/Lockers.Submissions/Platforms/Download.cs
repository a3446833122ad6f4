using Lockers.Submissions.Discovery;
using Lockers.Submissions.Files;

namespace Lockers.Submissions.Platforms;

/// <summary>The submissions of a class, in a folder or in a zip.</summary>
/// <param name="location">The folder or the zip.</param>
/// <param name="isOurOutput">Whether we wrote a file or folder ourselves, so that it is no submission.</param>
internal sealed class Download(string location, Predicate<FileNode>? isOurOutput = null) : IDisposable
{
    private static readonly string[] SystemFiles = ["desktop.ini", "Thumbs.db", "__MACOSX"];

    private readonly FileStream? zip = Directory.Exists(location) ? null : File.OpenRead(location);
    private readonly Lock reading = new();

    public bool IsAZip => zip is not null;

    /// <exception cref="ObstacleException">The download is a zip that cannot be read.</exception>
    public FileNode Top => field ??= zip is null ? DiskNode.At(location) : Zip.Open(zip, Path.GetFileName(location));

    /// <summary>A folder that cannot be read looks empty here. That is reported once its submission is read.</summary>
    public List<FileNode> ChildrenOf(FileNode folder) =>
    [
        .. (folder == Top ? folder.Children : folder.ChildrenIfReadable())
            .Where(node => !node.Name.StartsWith('.') && !SystemFiles.Contains(node.Name))
            .Where(node => isOurOutput is null || !isOurOutput(node)),
    ];

    /// <summary>A zip is never unpacked whole, so that a fault in one submission spoils no other.</summary>
    /// <exception cref="ObstacleException">The entry's files cannot be read, or are past a limit.</exception>
    public List<SourceFile> Read(Entry entry)
    {
        lock (reading)
            return SubmissionReader.Read(entry.Parts);
    }

    public void Dispose() => zip?.Dispose();
}
