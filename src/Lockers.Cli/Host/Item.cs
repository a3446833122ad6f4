namespace Lockers.Cli.Host;

/// <summary>A file or a folder, on disk or in a zip.</summary>
internal abstract class Item(Item? parent, string name)
{
    /// <summary>Null for the one that was opened.</summary>
    public Item? Parent => parent;

    public string Name => name;

    /// <summary>From the one that was opened, with slashes. For that one it is empty.</summary>
    public string Path { get; } = parent is null ? "" : Join(parent.Path, name);

    public string Stem => IsFolder ? Name : System.IO.Path.GetFileNameWithoutExtension(Name);

    public abstract bool IsFolder { get; }

    public abstract long Length { get; }

    /// <summary>What lies directly in it.</summary>
    /// <exception cref="UnauthorizedAccessException">The folder may not be read.</exception>
    public IReadOnlyList<Item> Items => field ??= IsFolder ? [.. List()] : [];

    public static string Join(string folder, string name) => folder == "" ? name : $"{folder}/{name}";

    /// <exception cref="InvalidDataException">It is in a zip, and damaged.</exception>
    public abstract byte[] Read();

    public IReadOnlyList<Item> ItemsIfReadable()
    {
        try
        {
            return Items;
        }
        catch (Exception exception) when (exception is UnauthorizedAccessException or IOException)
        {
            return [];
        }
    }

    /// <summary>The folder that holds it, and those above that up to one of them.</summary>
    public IEnumerable<Item> FoldersUpTo(Item top)
    {
        for (var folder = parent; folder is not null && folder != top.Parent; folder = folder.Parent)
            yield return folder;
    }

    public Item? Find(string path)
    {
        var found = this;
        foreach (var step in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
            found = found?.ItemsIfReadable().FirstOrDefault(item => item.Name == step);

        return found;
    }

    protected abstract IEnumerable<Item> List();
}
