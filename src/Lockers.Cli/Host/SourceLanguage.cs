namespace Lockers.Cli.Host;

/// <summary>The one table of programming languages, and of the endings of their files.</summary>
internal sealed class SourceLanguage
{
    private static readonly string[] HeaderEndings = [".h", ".hpp", ".hh", ".hxx", ".tpp"];
    private static readonly string[] ProjectEndings = [".csproj", ".vcxproj", ".cbp", ".dev", ".sln", ".slnx"];
    private static readonly string[] ProjectNames = ["CMakeLists.txt", "Makefile", "makefile"];

    private static readonly string[] EndingsOfOtherLanguages =
        (".csx .fs .fsx .vb .kt .scala .groovy .clj .jsx .ts .tsx .go .rs .rb .php .pl .lua .hs .lhs .ml .pas .pp "
        + ".adb .f .f90 .dart .swift .m .r .jl .nim .zig .ex .exs .erl .lisp .scm .rkt .asm")
        .Split(' ');

    private static readonly string[] EndingsOfScriptsAndBuilds =
        ".kts .d .s .sh .bash .ps1 .bat .cmd .awk .sql .class .jar .dll .exe".Split(' ');

    public static SourceLanguage Python { get; } = new()
    {
        Id = "python",
        Name = "Python",
        Endings = [".py", ".py3", ".pyw", ".ipynb"],
        Tools = OperatingSystem.IsWindows() ? ["py", "python", "python3"] : ["python3", "python"],
        Product = "Python 3",
        Trivial = "print('JA')",
    };

    public static SourceLanguage Java { get; } = new()
    {
        Id = "java",
        Name = "Java",
        Endings = [".java"],
        Tools = Environment.GetEnvironmentVariable("JAVA_HOME") is { Length: > 0 } home
            ? ["javac", Path.Join(home, "bin", "javac")]
            : ["javac"],
        VersionOption = "-version",
        Product = "JDK",
        Trivial = """public class Main { public static void main(String[] a) { System.out.println("JA"); } }""",
    };

    public static SourceLanguage CSharp { get; } = new()
    {
        Id = "csharp",
        Name = "C#",
        Endings = [".cs", ".csproj"],
        Tools = ["dotnet"],
        Product = ".NET SDK",
        Trivial = """Console.WriteLine("JA");""",
    };

    public static SourceLanguage C { get; } = new()
    {
        Id = "c",
        Name = "C",
        Endings = [".c"],
        Tools = ["gcc", "clang", "cc"],
        Product = "GCC",
        Trivial = "#include <stdio.h>\nint main(void) { puts(\"JA\"); return 0; }",
    };

    public static SourceLanguage Cpp { get; } = new()
    {
        Id = "cpp",
        Name = "C++",
        Endings = [".cpp", ".cc", ".cxx", ".c++"],
        Tools = ["g++", "clang++", "c++"],
        Product = "GCC",
        Trivial = "#include <iostream>\nint main() { std::cout << \"JA\\n\"; }",
    };

    public static SourceLanguage JavaScript { get; } = new()
    {
        Id = "javascript",
        Name = "JavaScript",
        Endings = [".js", ".mjs", ".cjs"],
        Tools = ["node", "nodejs"],
        Product = "Node.js",
        Trivial = "console.log('JA');",
    };

    public static IReadOnlyList<SourceLanguage> All { get; } = [Python, Java, CSharp, C, Cpp, JavaScript];

    /// <summary>As in the JSON of <c>grade</c>.</summary>
    public required string Id { get; init; }

    public required string Name { get; init; }

    /// <summary>The usual one comes first.</summary>
    public required string[] Endings { get; init; }

    /// <summary>The compiler or the interpreter, under the names that it may have.</summary>
    public required string[] Tools { get; init; }

    public string VersionOption { get; init; } = "--version";

    /// <summary>What to install if none of the tools works.</summary>
    public required string Product { get; init; }

    /// <summary>A program that only prints JA.</summary>
    public required string Trivial { get; init; }

    public static SourceLanguage? Of(string path) =>
        All.FirstOrDefault(language => language.Endings.Contains(Files.Ending(path)));

    public static bool IsAHeader(string path) => HeaderEndings.Contains(Files.Ending(path));

    public static bool IsSourceOrHeader(string path) => Of(path) is not null || IsAHeader(path);

    public static bool IsAProject(string path) =>
        ProjectEndings.Contains(Files.Ending(path)) || ProjectNames.Contains(Path.GetFileName(path));

    public static bool IsInAnotherLanguage(string path) => EndingsOfOtherLanguages.Contains(Files.Ending(path));

    /// <summary>In any language, and also what builds or starts a program.</summary>
    public static bool IsCode(string path) => IsSourceOrHeader(path)
        || IsAProject(path)
        || IsInAnotherLanguage(path)
        || EndingsOfScriptsAndBuilds.Contains(Files.Ending(path));
}
