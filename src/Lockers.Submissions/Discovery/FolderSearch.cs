using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>
/// Chooses the files of a folder to copy. Of a small folder we take everything that no tool made. A program may also
/// lie among thousands of downloads, and then we take the sources, and whatever has a name that occurs in them.
/// </summary>
/// <param name="childrenOf">Lists a folder.</param>
internal sealed class FolderSearch(Func<FileNode, IReadOnlyList<FileNode>> childrenOf)
{
    private const int FewNodes = 500;
    private const int FewBytes = 20_000_000;
    private const int FewSources = 50;

    /// <summary>The files for all programs in a folder. Any part of it may hold one, so all must be readable.</summary>
    public static IEnumerable<FileNode> In(FileNode folder)
    {
        var search = new FolderSearch(node => node.Children);
        var files = search.Under(folder).Where(node => !node.IsFolder);
        if (folder is ListedNode)
            return files;

        var sources = files.Where(file => FileKinds.IsSourceOrProject(file.Name) || Zip.IsAZip(file.Name));
        return search.AllIfFew(folder) ?? search.WithWhatTheyName(sources, folder);
    }

    /// <summary>
    /// The files for one program. Other folders may be other people's, so we take only those it names.
    /// </summary>
    public static IEnumerable<FileNode> Around(FileNode file, FileNode folder)
    {
        var search = new FolderSearch(node => node.ChildrenIfReadable());
        var ownFolder = IsTheProgramsOwn(folder, file) ? folder : file.Parent!;
        if (search.AllIfFew(ownFolder) is { } all)
        {
            var own = all.Prepend(file).Distinct();
            return ownFolder == folder ? own : search.WithWhatTheyName(own, folder);
        }

        // The files of a C# or C program need not be named after what they hold.
        var language = FileKinds.LanguageOf(file.Name);
        var beside = search.OwnChildrenOf(file.Parent!)
            .Where(other => !other.IsFolder && FileKinds.LanguageOf(other.Name) == language)
            .ToList();
        return search.WithWhatTheyName(beside.Count <= FewSources ? [file, .. beside] : [file], folder);
    }

    /// <summary>All files of an installed package, whatever their names.</summary>
    public static IEnumerable<FileNode> AllUnder(FileNode folder) =>
        folder.Descendants(node => node.Children.Where(CanBeFollowed)).Where(node => !node.IsFolder);

    public static IEnumerable<string> WordsInSource(FileNode file)
    {
        var isSource = FileKinds.IsSourceOrHeader(file.Name) || ProjectFiles.IsOne(file.Name);
        return isSource && file.Length <= FewBytes ? SourceFile.WordsIn(file.TextIfReadable()) : [];
    }

    /// <summary>Whether a folder holds a project, or is the top of the package that a file names.</summary>
    private static bool IsTheProgramsOwn(FileNode folder, FileNode file) =>
        folder.ChildrenIfReadable().Any(child => ProjectFiles.IsOne(child.Name))
        || !file.FoldersUpTo(folder).SkipLast(1).Select(step => step.Name).Except(WordsInSource(file)).Any();

    /// <exception cref="ObstacleException">The node is in a zip, and its path is not safe to write.</exception>
    private static bool CanBeFollowed(FileNode node)
    {
        // A link to a folder may lead in a circle.
        if (node is DiskNode onDisk)
            return !(onDisk.IsFolder && onDisk.IsALink);

        if (node.Name == ".." || (OperatingSystem.IsWindows() && node.Name.Contains(':')))
            throw new ObstacleException(ObstacleKind.PathLeadsOutside, node.Path);
        if (node.Path.Length > SubmissionLimits.PathLength)
            throw new ObstacleException(ObstacleKind.PathTooLong);
        return true;
    }

    /// <summary>A source may be named without its extension, as in an import.</summary>
    private static bool IsNamedIn(HashSet<string> words, FileNode node) =>
        SourceFile.WordsIn(FileKinds.IsSourceOrHeader(node.Name) ? node.Stem : node.Name).All(words.Contains);

    private IEnumerable<FileNode> Under(FileNode folder) => folder.Descendants(OwnChildrenOf);

    private IEnumerable<FileNode> OwnChildrenOf(FileNode folder) =>
        ToolOutput.WithoutIt(folder, [.. childrenOf(folder).Where(CanBeFollowed)]);

    private List<FileNode>? AllIfFew(FileNode folder)
    {
        var nodes = Under(folder).Take(FewNodes + 1).ToList();
        var files = nodes.FindAll(node => !node.IsFolder);
        return nodes.Count <= FewNodes && files.Sum(file => file.Length) <= FewBytes ? files : null;
    }

    private List<FileNode> WithWhatTheyName(IEnumerable<FileNode> sources, FileNode top)
    {
        var taken = new List<FileNode>();
        var words = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var next = sources.Distinct().Take(SubmissionLimits.Files + 1).ToList();
        while (next.Count > 0 && taken.Count <= SubmissionLimits.Files)
        {
            taken.AddRange(next);
            words.UnionWith(next.SelectMany(WordsInSource));

            var entered = taken.SelectMany(file => file.FoldersUpTo(top)).ToHashSet();
            var near = entered.SelectMany(OwnChildrenOf).Except(entered);
            var wanted = near.Where(node => IsNamedIn(words, node) || ProjectFiles.IsOne(node.Name));
            next = [.. wanted.SelectMany(FilesOf).Except(taken)];
        }

        return taken;
    }

    /// <summary>A common word may well be the name of a large folder that has nothing to do with the program.</summary>
    private IEnumerable<FileNode> FilesOf(FileNode node)
    {
        var files = node.IsFolder ? AllIfFew(node) ?? [] : [node];
        return files.Where(file => file.Length <= FewBytes);
    }
}
