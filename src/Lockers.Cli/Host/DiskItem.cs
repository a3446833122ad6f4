namespace Lockers.Cli.Host;

internal sealed class DiskItem(Item? parent, FileSystemInfo entry) : Item(parent, entry.Name)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public string FullPath => entry.FullName;

    public override bool IsFolder => entry is DirectoryInfo;

    public bool IsALink => entry.LinkTarget is not null;

    /// <summary>A pipe or a device counts as empty, since it would never end.</summary>
    public override long Length => Files.HasContent(FullPath) ? Files.Target(FullPath).Length : 0;

    public static DiskItem At(string path) =>
        new(parent: null, Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path));

    public override byte[] Read()
    {
        var content = new byte[Length];
        if (content.Length == 0)
            return content;

        using var file = new FileStream(FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        file.ReadExactly(content);
        return content;
    }

    protected override IEnumerable<Item> List() => ((DirectoryInfo)entry)
        .EnumerateFileSystemInfos("*", Everything)
        .Select(inner => new DiskItem(this, inner));
}
