using Lockers.Cli.Building;
using Lockers.Cli.Host;

namespace Lockers.Cli.Grading;

/// <summary>A file or a folder at one level of a download.</summary>
internal sealed record Item(string Path, bool IsFolder)
{
    public string Name => Path[(Path.LastIndexOf('/') + 1)..];

    public string Stem => IsFolder ? Name : System.IO.Path.GetFileNameWithoutExtension(Name);
}

/// <summary>The submissions of a class, in a folder or in a zip. Paths in it have slashes.</summary>
/// <param name="location">The folder or the zip.</param>
/// <param name="ours">The full paths of what we write ourselves, which may lie among the submissions.</param>
internal sealed class Download(string location, IReadOnlyList<string> ours)
{
    private static readonly string[] SystemFiles = ["desktop.ini", "Thumbs.db", "__MACOSX"];

    public bool IsAZip => !Directory.Exists(location);

    private ILookup<string, Item> ItemsInZip => field ??= ReadZip();

    /// <summary>What lies directly in one of its folders; the top is the empty path.</summary>
    /// <exception cref="CommandException">It is a zip that cannot be read.</exception>
    public List<Item> ItemsIn(string folder) =>
    [
        .. (IsAZip ? ItemsInZip[folder] : ItemsOnDisk(folder))
            .Where(item => !item.Name.StartsWith('.') && !SystemFiles.Contains(item.Name)),
    ];

    /// <summary>
    /// Copies one submission. A zip is never unpacked whole, so what is wrong with one spoils no other.
    /// </summary>
    public void CopyTo(WorkingCopy copy, Entry entry)
    {
        if (!IsAZip)
        {
            foreach (var part in entry.Parts)
                copy.Add(Path.Join(location, part.Path), part.Name);
            return;
        }

        using var archive = Archive.Open(location);
        foreach (var (path, file) in Archive.FilesIn(archive).Select(file => (Plain(file.Name), file.Entry)))
        {
            var part =
                entry.Parts.FirstOrDefault(part => $"{path}/".StartsWith($"{part.Path}/", StringComparison.Ordinal));
            if (part is not null)
                copy.Add(file, part.Name + path[part.Path.Length..]);
        }
    }

    private static string Plain(string path) =>
        string.Join('/', path.Split('/').Where(name => name is not ("" or ".")));

    private static string Within(string folder, string name) => folder == "" ? name : $"{folder}/{name}";

    private IEnumerable<Item> ItemsOnDisk(string folder) => new DirectoryInfo(Path.Join(location, folder))
        .EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = 0 })
        .Where(entry => !ours.Contains(entry.FullName))
        .Select(entry => new Item(Within(folder, entry.Name), entry is DirectoryInfo));

    private ILookup<string, Item> ReadZip()
    {
        try
        {
            using var archive = Archive.Open(location);
            return archive.Entries.SelectMany(entry => ItemsOnTheWayTo(entry.FullName.Replace('\\', '/')))
                .Distinct()
                .ToLookup(found => found.Folder, found => found.Item);
        }
        catch (InvalidDataException exception)
        {
            throw new CommandException(BuildMessages.CannotUnpack(location, exception.Message));
        }
    }

    /// <summary>A zip need not list its folders.</summary>
    private static IEnumerable<(string Folder, Item Item)> ItemsOnTheWayTo(string path)
    {
        var names = Plain(path).Split('/', StringSplitOptions.RemoveEmptyEntries);
        var folder = "";
        foreach (var (index, name) in names.Index())
        {
            var item = new Item(Within(folder, name), IsFolder: index < names.Length - 1 || path.EndsWith('/'));
            yield return (folder, item);
            folder = item.Path;
        }
    }
}
