using Lockers.Cli.Host;
using Lockers.Cli.Running;

namespace Lockers.Cli.Building;

/// <summary>
/// Someone's files in a temporary folder, so that building and running leave nothing beside the originals. No file ever
/// takes the place of another.
/// </summary>
internal sealed class WorkingCopy : IDisposable
{
    public const int MostFiles = 5_000;

    private const int MostMegabytes = 100;
    private const int MostZipsDeep = 3;

    private readonly TemporaryFolder folder = new();
    private readonly List<SourceFile> files = [];

    // The name of a zip is often that of a student, and tools trip over its accents and signs. So its folder is
    // called otherwise.
    private readonly List<(string Folder, string Name)> zips = [];

    private long bytes;
    private int builds;

    public string Root => Path.Join(Work, "files");

    /// <summary>Without the packages that came with them.</summary>
    public IEnumerable<SourceFile> Files => files.Where(file => !file.Name.Split('/').Contains(NodePackages.Folder));

    /// <summary>To be asked once all files have been added.</summary>
    public Projects Projects => field ??= new Projects(this);

    /// <summary>The folder above the files, where a program may write too.</summary>
    public string Work => Path.Join(folder.Path, "work");

    /// <summary>Copies a file or a folder, and opens the zips in it. The name may be empty for a folder.</summary>
    /// <exception cref="ObstacleException">It is past a limit, or a zip is damaged.</exception>
    public void Add(Item item, string name) => Add(item, name, Path.Join(Root, name), zipsDeep: 0);

    /// <summary>Copies a file with what lies around it in a folder, and returns its copy.</summary>
    public SourceFile AddWithNeighbours(Item file, Item top)
    {
        Copy(FolderSearch.Around(file, top), top, name: "", Root);
        return files[0];
    }

    public SourceFile Add(byte[] content, string name) => Write(new SourceFile(name, Path.Join(Root, name), content));

    /// <summary>Undoes what a build or a run did to the files.</summary>
    public void Reset()
    {
        var kept = files.Where(file => file.IsAsItWas).Select(file => file.FullPath).ToHashSet();
        KeepOnly(kept, Directory.CreateDirectory(Work));
        foreach (var file in files.Where(file => !kept.Contains(file.FullPath)))
            file.Write();
    }

    /// <summary>For what is built, outside the files themselves.</summary>
    public string NewFolder()
    {
        builds++;
        return Directory.CreateDirectory(Path.Join(folder.Path, $"build{builds}")).FullName;
    }

    /// <summary>Errors name the copy, and its author knows the files by their own names.</summary>
    public string WithoutFolder(string text)
    {
        var slash = Path.DirectorySeparatorChar;
        foreach (var zip in Enumerable.Reverse(zips))
            text = text.Replace(zip.Folder + slash, zip.Name + slash);

        return text.Replace(Root + slash, "").Replace(Root, ".").Replace(folder.Path + slash, "");
    }

    public void Dispose()
    {
        Orphans.End();
        folder.Dispose();
    }

    private static void KeepOnly(HashSet<string> kept, DirectoryInfo folder)
    {
        foreach (var entry in folder.GetFileSystemInfos())
        {
            if (entry is DirectoryInfo { LinkTarget: null } inner)
            {
                KeepOnly(kept, inner);
                if (!inner.EnumerateFileSystemInfos().Any())
                    inner.Delete();
            }
            else if (!kept.Contains(entry.FullName))
            {
                entry.Delete();
            }
        }
    }

    private void Add(Item item, string name, string path, int zipsDeep)
    {
        var added = item.IsFolder ? Copy(FolderSearch.In(item), item, name, path) : Copy([item], item, name, path);
        foreach (var zip in added.Where(file => ZipItem.IsAZip(file.Name)))
            Unpack(zip, zipsDeep + 1);
    }

    private void Unpack(SourceFile zip, int zipsDeep)
    {
        if (zipsDeep > MostZipsDeep)
            throw new ObstacleException(BuildMessages.TooDeep(MostZipsDeep));

        files.Remove(zip);
        File.Delete(zip.FullPath);
        var path = Path.Join(zip.Folder, $"unpacked-{zips.Count + 1}");
        zips.Add((path, zip.Name));
        try
        {
            Add(ZipItem.Open(new MemoryStream(zip.Content)), zip.Name, path, zipsDeep);
        }
        catch (Exception exception) when (exception is InvalidDataException or NotSupportedException)
        {
            throw new ObstacleException(BuildMessages.CannotUnpack(zip.Name, exception.Message));
        }
    }

    /// <summary>Copies some of what lies under one item, which gets a name and a path.</summary>
    private List<SourceFile> Copy(IEnumerable<Item> chosen, Item top, string name, string path)
    {
        var added = new List<SourceFile>();
        var seen = new HashSet<Item>();
        var waiting = new Queue<Item>(chosen.Take(MostFiles + 1));
        while (waiting.TryDequeue(out var item))
        {
            if (!seen.Add(item))
                continue;

            var below = item.Path[top.Path.Length..].TrimStart('/');
            var ownName = below == "" ? name : Item.Join(name, below);
            var file = new SourceFile(ownName, Path.GetFullPath(Path.Join(path, below)), Read(item));
            added.Add(Write(file));
            foreach (var part in NodePackages.LoadedBy(item, file.Content, top))
                waiting.Enqueue(part);
        }

        return added;
    }

    private byte[] Read(Item file)
    {
        bytes += file.Length;
        if (files.Count == MostFiles || file.Length < 0 || bytes is < 0 or > MostMegabytes * 1_000_000L)
            throw new ObstacleException(BuildMessages.TooLarge(MostFiles, MostMegabytes));
        if (file is ZipItem { HasAPassword: true })
            throw new ObstacleException(BuildMessages.HasAPassword(file.Path));

        return file.Read();
    }

    private SourceFile Write(SourceFile file)
    {
        if (Path.Exists(file.FullPath))
            throw new ObstacleException(BuildMessages.SameNameTwice(file.Name));

        file.Write();
        files.Add(file);
        return file;
    }
}
