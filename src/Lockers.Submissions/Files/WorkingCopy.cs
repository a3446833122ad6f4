namespace Lockers.Submissions.Files;

/// <summary>
/// Someone's files in a temporary folder, so that building and running leave nothing beside the originals.
/// </summary>
internal sealed class WorkingCopy : IDisposable
{
    // Files get this time of last write, so that any later write shows.
    private static readonly DateTime Untouched = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly TemporaryFolder temporary = new();
    private readonly Dictionary<SourceFile, byte[]> contents = [];
    private int buildFolders;

    /// <summary>The folder above <see cref="Root"/>, in which a program may write too.</summary>
    public string Outer => Path.Join(temporary.Path, "work");

    /// <summary>The folder that holds the files.</summary>
    public string Root => Path.Join(Outer, "files");

    /// <summary>The student's own files, without the packages that came with them.</summary>
    public IReadOnlyList<SourceFile> Files { get; private set; } = [];

    /// <summary>Puts these files in the copy, in place of any earlier ones.</summary>
    /// <exception cref="ObstacleException">Two files have the same name.</exception>
    public void Fill(IReadOnlyList<SourceFile> files)
    {
        contents.Clear();
        Reset();
        foreach (var file in files)
        {
            if (Path.Exists(PathOf(file)))
                throw new ObstacleException(ObstacleKind.SameNameTwice, file.Name);
            Overwrite(file, file.Content);
        }

        Files = [.. files.Where(file => !file.Path.Split('/').Contains(ToolOutput.NodePackages))];
    }

    public string PathOf(SourceFile file) => Path.GetFullPath(Path.Join(Root, file.Path));

    /// <summary>The full paths of a file's folder and of the folders above it, up to the root.</summary>
    public IEnumerable<string> FoldersAbove(SourceFile file)
    {
        var folder = Path.GetDirectoryName(PathOf(file))!;
        for (; folder.Length >= Root.Length; folder = Path.GetDirectoryName(folder)!)
            yield return folder;
    }

    public byte[] ContentOf(SourceFile file) => contents[file];

    /// <summary>Changes a file in the copy for good, so that a reset keeps the change.</summary>
    public void Overwrite(SourceFile file, byte[] content)
    {
        var path = PathOf(file);
        contents[file] = content;
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
        File.SetLastWriteTimeUtc(path, Untouched);
    }

    /// <summary>Undoes what a build or a run did to the files.</summary>
    public void Reset()
    {
        var untouched = contents.Keys.Select(PathOf).Where(IsUntouched).ToHashSet();
        DeleteAllBut(untouched, Directory.CreateDirectory(Outer));
        foreach (var file in contents.Keys.Where(file => !untouched.Contains(PathOf(file))).ToList())
            Overwrite(file, contents[file]);
    }

    /// <summary>A folder for the output of a build, outside the files themselves.</summary>
    public string NewBuildFolder()
    {
        buildFolders++;
        return Directory.CreateDirectory(Path.Join(temporary.Path, $"build{buildFolders}")).FullName;
    }

    /// <summary>Replaces the paths of the copy in a tool's output by the names that the author knows.</summary>
    public string WithOriginalNames(string text)
    {
        if (!text.Contains(temporary.Path))
            return text;

        foreach (var file in Files.OrderByDescending(file => file.Path.Length))
            text = text.Replace(PathOf(file), file.Name);

        var slash = Path.DirectorySeparatorChar;
        return text.Replace(Root + slash, "").Replace(Root, ".").Replace(temporary.Path + slash, "");
    }

    public void Dispose() => temporary.Dispose();

    private static bool IsUntouched(string path) =>
        new FileInfo(path) is { Exists: true } file && file.LastWriteTimeUtc == Untouched;

    private static void DeleteAllBut(HashSet<string> kept, DirectoryInfo folder)
    {
        foreach (var entry in folder.GetFileSystemInfos())
        {
            if (entry is DirectoryInfo { LinkTarget: null } inner)
            {
                DeleteAllBut(kept, inner);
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
