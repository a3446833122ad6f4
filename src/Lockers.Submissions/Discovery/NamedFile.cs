using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>Finds the program of one file that someone named. Its other files may lie in the folders above.</summary>
internal static class NamedFile
{
    private const int MostLevelsUp = 3;

    /// <exception cref="ObstacleException">There is no program, or it is not clear that any is for Lockers.</exception>
    public static Found FindProgram(string path, BuildContext context)
    {
        var folders = FoldersToTry(path);
        foreach (var folder in folders[..^1])
        {
            var found = Search(folder).For(context.Copy.Files[0]);
            if (found is not null && !found.Versions.All(MayNeedMoreFiles))
                return found;
        }

        var widest = Search(folders[^1]);
        return widest.For(context.Copy.Files[0]) ?? throw widest.WhyNoProgram();

        ProgramSearch Search(string folder)
        {
            context.Copy.Fill(SubmissionReader.ReadAround(path, folder));
            return new ProgramSearch(context, FileKinds.Languages);
        }
    }

    /// <summary>A script is checked alone, so no other file can fix its syntax.</summary>
    private static bool MayNeedMoreFiles(Candidate version) =>
        version.MayMissAFile && (version.IsBuilt || !version.Language.IsInterpreted);

    /// <summary>
    /// The file's own folder or that of its project, and then those above that hold what it may need.
    /// </summary>
    private static List<string> FoldersToTry(string path)
    {
        List<string> upwards = [Path.GetDirectoryName(Path.GetFullPath(path))!];
        while (upwards.Count <= MostLevelsUp && Path.GetDirectoryName(upwards[^1]) is { } above)
            upwards.Add(above);

        var needed = FoldersOfItsProject(path, upwards);
        var first = upwards.FindIndex(folder => needed.TrueForAll(each => Paths.IsUnder(each, folder)));
        var start = first < 0 ? upwards.Count - 1 : first;

        var words = FolderSearch.WordsInSource(DiskNode.At(path)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [upwards[start], .. upwards.Skip(start + 1).Where(folder => ChildrenOf(folder).Any(MayBeNeeded))];

        bool MayBeNeeded(FileNode node) =>
            words.Contains(node.Stem) || ProjectFiles.IsOne(node.Name) || node.Name == ToolOutput.NodePackages;
    }

    /// <summary>
    /// The folders of the nearest projects that may list a file, and of the projects that those refer to.
    /// </summary>
    private static List<string> FoldersOfItsProject(string path, List<string> upwards)
    {
        List<string> projects = ProjectFiles.IsOne(path)
            ? [Path.GetFullPath(path)]
            : upwards.Select(ProjectsIn).FirstOrDefault(some => some.Count > 0, []);
        for (var i = 0; i < projects.Count; i++)
        {
            var folder = Path.GetDirectoryName(projects[i])!;
            var references = ProjectFiles.ReferencesIn(DiskNode.At(projects[i]).TextIfReadable())
                .Select(reference => Path.GetFullPath(Path.Join(folder, reference.Replace('\0', '_'))));
            projects.AddRange(references.Where(File.Exists).Except(projects).ToList());
        }

        return projects.ConvertAll(project => Path.GetDirectoryName(project)!);

        List<string> ProjectsIn(string folder) =>
            [.. ChildrenOf(folder).Where(node => MayList(node, path)).Select(node => Path.Join(folder, node.Name))];
    }

    private static bool MayList(FileNode project, string source) => Paths.Extension(source) == ".cs"
        ? Paths.Extension(project.Name) == ".csproj"
        : ProjectFiles.IsOne(project.Name) && project.TextIfReadable().Contains(Path.GetFileName(source));

    private static IReadOnlyList<FileNode> ChildrenOf(string folder) => DiskNode.At(folder).ChildrenIfReadable();
}
