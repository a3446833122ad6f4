using System.Text;
using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>stress PATH, with the real compilers.</summary>
public class SourceTests : Workspace
{
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        </Project>
        """;

    private const string FrameworkProject =
        """<Project ToolsVersion="15.0"><PropertyGroup><OutputType>Exe</OutputType></PropertyGroup></Project>""";

    private static readonly string CSharp = ExampleFile("solution.cs");

    [Theory]
    [InlineData("python3", "lists.py", "-één twee.py")]
    [InlineData("python3", "lists.py", "mine.py3")]
    [InlineData("javac", "Station.java", "jan-peeters.java")]
    [InlineData("gcc", "arrays.c", "@mine.c")]
    [InlineData("g++", "vectors.cpp", "mine.cpp")]
    [InlineData("node", "script.js", "mine.js")]
    public async Task A_file_passes_under_any_name_and_beside_other_solutions(string tool, string program, string name)
    {
        Need(tool);
        Save("class/Other" + Path.GetExtension(name), Source(program).Replace("NEEN", "JA"));
        await Passes(Save($"class/{name}", Source(program)));
    }

    [Fact]
    public async Task Java_may_have_packages_other_encodings_and_its_main_anywhere()
    {
        Need("javac");
        Save(
            "app/src/be/school/Station.java",
            "package be.school;\n" + Source("Station.java").Replace("void main(", "void run("));
        Save("app/src/be/StationTest.java", "import org.junit.Test; class StationTest { }");
        var main = Save("app/src/be/start/Start.java", "");
        File.WriteAllText(
            PathOf(main),
            "package be.start; // één\npublic class Start { static class In { public static void main(String[] a) "
                + "throws Exception { be.school.Station.run(a); } } }",
            Encoding.Latin1);
        Assert.Contains("be.start.Start$In", (await Passes("app")).Replace("`", ""));
        await Passes(main);
        await Passes("app/src/be/school/Station.java");
    }

    [Fact]
    public async Task Python_may_have_modules_and_a_script_that_reads_nothing()
    {
        Need("python3");
        Save("app/parts/__init__.py", "from .words import BYE\n");
        Save("app/parts/words.py", "BYE = 1\n");
        Save("app/scratch.py", "print(1 + 1)\n");
        await Passes(Save("app/mine.py", "import os, parts\nopen('out.txt', 'w').close()\n" + Source("lists.py")));
        await Passes("app");
    }

    [Fact]
    public async Task In_a_crowded_folder_a_program_takes_along_only_what_it_names()
    {
        Need("python3");
        foreach (var number in Enumerable.Range(0, 600))
            Save($"Downloads/photo{number}.jpg", "");
        Save("Downloads/late.txt", "NEEN");
        Save("Downloads/words.py", "import os\nassert len(os.listdir()) < 9\nLATE = open('late.txt').read()\n");
        var source = "from words import LATE\n" + Source("lists.py").Replace("\"NEEN\"", "LATE");
        await Passes(Save("Downloads/mine.py", source));
    }

    [Fact]
    public async Task Cpp_may_have_headers_and_several_sources()
    {
        Need("g++");
        Save("app/include/solve.h", "int solve();\n");
        Save("app/solve.cpp", Source("vectors.cpp").Replace("int main(", "int solve("));
        await Passes(Save("app/main.cpp", "#include \"solve.h\"\nint main() { solve(); }\n"));
    }

    [Theory]
    [InlineData(Project, "app/Program.cs")]
    [InlineData(FrameworkProject, "app")]
    [InlineData(null, "app/Program.cs")]
    public async Task CSharp_may_have_several_files_with_or_without_a_project(string project, string path)
    {
        Need("dotnet");
        if (project is not null)
            Save("app/app.csproj", project);
        Save("app/Solution.cs", CSharp.Replace("static void Main()", "public static void Run()"));
        Save("app/Program.cs", "// Starts it.\nSolution.Run();\n");
        await Passes(path);
    }

    [Theory]
    [InlineData("python3", "a.py", "print(1\n", "SyntaxError")]
    [InlineData("javac", "A.java", "class A { public static void main(String[] a) { int x = 1 } }", "A.java:1: error")]
    [InlineData("g++", "a.cpp", "int main() { return x; }", "a.cpp:1:21: error")]
    [InlineData("node", "a.js", "let = = 1;", "SyntaxError")]
    [InlineData("dotnet", "a.cs", "int x = 1\n", "\na.cs(1,10): error CS1002")]
    public async Task A_program_that_does_not_build_gets_its_first_errors(
        string tool, string name, string source, string error)
    {
        Need(tool);
        var (exit, report, _) = await Run("stress", Save(name, source));
        Assert.Equal(1, exit);
        Assert.StartsWith("Your program does not build.", report);
        Assert.Contains(error, report);
    }

    [Fact]
    public async Task A_mistake_is_found_in_a_source_file()
    {
        Need("python3");
        var (exit, report, _) =
            await Run("stress", Path.Join(AppContext.BaseDirectory, "examples", "student.py"), "--format", "json");
        Assert.Equal((1, "taken-lockers-free"), (exit, (string)JsonNode.Parse(report)["findings"][0]["id"]));
    }

    [Theory]
    [InlineData("with different results: a.py (right), b.cpp (wrong", "two")]
    [InlineData("found no program that we can start in report.pdf", "none")]
    [InlineData("cannot read \"gone.py\": there is no such file", "gone.py")]
    [InlineData("use: lockers grade FOLDER", "two/a.py", "two/b.cpp")]
    public async Task A_path_that_is_not_one_program_is_exit_3(string message, params string[] paths)
    {
        Save("two/a.py", Source("lists.py"));
        Need("python3");
        Need("g++");
        Save("two/b.cpp", Source("vectors.cpp").Replace("NEEN", "JA"));
        Save("none/report.pdf", "%PDF");
        var (exit, _, error) = await Run(["stress", .. paths]);
        Assert.Equal(3, exit);
        Assert.Contains(message, error);
    }

    [Fact]
    public async Task A_missing_compiler_is_named()
    {
        Save("Main.java", Source("Station.java"));
        var (exit, _, error) = await Shell("""PATH=/nowhere "$(command -v "$1")" "${@:2}" stress Main.java""");
        Assert.Equal(3, exit);
        Assert.Contains("needs javac, which was not found; install JDK", error);
    }

    [Fact]
    public async Task On_Windows_a_compiler_is_found_by_its_ending_and_its_program_is_started()
    {
        Assert.SkipUnless(IsWindows && Student.Length == 1, "needs a Windows build of the contestant");
        // This compiler makes the contestant of any source.
        File.Copy(Student[0], PathOf("student.exe"));
        Save("gcc.bat", "@copy \"%~dp0student.exe\" %2 >nul\r\n");
        Save("mijn map/één.c", Source("arrays.c"));
        Assert.Contains(@"\program.exe", await Passes(@"mijn map\één.c"));
    }

    /// <summary>Returns the commands that were shown.</summary>
    private async Task<string> Passes(string path)
    {
        var before = Entries();
        var (exit, report, commands) = await Run("stress", path, "--runs", "1", "--timeout", "60");
        Assert.True(exit == 0, report + commands);
        Assert.Equal(before, Entries());
        Assert.Contains("Running with: ", commands);
        return commands;
    }
}
