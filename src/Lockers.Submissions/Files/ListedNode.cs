namespace Lockers.Submissions.Files;

/// <summary>One entry in a flat list of files, such as a zip has. A path that ends in a slash is a folder.</summary>
internal sealed record ListedFile(string Path, long Length, Func<byte[]> Read);

/// <summary>A file or a folder in the tree that a flat list of paths describes.</summary>
internal sealed class ListedNode : FileNode
{
    // PowerShell has written zips with backslashes.
    private static readonly char[] Slashes = ['/', '\\'];

    private readonly ListedFile? file;
    private readonly List<Descendant> descendants;

    private ListedNode(FileNode? parent, string name, ListedFile? file, List<Descendant> descendants)
        : base(parent, name)
    {
        this.file = file;
        this.descendants = descendants;
    }

    public override bool IsFolder => file is null;
    public override long Length => file?.Length ?? 0;

    /// <summary>The file's path exactly as the list has it.</summary>
    public string ListedPath => file!.Path;

    public static ListedNode RootOf(IEnumerable<ListedFile> files) =>
        new(parent: null, name: "", file: null, [.. files.Select(file => new Descendant(file, StepsOf(file.Path)))]);

    protected override byte[] ReadContent() => file!.Read();

    /// <summary>A list need not name its folders, so they are found in the paths of its files.</summary>
    protected override IEnumerable<FileNode> ListChildren()
    {
        foreach (var group in descendants.Where(each => each.Steps.Count > 0).GroupBy(each => each.Steps[0]))
        {
            foreach (var child in group.Where(each => each.IsAChildFile))
                yield return new ListedNode(this, group.Key, child.File, descendants: []);

            var deeper = group.Where(each => !each.IsAChildFile).Select(each => each with { Steps = each.Steps[1..] });
            if (deeper.Any())
                yield return new ListedNode(this, group.Key, file: null, [.. deeper]);
        }
    }

    /// <summary>No system allows a NUL in a name, so it is replaced.</summary>
    private static string[] StepsOf(string path) =>
        [.. path.Replace('\0', '_').Split(Slashes).Where(step => step is not ("" or "."))];

    /// <summary>An entry under a folder, with the steps of its path from that folder.</summary>
    private sealed record Descendant(ListedFile File, ArraySegment<string> Steps)
    {
        public bool IsAChildFile => Steps.Count == 1 && !Slashes.Contains(File.Path[^1]);
    }
}
