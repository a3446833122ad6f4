using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building;

/// <summary>
/// Which files of a folder to copy. Of a small one that is all. A program may also lie among thousands of downloads,
/// and then it is the sources, and whatever has a name that occurs in them.
/// </summary>
/// <param name="list">Gives what lies in a folder.</param>
internal sealed class FolderSearch(Func<Item, IReadOnlyList<Item>> list)
{
    private const int LongestPath = 500;

    private const int MostLevelsUp = 3;

    private const int FewItems = 500;
    private const int FewBytes = 20_000_000;
    private const int FewSources = 50;

    private static readonly string[] ToolFolders =
        ["obj", NodePackages.Folder, "site-packages", "__pycache__", "__MACOSX", "CMakeFiles"];

    private static readonly string[] FoldersOfAVirtualEnvironment =
        ["bin", "Scripts", "Lib", "lib", "lib64", "Include", "include", "share", "etc"];

    /// <summary>For all the programs in a folder. Any part of it may hold one, so all must be readable.</summary>
    public static IEnumerable<Item> In(Item folder)
    {
        var search = new FolderSearch(item => item.Items);
        var files = search.Under(folder).Where(item => !item.IsFolder);
        if (folder is ZipItem)
            return files;

        var sources = files.Where(file => SourceLanguage.Of(file.Name) is not null || ZipItem.IsAZip(file.Name));
        return search.AllIfFew(folder) ?? search.Named(folder, sources);
    }

    /// <summary>For one program in it. Other folders may be other people's, so of those only what it names.</summary>
    public static IEnumerable<Item> Around(Item file, Item folder)
    {
        var search = new FolderSearch(item => item.ItemsIfReadable());
        var ownFolder = IsItsOwn(folder, file) ? folder : file.Parent!;
        if (search.AllIfFew(ownFolder) is { } all)
            return ownFolder == folder ? all.Prepend(file).Distinct() : search.Named(folder, all.Prepend(file));

        // The parts of a C# or C program need not be named after what they hold.
        var language = SourceLanguage.Of(file.Name);
        var beside = search.OwnItemsIn(file.Parent!)
            .Where(other => !other.IsFolder && SourceLanguage.Of(other.Name) == language)
            .ToList();
        return search.Named(folder, beside.Count <= FewSources ? [file, .. beside] : [file]);
    }

    /// <summary>The folder of a file, and then those just above it that hold something that it may need.</summary>
    public static List<string> FoldersAround(string path)
    {
        var words = WordsInSource(DiskItem.At(path)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        List<string> folders = [Path.GetDirectoryName(Path.GetFullPath(path))!];
        while (folders.Count <= MostLevelsUp && Path.GetDirectoryName(folders[^1]) is { } above)
            folders.Add(above);

        return [folders[0], .. folders.Skip(1).Where(folder => DiskItem.At(folder).ItemsIfReadable().Any(MayBeNeeded))];

        bool MayBeNeeded(Item item) =>
            words.Contains(item.Stem) || SourceLanguage.IsAProject(item.Name) || item.Name == NodePackages.Folder;
    }

    /// <summary>The files of a package, which no name leaves out.</summary>
    public static IEnumerable<Item> AllUnder(Item folder) =>
        Below(folder, item => item.Items.Where(CanBeFollowed)).Where(item => !item.IsFolder);

    /// <summary>Whether a folder holds a project, or is the top of the package that a file names.</summary>
    private static bool IsItsOwn(Item folder, Item file) =>
        folder.ItemsIfReadable().Any(item => SourceLanguage.IsAProject(item.Name))
        || !file.FoldersUpTo(folder).SkipLast(1).Select(step => step.Name).Except(WordsInSource(file)).Any();

    private static IEnumerable<Item> Below(Item root, Func<Item, IEnumerable<Item>> itemsIn)
    {
        var folders = new Queue<Item>([root]);
        while (folders.TryDequeue(out var folder))
        {
            foreach (var item in itemsIn(folder))
            {
                yield return item;
                if (item.IsFolder)
                    folders.Enqueue(item);
            }
        }
    }

    /// <exception cref="ObstacleException">It is in a zip, and its path is not safe to write.</exception>
    private static bool CanBeFollowed(Item item)
    {
        // A link to a folder may lead in a circle.
        if (item is DiskItem onDisk)
            return !(onDisk.IsFolder && onDisk.IsALink);
        if (item.Name == ".." || (OperatingSystem.IsWindows() && item.Name.Contains(':')))
            throw new ObstacleException(BuildMessages.LeadsOutside(item.Path));
        if (item.Path.Length > LongestPath)
            throw new ObstacleException(BuildMessages.PathTooLong(LongestPath));

        return true;
    }

    /// <summary>PyCharm shows a .venv, and beginners put their program in it.</summary>
    private static bool IsHidden(Item item) => item.Name.StartsWith('.') && item.Name != ".venv";

    private static IEnumerable<string> WordsInSource(Item file)
    {
        var isSource = SourceLanguage.IsSourceOrHeader(file.Name) || SourceLanguage.IsAProject(file.Name);
        return isSource && file.Length <= FewBytes ? SourceFile.WordsIn(SourceText.Decode(file.Read())) : [];
    }

    /// <summary>A source may be named without its ending, as in an import.</summary>
    private static bool IsNamed(Item item, HashSet<string> words) =>
        SourceFile.WordsIn(SourceLanguage.IsSourceOrHeader(item.Name) ? item.Stem : item.Name).All(words.Contains);

    private IEnumerable<Item> Under(Item root) => Below(root, OwnItemsIn);

    /// <summary>Without what is hidden, or was made by a tool and not by a student.</summary>
    private IEnumerable<Item> OwnItemsIn(Item folder)
    {
        var items = list(folder);
        var own = items.Where(CanBeFollowed).Where(item => !IsHidden(item) && !ToolFolders.Contains(item.Name));

        // Beginners save their program there too, among the scripts of the packages.
        if (FoldersOfAVirtualEnvironment.Contains(folder.Name) && IsAVirtualEnvironment(folder.Parent))
            return own.Where(item => !item.IsFolder && WordsInSource(item).Contains("NEEN"));

        var hasABuild = items.Any(item => item.Name == "obj" || SourceLanguage.IsAProject(item.Name));
        return hasABuild ? own.Where(item => item.Name != "bin") : own;
    }

    private bool IsAVirtualEnvironment(Item? folder) =>
        folder is not null && (folder.Name is "venv" or ".venv" || list(folder).Any(item => item.Name == "pyvenv.cfg"));

    private List<Item>? AllIfFew(Item folder)
    {
        var items = Under(folder).Take(FewItems + 1).ToList();
        var files = items.FindAll(item => !item.IsFolder);
        return items.Count <= FewItems && files.Sum(file => file.Length) <= FewBytes ? files : null;
    }

    private List<Item> Named(Item folder, IEnumerable<Item> sources)
    {
        var taken = new List<Item>();
        var words = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var next = sources.Distinct().Take(OwnFiles.MostFiles + 1).ToList();
        while (next.Count > 0 && taken.Count <= OwnFiles.MostFiles)
        {
            taken.AddRange(next);
            words.UnionWith(next.SelectMany(WordsInSource));
            var entered = taken.SelectMany(file => file.FoldersUpTo(folder)).ToHashSet();
            var near = entered.SelectMany(OwnItemsIn).Except(entered);
            var wanted = near.Where(item => IsNamed(item, words) || SourceLanguage.IsAProject(item.Name));
            next = [.. wanted.SelectMany(FilesOf).Except(taken)];
        }

        return taken;
    }

    /// <summary>A common word may well be the name of a large folder that has nothing to do with the program.</summary>
    private IEnumerable<Item> FilesOf(Item item)
    {
        var files = item.IsFolder ? AllIfFew(item) ?? [] : [item];
        return files.Where(file => file.Length <= FewBytes);
    }
}
