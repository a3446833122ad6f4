using Lockers.Cli.Host;

namespace Lockers.Cli.Building;

/// <summary>One of someone's files.</summary>
/// <param name="Name">The path by which its author knows it, with slashes.</param>
/// <param name="Place">Its path in a working copy.</param>
/// <param name="Content">What it holds.</param>
internal sealed record OwnFile(string Name, string Place, byte[] Content);

/// <summary>Reads someone's files, from folders and zips, within limits.</summary>
internal sealed class OwnFiles
{
    public const int MostFiles = 5_000;

    private const int MostMegabytes = 100;
    private const int MostZipsDeep = 3;

    private readonly List<OwnFile> files = [];
    private long bytes;
    private int zips;

    /// <summary>Files and folders, with the zips in them opened. The name may be empty for a folder.</summary>
    /// <exception cref="ObstacleException">They are past a limit, or a zip in them is damaged.</exception>
    public static List<OwnFile> In(params IEnumerable<(Item Item, string Name)> parts)
    {
        var all = new OwnFiles();
        foreach (var (item, name) in parts)
            all.Add(item, name, place: name, zipsDeep: 0);

        return all.files;
    }

    /// <summary>A file, and then what lies around it in a folder.</summary>
    public static List<OwnFile> Around(string path, string folder)
    {
        var top = DiskItem.At(folder);
        var steps = Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
        var file = top.Find(steps) ?? throw new FileNotFoundException(null, path);
        return new OwnFiles().Read(FolderSearch.Around(file, top), top, name: "", place: "");
    }

    private void Add(Item item, string name, string place, int zipsDeep)
    {
        foreach (var file in Read(item.IsFolder ? FolderSearch.In(item) : [item], item, name, place))
        {
            if (ZipItem.IsAZip(file.Name))
                Unpack(file, zipsDeep + 1);
            else
                files.Add(file);
        }
    }

    private void Unpack(OwnFile zip, int zipsDeep)
    {
        if (zipsDeep > MostZipsDeep)
            throw new ObstacleException(BuildMessages.TooDeep(MostZipsDeep));

        // The name of a zip is often that of a student, and tools trip over its accents and signs.
        zips++;
        var place = Path.Join(Path.GetDirectoryName(zip.Place), $"unpacked-{zips}");
        try
        {
            Add(ZipItem.Open(new MemoryStream(zip.Content)), zip.Name, place, zipsDeep);
        }
        catch (Exception exception) when (exception is InvalidDataException or NotSupportedException)
        {
            throw new ObstacleException(BuildMessages.CannotUnpack(zip.Name, exception.Message));
        }
    }

    /// <summary>Reads some of what lies under one item, which gets a name and a place.</summary>
    private List<OwnFile> Read(IEnumerable<Item> chosen, Item top, string name, string place)
    {
        var read = new List<OwnFile>();
        var seen = new HashSet<Item>();
        var waiting = new Queue<Item>(chosen.Take(MostFiles + 1));
        while (waiting.TryDequeue(out var item))
        {
            if (!seen.Add(item))
                continue;

            bytes += item.Length;
            if (files.Count + read.Count >= MostFiles || item.Length < 0 || bytes is < 0 or > MostMegabytes * 1_000_000)
                throw new ObstacleException(BuildMessages.TooLarge(MostFiles, MostMegabytes));
            if (item is ZipItem { HasAPassword: true })
                throw new ObstacleException(BuildMessages.HasAPassword(item.Path));

            var below = item.Path[top.Path.Length..].TrimStart('/');
            var file = new OwnFile(below == "" ? name : Item.Join(name, below), Path.Join(place, below), item.Read());
            read.Add(file);
            foreach (var part in NodePackages.NamedBy(item, file.Content, top))
                waiting.Enqueue(part);
        }

        return read;
    }
}
