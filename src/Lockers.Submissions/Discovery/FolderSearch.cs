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
    private const int MostNodesInSmallFolder = 500;
    private const int MostBytesInSmallFolder = 20_000_000;
    private const int MostSiblingSources = 50;

    /// <summary>
    /// Chooses the files for all programs in a folder. An unreadable subfolder is an error, because it may hold a
    /// program.
    /// </summary>
    public static IEnumerable<FileNode> In(FileNode folder)
    {
        var search = new FolderSearch(node => node.Children);
        var files = search.Under(folder).Where(node => !node.IsFolder);
        if (folder is ListedNode)
            return files;

        var sources = files.Where(file => FileKinds.IsSourceOrProject(file.Name) || Zip.IsAZip(file.Name));
        return search.AllFilesIfSmall(folder) ?? search.WithMentionedFiles(sources, folder);
    }

    /// <summary>
    /// Chooses the files for one program. Other folders are taken only if its sources mention them, because they may
    /// belong to other people.
    /// </summary>
    public static IEnumerable<FileNode> Around(FileNode file, FileNode folder)
    {
        var search = new FolderSearch(node => node.ChildrenIfReadable());
        var ownFolder = IsProgramRoot(folder, file) ? folder : file.Parent!;
        if (search.AllFilesIfSmall(ownFolder) is { } all)
        {
            var own = all.Prepend(file).Distinct();
            return ownFolder == folder ? own : search.WithMentionedFiles(own, folder);
        }

        // The files of a C# or C program need not be named after what they hold.
        var language = FileKinds.LanguageOf(file.Name);
        var beside = search.ChildrenWithoutToolOutput(file.Parent!)
            .Where(other => !other.IsFolder && FileKinds.LanguageOf(other.Name) == language)
            .ToList();
        return search.WithMentionedFiles(beside.Count <= MostSiblingSources ? [file, .. beside] : [file], folder);
    }

    /// <summary>All files of an installed package, whatever their names.</summary>
    public static IEnumerable<FileNode> AllUnder(FileNode folder) =>
        folder.Descendants(node => node.Children.Where(CanBeFollowed)).Where(node => !node.IsFolder);

    public static IEnumerable<string> WordsInSource(FileNode file)
    {
        var isSource = FileKinds.IsSourceOrHeader(file.Name) || ProjectFiles.IsOne(file.Name);
        return isSource && file.Length <= MostBytesInSmallFolder ? SourceFile.WordsIn(file.TextIfReadable()) : [];
    }

    /// <summary>
    /// A folder belongs to the program if it holds a project file, or if the source mentions every subfolder between
    /// the two, as a package declaration does.
    /// </summary>
    private static bool IsProgramRoot(FileNode folder, FileNode file) =>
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

    private IEnumerable<FileNode> Under(FileNode folder) => folder.Descendants(ChildrenWithoutToolOutput);

    private IEnumerable<FileNode> ChildrenWithoutToolOutput(FileNode folder) =>
        ToolOutput.WithoutIt(folder, [.. childrenOf(folder).Where(CanBeFollowed)]);

    private List<FileNode>? AllFilesIfSmall(FileNode folder)
    {
        var nodes = Under(folder).Take(MostNodesInSmallFolder + 1).ToList();
        var files = nodes.FindAll(node => !node.IsFolder);
        return nodes.Count <= MostNodesInSmallFolder && files.Sum(file => file.Length) <= MostBytesInSmallFolder
            ? files
            : null;
    }

    private List<FileNode> WithMentionedFiles(IEnumerable<FileNode> sources, FileNode top)
    {
        var taken = new List<FileNode>();
        var words = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var next = sources.Distinct().Take(SubmissionLimits.Files + 1).ToList();
        while (next.Count > 0 && taken.Count <= SubmissionLimits.Files)
        {
            taken.AddRange(next);
            words.UnionWith(next.SelectMany(WordsInSource));

            var visitedFolders = taken.SelectMany(file => file.FoldersUpTo(top)).ToHashSet();
            var near = visitedFolders.SelectMany(ChildrenWithoutToolOutput).Except(visitedFolders);
            var wanted = near.Where(node => IsNamedIn(words, node) || ProjectFiles.IsOne(node.Name));
            next = [.. wanted.SelectMany(FilesOf).Except(taken)];
        }

        return taken;
    }

    /// <summary>
    /// A large folder is skipped even if a source mentions its name, because a common word may match an unrelated
    /// folder by chance.
    /// </summary>
    private IEnumerable<FileNode> FilesOf(FileNode node)
    {
        var files = node.IsFolder ? AllFilesIfSmall(node) ?? [] : [node];
        return files.Where(file => file.Length <= MostBytesInSmallFolder);
    }
}
