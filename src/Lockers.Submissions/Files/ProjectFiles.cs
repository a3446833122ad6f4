using System.Text.RegularExpressions;

namespace Lockers.Submissions.Files;

/// <summary>Reads the project files of Visual Studio, the .NET SDK, Code::Blocks, Dev-C++, CMake and Make.</summary>
internal static partial class ProjectFiles
{
    public static readonly string[] Extensions = [".csproj", ".vcxproj", ".cbp", ".dev", ".sln", ".slnx"];
    private static readonly string[] Names = ["CMakeLists.txt", "Makefile", "makefile"];

    [GeneratedRegex(
        """
        \nFileName=(?<path>.+)
        | <((Cl)?Compile\s+Include|Unit\s+filename)="(?<path>[^"]+)"(?!>\s*<ExcludedFromBuild[^>]*>true)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex SourceInASetting { get; }

    /// <summary>As in CMake and Make, where an object file stands for its source.</summary>
    [GeneratedRegex("""#.*|"(?<path>[^"\n]+\.(c|cc|cpp|cxx))"|(?<path>[^\s"()=:;]+\.(c|cc|cpp|cxx|o))(?![\w.])""")]
    private static partial Regex SourceInACommand { get; }

    [GeneratedRegex(@"aux_source_directory|\bforeach\b|\$[({](addsuffix|shell) ")]
    private static partial Regex ComputedList { get; }

    [GeneratedRegex("""<Compile\s+Remove="(?<path>[^"]+)""")]
    private static partial Regex RemovedSource { get; }

    [GeneratedRegex("""<ProjectReference\s+Include="(?<path>[^"]+)""")]
    private static partial Regex Reference { get; }

    [GeneratedRegex(@"<!--[\s\S]*?-->")]
    private static partial Regex XmlComment { get; }

    public static bool IsOne(string path) =>
        Extensions.Contains(Paths.Extension(path)) || Names.Contains(Path.GetFileName(path));

    /// <summary>Whether it is a C# project in the style of the .NET SDK, and not one for .NET Framework.</summary>
    public static bool IsForTheSdk(SourceFile project) =>
        project.Extension == ".csproj" && project.Words.Contains("Sdk");

    /// <summary>The value of an MSBuild property, or null if the project does not set it.</summary>
    public static string? Property(SourceFile project, string name) =>
        WithoutComments(project.Text).Split($"<{name}>") is [_, var rest, ..] ? rest.Split('<')[0].Trim() : null;

    /// <summary>The paths of the projects that a project refers to, relative to its folder.</summary>
    public static IEnumerable<string> ReferencesIn(string text) => PathsIn(WithoutComments(text), Reference);

    /// <summary>The sources of one project. There are none if it lists nothing, or computes its list.</summary>
    public static List<SourceFile> SourcesOf(SourceFile project, IReadOnlyList<SourceFile> sources)
    {
        var hasCommands = project.Extension is "" or ".txt";
        if (hasCommands && ComputedList.IsMatch(project.Text))
            return [];

        var text = WithoutComments(project.Text);
        var paths = PathsIn(text, hasCommands ? SourceInACommand : SourceInASetting).ToList();
        if (project.Extension == ".csproj")
            return SourcesOfCSharpProject(project, paths, [.. PathsIn(text, RemovedSource)], sources);

        // The *.o of a rule that cleans up says nothing about the sources.
        if (paths.Exists(path => path.Contains('*') && Paths.Extension(path) != ".o"))
            return [];
        return [.. paths.SelectMany(path => Find(path, project, sources)).Distinct()];
    }

    /// <summary>The files that a path in a project means. If it holds a variable, only the file name is used.</summary>
    public static List<SourceFile> Find(string path, SourceFile project, IReadOnlyList<SourceFile> files)
    {
        var isAnObjectFile = Paths.Extension(path) == ".o";
        var named = files.Where(file => isAnObjectFile
            ? AreAlike(file.Stem, Path.GetFileNameWithoutExtension(path))
            : AreAlike(file.FileName, Path.GetFileName(path)));

        var resolved = Resolve(project, path);
        var folder = resolved[..(resolved.LastIndexOf('/') + 1)];
        var exact = named.Where(file => AreAlike(file.Folder, folder)).ToList();
        var hasAVariable = path.Contains('$') || project.Extension != ".csproj";
        return exact.Count > 0 || !hasAVariable ? exact : [.. named.Where(file => file.IsUnder(project.Folder))];
    }

    /// <summary>An SDK project takes every source under its folder, unless it says otherwise.</summary>
    private static List<SourceFile> SourcesOfCSharpProject(
        SourceFile project, List<string> included, List<string> removed, IReadOnlyList<SourceFile> sources)
    {
        var takesItsFolder = IsForTheSdk(project) && Property(project, "EnableDefaultCompileItems") != "false";
        var byDefault = takesItsFolder ? Matching("**") : [];
        return [.. byDefault.Except(removed.SelectMany(Matching)).Union(included.SelectMany(Matching))];

        IEnumerable<SourceFile> Matching(string path)
        {
            var cSharp = sources.Where(file => file.Extension == ".cs").ToList();
            if (!path.Contains('*'))
                return Find(path, project, cSharp);

            var pattern = Regex.Escape(Resolve(project, path))
                .Replace(@"\*\*/", "(.*/)?").Replace(@"\*\*", ".*").Replace(@"\*", "[^/]*");
            return cSharp.Where(file => Regex.IsMatch(file.Path, $"^{pattern}$", RegexOptions.IgnoreCase));
        }
    }

    /// <summary>Turns a path in a project into a path from the top of the submission.</summary>
    private static string Resolve(SourceFile project, string path)
    {
        var steps = new List<string>();
        foreach (var step in (project.Folder + path).Split('/').Where(step => step is not ("" or ".")))
        {
            if (step == ".." && steps is [.., not ".."])
                steps.RemoveAt(steps.Count - 1);
            else
                steps.Add(step);
        }

        return string.Join('/', steps);
    }

    private static IEnumerable<string> PathsIn(string text, Regex pattern) => pattern.Matches(text)
        .SelectMany(match => match.Groups["path"].Value.Split(';'))
        .Select(path => Uri.UnescapeDataString(path).Trim().Replace('\\', '/'))
        .Where(path => path != "");

    private static string WithoutComments(string text) => XmlComment.Replace(text, "");

    // The project was probably made on Windows, which ignores case.
    private static bool AreAlike(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);
}
