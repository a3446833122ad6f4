namespace Lockers.Submissions.Files;

/// <summary>A file or a folder on disk.</summary>
internal sealed class DiskNode(FileNode? parent, FileSystemInfo entry) : FileNode(parent, entry.Name)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public string FullPath => entry.FullName;
    public override bool IsFolder => entry is DirectoryInfo;
    public bool IsALink => entry.LinkTarget is not null;

    /// <summary>A pipe or a device counts as empty, since reading it would never end.</summary>
    public override long Length => Paths.HasContent(FullPath) ? Paths.Target(FullPath).Length : 0;

    public static DiskNode At(string path) =>
        new(parent: null, Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path));

    /// <summary>Such a file reads as empty, which must not pass for an empty program.</summary>
    /// <exception cref="ObstacleException">The file is listed in its folder, but cannot be opened.</exception>
    public void CheckThatItExists()
    {
        // .NET lists a name that is not UTF-8, but cannot open it.
        if (Name.Contains('\uFFFD') && !System.IO.Path.Exists(FullPath))
            throw new ObstacleException(ObstacleKind.NameIsNotUtf8, Name);
        if (IsALink && !IsFolder && Paths.Target(FullPath) is not { Exists: true, LinkTarget: null })
            throw new ObstacleException(ObstacleKind.BrokenLink, Name);
    }

    protected override byte[] ReadContent()
    {
        var content = new byte[Length];
        if (content.Length == 0)
            return content;

        using var file = new FileStream(FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        file.ReadExactly(content);
        return content;
    }

    protected override IEnumerable<FileNode> ListChildren()
    {
        CheckThatItExists();
        var entries = ((DirectoryInfo)entry).EnumerateFileSystemInfos("*", Everything);
        return entries.Select(child => new DiskNode(this, child));
    }
}
