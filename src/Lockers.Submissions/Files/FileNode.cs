namespace Lockers.Submissions.Files;

/// <summary>A file or a folder, on disk or in a zip.</summary>
internal abstract class FileNode(FileNode? parent, string name)
{
    /// <summary>Null for the root, which is the folder or zip that was opened.</summary>
    public FileNode? Parent => parent;
    public string Name => name;

    /// <summary>The path from the root, with slashes. The root's own path is empty.</summary>
    public string Path { get; } = parent is null ? "" : Join(parent.Path, name);
    public string Stem => IsFolder ? Name : System.IO.Path.GetFileNameWithoutExtension(Name);
    public abstract bool IsFolder { get; }
    public abstract long Length { get; }

    /// <exception cref="ObstacleException">The folder cannot be read.</exception>
    public IReadOnlyList<FileNode> Children => field ??= IsFolder ? Guarded(() => ListChildren().ToList()) : [];

    public static string Join(string folder, string name) => folder == "" ? name : $"{folder}/{name}";

    /// <exception cref="ObstacleException">The file cannot be read.</exception>
    public byte[] Read() => Guarded(ReadContent);

    /// <summary>For a glance at a file. If it cannot be read, that is reported once its submission is read.</summary>
    public string TextIfReadable() => OrElse(() => SourceText.Decode(Read()), "");

    public IReadOnlyList<FileNode> ChildrenIfReadable() => OrElse(() => Children, []);

    /// <summary>The parent and the folders above it, up to and including the given one.</summary>
    public IEnumerable<FileNode> FoldersUpTo(FileNode top)
    {
        for (var folder = parent; folder is not null && folder != top.Parent; folder = folder.Parent)
            yield return folder;
    }

    /// <summary>Everything under this folder, breadth first.</summary>
    public IEnumerable<FileNode> Descendants(Func<FileNode, IEnumerable<FileNode>> childrenOf)
    {
        var folders = new Queue<FileNode>([this]);
        while (folders.TryDequeue(out var folder))
        {
            foreach (var child in childrenOf(folder))
            {
                yield return child;
                if (child.IsFolder)
                    folders.Enqueue(child);
            }
        }
    }

    public FileNode? Find(string path)
    {
        var found = this;
        foreach (var step in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
            found = found?.ChildrenIfReadable().FirstOrDefault(child => child.Name == step);
        return found;
    }

    protected abstract byte[] ReadContent();

    protected abstract IEnumerable<FileNode> ListChildren();

    private static T OrElse<T>(Func<T> read, T fallback)
    {
        try
        {
            return read();
        }
        catch (ObstacleException)
        {
            return fallback;
        }
    }

    /// <summary>All reading goes through here, so that one bad file can only ever fail its own submission.</summary>
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not ObstacleException)
        {
            var kind = this is DiskNode ? ObstacleKind.CannotCopy : ObstacleKind.CannotUnpack;
            throw new ObstacleException(kind, Path, exception.Message);
        }
    }
}
