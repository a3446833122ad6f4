namespace Lockers.Cli.Building;

/// <summary>The languages whose source we can build. Another language is one more row.</summary>
internal static class SourceLanguages
{
    private const string AnyWord = @"(?<name>\w+)";
    private const string TypeName = @"\b(class|interface|enum|struct|record)\s+((class|struct)\s+)?(?<name>\w+)";
    private const string MainOfC = @"\bmain\s*\(";
    private const string LocalInclude = """#\s*include\s*"([^"]*[/\\])?(?<name>[^"/\\]+)\.\w+["]""";

    public static IReadOnlyList<SourceLanguage> All { get; } =
    [
        new()
        {
            Id = "python",
            Name = "Python",
            Endings = [".py", ".pyw"],
            Uses = @"(^|[;:])[ \t]*(from|import)\b([ \t.,(*]+(?<name>\w+))+",
            Tools = OperatingSystem.IsWindows() ? ["py", "python", "python3"] : ["python3", "python"],
            Product = "Python 3",
            Build = build => ["-m", "py_compile", .. build.Sources],
            Start = build => [build.Tool, build.Main],
        },
        new()
        {
            Id = "java",
            Name = "Java",
            Endings = [".java"],
            Main = @"\bvoid\s+main\s*\(",
            Uses = AnyWord,
            Declares = TypeName,
            Tools = ["javac"],
            Product = "JDK",
            Build = build => ["-encoding", "UTF-8", "-d", "classes", .. JavaProgram.Prepare(build, "classes")],
            Start = build => [build.BesideTool("java"), "-cp", "classes", JavaProgram.MainClass(build, "classes")],
        },
        new()
        {
            Id = "csharp",
            Name = "C#",
            Endings = [".cs"],
            Main = CSharpProject.Main,
            Uses = AnyWord,
            Declares = TypeName,
            TakesWholeFolder = true,
            Tools = ["dotnet"],
            Product = ".NET SDK",
            Build = build =>
                ["build", CSharpProject.Prepare(build), "-c", "Release", "-o", "built", .. CSharpProject.Options],
            Start = build => [build.Tool, "exec", "--roll-forward", "Major", CSharpProject.Assembly(build, "built")],
        },
        new()
        {
            Id = "c",
            Name = "C",
            Endings = [".c"],
            OtherEndings = [".h"],
            Main = MainOfC,
            Uses = LocalInclude,
            TakesWholeFolder = true,
            Tools = ["gcc", "clang", "cc"],
            Product = "GCC",
            Build = build => ["-O2", "-o", BuildFolder.Executable, .. NativeProgram.Arguments(build), "-lm"],
            Start = _ => [BuildFolder.Executable],
        },
        new()
        {
            Id = "cpp",
            Name = "C++",
            Endings = [".cpp", ".cc", ".cxx", ".c++"],
            OtherEndings = [".h", ".hpp", ".hh", ".hxx", ".tpp"],
            Main = MainOfC,
            Uses = LocalInclude,
            TakesWholeFolder = true,
            Tools = ["g++", "clang++", "c++"],
            Product = "GCC",
            Build = build => ["-O2", "-std=gnu++2a", "-o", BuildFolder.Executable, .. NativeProgram.Arguments(build)],
            Start = _ => [BuildFolder.Executable],
        },
        new()
        {
            Id = "javascript",
            Name = "JavaScript",
            Endings = [".js", ".mjs", ".cjs"],
            Uses = """["'`]\.\.?/([^"'`\n]*/)?(?<name>[^"'`/\n]+?)(\.[cm]?js)?["'`]""",
            Tools = ["node", "nodejs"],
            Product = "Node.js",
            Build = build => ["--check", NodeProgram.Prepare(build)],
            Start = build => [build.Tool, build.Main],
        },
    ];

    /// <summary>The language of a source file or a project file, by its name.</summary>
    public static SourceLanguage? Of(string path)
    {
        var ending = CSharpProject.IsProject(path) ? ".cs" : Path.GetExtension(path).ToLowerInvariant();
        return All.FirstOrDefault(language => language.Endings.Contains(ending));
    }
}
