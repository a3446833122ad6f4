using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>A file or a folder of a submission.</summary>
/// <param name="Node">Where it is.</param>
/// <param name="Name">What its author called it. It is empty for a folder whose content is the submission.</param>
internal sealed record Part(FileNode Node, string Name);

/// <summary>Reads someone's files from folders and zips, within the limits for one submission.</summary>
internal sealed class SubmissionReader
{
    private readonly List<SourceFile> files = [];
    private long bytesRead;
    private int zipsOpened;

    /// <summary>Reads files and folders, and opens the zips in them.</summary>
    /// <exception cref="ObstacleException">They cannot be read, or are past a limit.</exception>
    public static List<SourceFile> Read(params IEnumerable<Part> parts)
    {
        var reader = new SubmissionReader();
        foreach (var (node, name) in parts)
            reader.Add(node, name, path: name, zipDepth: 0);
        return reader.files;
    }

    /// <summary>Reads one file, which comes first, and the files around it in a folder.</summary>
    public static List<SourceFile> ReadAround(string path, string folder)
    {
        var top = DiskNode.At(folder);
        var steps = Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
        var file = top.Find(steps) ?? throw new FileNotFoundException(null, path);
        return new SubmissionReader().Read(FolderSearch.Around(file, top), top, name: "", path: "");
    }

    /// <summary>
    /// A node_modules may hold many thousands of files, so only the packages that a script names are read.
    /// </summary>
    private static IEnumerable<FileNode> PackagesLoadedBy(SourceFile script, FileNode node, FileNode top)
    {
        if (FileKinds.LanguageOf(script.Name) is not JavaScript)
            return [];

        var named = JavaScript.PackagesNamedIn(script);
        var packages = node.FoldersUpTo(top).SelectMany(folder => folder.Find(ToolOutput.NodePackages)?.Children ?? []);
        return packages.Where(package => named.Contains(package.Name)).SelectMany(FolderSearch.AllUnder);
    }

    private void Add(FileNode node, string name, string path, int zipDepth)
    {
        foreach (var file in Read(node.IsFolder ? FolderSearch.In(node) : [node], node, name, path))
        {
            if (Zip.IsAZip(file.Name))
                Unpack(file, zipDepth + 1);
            else
                files.Add(file);
        }
    }

    private void Unpack(SourceFile zip, int zipDepth)
    {
        if (zipDepth > SubmissionLimits.NestedZips)
            throw new ObstacleException(ObstacleKind.ZipsTooDeep);

        // The name of a zip is often that of a student, and tools trip over its accents and signs.
        zipsOpened++;
        var root = Zip.Open(new MemoryStream(zip.Content), zip.Name);
        Add(root, zip.Name, path: $"{zip.Folder}unpacked-{zipsOpened}", zipDepth);
    }

    /// <summary>
    /// Reads the chosen files under a node. Their names and paths start with those given for that node.
    /// </summary>
    private List<SourceFile> Read(IEnumerable<FileNode> chosen, FileNode top, string name, string path)
    {
        var read = new List<SourceFile>();
        var seen = new HashSet<FileNode>();
        var waiting = new Queue<FileNode>(chosen.Take(SubmissionLimits.Files + 1));
        while (waiting.TryDequeue(out var node))
        {
            if (!seen.Add(node))
                continue;

            CheckBeforeReading(node, filesRead: files.Count + read.Count);
            var below = node.Path[top.Path.Length..].TrimStart('/');
            var file = below == ""
                ? new SourceFile(name, path, node.Read())
                : new SourceFile(FileNode.Join(name, below), FileNode.Join(path, below), node.Read());
            read.Add(file);

            foreach (var packaged in PackagesLoadedBy(file, node, top))
                waiting.Enqueue(packaged);
        }

        return read;
    }

    private void CheckBeforeReading(FileNode node, int filesRead)
    {
        if (node is DiskNode onDisk && (FileKinds.IsCode(node.Name) || Zip.IsAZip(node.Name)))
            onDisk.CheckThatItExists();

        // A zip can claim any length, even one that is negative or overflows the sum.
        bytesRead += node.Length;
        var hasTooManyBytes = node.Length < 0 || bytesRead is < 0 or > SubmissionLimits.Megabytes * 1_000_000;
        if (filesRead >= SubmissionLimits.Files || hasTooManyBytes)
            throw new ObstacleException(ObstacleKind.TooLarge);
    }
}
