using System.IO.Compression;
using Lockers.Cli.Host;
using Lockers.Cli.Running;

namespace Lockers.Cli.Building;

/// <summary>
/// Someone's files in a temporary folder, under their own names, so that building and running leave nothing beside the
/// originals. No file ever takes the place of another.
/// </summary>
internal sealed class WorkingCopy : IDisposable
{
    public const int MostFiles = 5_000;
    public const int MostMegabytes = 100;
    public const int MostZipsDeep = 3;

    private readonly TemporaryFolder folder = new();
    private readonly List<SourceFile> files = [];
    private readonly Dictionary<SourceFile, int> depthInZips = [];
    private long bytes;
    private int folders;

    public WorkingCopy() => Directory.CreateDirectory(Root);

    public string Root => Path.Join(folder.Path, "files");

    public IReadOnlyList<SourceFile> Files => files;

    /// <summary>Copies a file, or the files of a folder. The name may be empty for a folder.</summary>
    /// <exception cref="CommandException">It is too large.</exception>
    public void Add(string path, string name)
    {
        if (!Directory.Exists(path))
        {
            AddFile(new FileInfo(path), name);
            return;
        }

        foreach (var file in FolderSearch.In(new DirectoryInfo(path)))
            AddFile(file, Path.Join(name, Path.GetRelativePath(path, file.FullName)));
    }

    /// <summary>Copies a file with what lies around it in a folder, and returns its copy.</summary>
    public SourceFile AddWithNeighbours(FileInfo file, DirectoryInfo root)
    {
        foreach (var each in FolderSearch.Around(file, root))
            AddFile(each, Path.GetRelativePath(root.FullName, each.FullName));

        return files[0];
    }

    /// <summary>Unpacks one file of a zip.</summary>
    /// <exception cref="CommandException">It is too large, or its name leads out of the copy.</exception>
    public void Add(ZipArchiveEntry entry, string name, int depth = 0)
    {
        var parts = name.Split('/').Where(part => part is not ("" or ".")).ToList();
        if (parts.Any(part => part == ".." || (OperatingSystem.IsWindows() && part.Contains(':'))))
            throw new CommandException(BuildMessages.LeadsOutside(entry.FullName));
        if (parts.Any(FolderSearch.IsLeftOut))
            return;
        if (entry.IsEncrypted)
            throw new CommandException(BuildMessages.HasAPassword(entry.FullName));

        // An entry gives no more bytes than the length that it states.
        var file = Reserve(string.Join('/', parts), entry.Length);
        using var content = entry.Open();
        using var copy = new FileStream(file.FullPath, FileMode.CreateNew);
        content.CopyTo(copy);
        depthInZips[file] = depth;
    }

    /// <summary>Unpacks each zip into a folder with its name, and then the zips that those hold.</summary>
    /// <exception cref="CommandException">One cannot be opened, or is past a limit.</exception>
    public void OpenZips()
    {
        while (files.Find(file => Archive.IsOne(file.Name)) is { } zip)
        {
            var depth = depthInZips.GetValueOrDefault(zip) + 1;
            if (depth > MostZipsDeep)
                throw new CommandException(BuildMessages.TooDeep(MostZipsDeep));

            var moved = Path.Join(NewFolder(), "moved.zip");
            File.Move(zip.FullPath, moved);
            files.Remove(zip);
            Unpack(moved, zip.Name, depth);
        }
    }

    /// <summary>For what is built, outside the files themselves.</summary>
    public string NewFolder()
    {
        folders++;
        return Directory.CreateDirectory(Path.Join(folder.Path, $"build{folders}")).FullName;
    }

    /// <summary>Errors name the copy, and its author knows the files by their own names.</summary>
    public string WithoutFolder(string text) => text
        .Replace(Root + Path.DirectorySeparatorChar, "")
        .Replace(Root, ".")
        .Replace(folder.Path + Path.DirectorySeparatorChar, "");

    public void Dispose()
    {
        Orphans.End();
        folder.Dispose();
    }

    private void Unpack(string path, string name, int depth)
    {
        try
        {
            using var archive = Archive.Open(path);
            foreach (var (inner, entry) in Archive.FilesIn(archive))
                Add(entry, $"{name}/{inner}", depth);
        }
        catch (Exception exception) when (exception is InvalidDataException or NotSupportedException or IOException)
        {
            throw new CommandException(BuildMessages.CannotUnpack(name, WithoutFolder(exception.Message)));
        }
    }

    private void AddFile(FileInfo original, string name)
    {
        // A pipe or a device has no content either, and would never end.
        var length = Host.Files.HasContent(original.FullName) ? Host.Files.Target(original.FullName).Length : 0;
        var file = Reserve(name.Replace(Path.DirectorySeparatorChar, '/'), length);
        using var copy = new FileStream(file.FullPath, FileMode.CreateNew);
        if (length == 0)
            return;

        using var content = new FileStream(original.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        content.CopyTo(copy);
    }

    private SourceFile Reserve(string name, long length)
    {
        bytes += length;
        if (files.Count == MostFiles || length < 0 || bytes > MostMegabytes * 1_000_000L)
            throw new CommandException(BuildMessages.TooLarge(MostFiles, MostMegabytes));

        var file = new SourceFile(name, Path.GetFullPath(Path.Join(Root, name)));
        Directory.CreateDirectory(file.Folder);
        files.Add(file);
        return file;
    }
}
