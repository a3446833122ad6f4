using Lockers.Cli.Host;
using Lockers.Cli.Running;

namespace Lockers.Cli.Building;

/// <summary>
/// Someone's files in a temporary folder, so that building and running leave nothing beside the originals. No file ever
/// takes the place of another.
/// </summary>
internal sealed class WorkingCopy : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly List<SourceFile> files = [];
    private int builds;

    public string Root => Path.Join(Work, "files");

    /// <summary>Without the packages that came with them.</summary>
    public IEnumerable<SourceFile> Files => files.Where(file => !file.Name.Split('/').Contains(NodePackages.Folder));

    public Projects Projects { get; private set; } = new([]);

    /// <summary>The folder above the files, where a program may write too.</summary>
    public string Work => Path.Join(folder.Path, "work");

    /// <summary>Puts these files in it, instead of any earlier ones.</summary>
    /// <exception cref="ObstacleException">Two have the same name.</exception>
    public void Fill(params IEnumerable<OwnFile> own)
    {
        files.Clear();
        Reset();
        foreach (var (name, place, content) in own)
        {
            var file = new SourceFile(name, Path.GetFullPath(Path.Join(Root, place)), content);
            if (Path.Exists(file.FullPath))
                throw new ObstacleException(BuildMessages.SameNameTwice(name));

            file.Write();
            files.Add(file);
        }

        Projects = new Projects([.. Files]);
    }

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
        foreach (var source in Files.Where(file => SourceLanguage.IsSourceOrHeader(file.Name)))
            text = text.Replace(source.FullPath, source.Name);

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
}
