using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Building;

/// <summary>What the project files in a copy say that its sources are.</summary>
internal sealed partial class Projects
{
    private readonly Dictionary<SourceFile, List<SourceFile>> lists;

    public Projects(List<SourceFile> files)
    {
        var sources = files.FindAll(file => file.Language is not null);
        lists = files.Where(file => SourceLanguage.IsAProject(file.Name))
            .ToDictionary(project => project, project => ListedIn(project, sources));
    }

    /// <summary>As Visual Studio, Code::Blocks and Dev-C++ write them.</summary>
    [GeneratedRegex(
        """
        <!--[\s\S]*?--> | \nFileName=(?<path>.+)
        | <((Cl)?Compile\s+Include|Unit\s+filename)="(?<path>[^"]+)"(?!>\s*<ExcludedFromBuild[^>]*>true)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PathInASetting { get; }

    /// <summary>As in CMake and Make, where an object file stands for its source.</summary>
    [GeneratedRegex("""#.*|"(?<path>[^"\n]+\.(c|cc|cpp|cxx))"|(?<path>[^\s"()=:;]+\.(c|cc|cpp|cxx|o))(?![\w.])""")]
    private static partial Regex PathInACommand { get; }

    [GeneratedRegex(@"aux_source_directory|\bforeach\b|\$[({](addsuffix|shell) ")]
    private static partial Regex ComputedList { get; }

    /// <summary>The sources of one project. There are none if it takes whatever is in a folder.</summary>
    public IReadOnlyList<SourceFile> SourcesOf(SourceFile project) => lists.GetValueOrDefault(project, []);

    /// <summary>Those that are in one project with a file.</summary>
    public IEnumerable<SourceFile> ListedWith(SourceFile file) =>
        lists.Values.Where(list => list.Contains(file)).SelectMany(list => list).Distinct();

    public bool Lists(SourceFile file) => lists.Values.Any(list => list.Contains(file));

    public bool Mention(string word) => lists.Keys.Any(project => project.Text.Contains(word));

    /// <summary>Whether a file lies in a project of its language, and is not listed.</summary>
    public bool LeavesOut(SourceFile file) => !Lists(file) && lists.Any(project =>
        file.IsUnder(project.Key.Folder) && project.Value.Exists(source => source.Language == file.Language));

    private static List<SourceFile> ListedIn(SourceFile project, List<SourceFile> sources)
    {
        // The SDK reads its own projects.
        var hasCommands = project.Ending is "" or ".txt";
        if (Toolchains.CSharp.IsAnSdkProject(project) || (hasCommands && ComputedList.IsMatch(project.Text)))
            return [];

        var pattern = hasCommands ? PathInACommand : PathInASetting;
        var paths = pattern.Matches(project.Text)
            .Select(match => match.Groups["path"].Value.Trim().Replace('\\', '/'))
            .Where(path => path != "")
            .ToList();

        // The *.o of a rule that cleans up says nothing about the sources.
        if (paths.Exists(path => path.Contains('*') && Files.Ending(path) != ".o"))
            return [];

        return [.. paths.SelectMany(path => Find(path, project, sources)).Distinct()];
    }

    /// <summary>A path may hold a variable, and then only the name of its file is known.</summary>
    private static IEnumerable<SourceFile> Find(string path, SourceFile project, List<SourceFile> sources)
    {
        var isAnObject = Files.Ending(path) == ".o";
        var named = sources.FindAll(source => isAnObject
            ? AreAlike(source.Stem, Path.GetFileNameWithoutExtension(path))
            : AreAlike(Path.GetFileName(source.Name), Path.GetFileName(path)));
        var folder = Path.GetDirectoryName(Path.GetFullPath(Path.Join(project.Folder, path.Replace("\0", ""))))!;
        var exact = named.FindAll(source => AreAlike(source.Folder, folder));
        return exact.Count > 0 ? exact : named.Where(source => source.IsUnder(project.Folder));
    }

    // The project was probably made on Windows.
    private static bool AreAlike(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);
}
