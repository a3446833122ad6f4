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
        if (SourceLanguage.IsCode(Name) || ZipItem.IsAZip(Name))
            CheckItsName();

        var content = new byte[Length];
        if (content.Length == 0)
            return content;

        using var file = new FileStream(FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        file.ReadExactly(content);
        return content;
    }

    protected override IEnumerable<Item> List()
    {
        CheckItsName();
        var entries = ((DirectoryInfo)entry).EnumerateFileSystemInfos("*", Everything);
        return entries.Select(inner => new DiskItem(this, inner));
    }

    /// <summary>.NET lists a name that is not UTF-8, but cannot open it.</summary>
    private void CheckItsName()
    {
        if (Name.Contains('\uFFFD') && !System.IO.Path.Exists(FullPath))
            throw new IOException(Locale.Say(HostMessages.NameIsNotUtf8(Name)));
    }
}
