using System.Text;

namespace Lockers.Tests;

/// <summary>What must hold in each language, with the real tools.</summary>
[RealProgram]
public class EveryLanguageTests : OneSubmission
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252);

    [Theory]
    [InlineData("python3", "a.py", "# -*- coding: cp1252 -*-\néén = 1\n")]
    [InlineData("python3", "a.py", "# één…\n")]
    [InlineData("dotnet", "a.cs", "// enzovoort… en verder\n")]
    public async Task A_source_may_be_in_Windows_1252(string tool, string name, string head)
    {
        Need(tool);
        Add(name, "");
        File.WriteAllText(PathOf($"class/an/{name}"), head + (tool == "dotnet" ? CSharp : Python), Windows1252);
        await IsGraded("right", name);
    }

    [Theory]
    [InlineData("python3", "a.py", "import numpy_or_so\n", "numpy_or_so")]
    [InlineData("node", "a.js", "require('prompt-or-so');\n", "prompt-or-so")]
    [InlineData("gcc", "a.c", "#include <conio_or_so.h>\nint main() { }\n", "conio_or_so.h")]
    public async Task A_missing_module_is_named_and_blamed_on_nobody(
        string tool, string name, string source, string lack)
    {
        Need(tool);
        Add(name, source);
        var submission = await IsGraded("not-tested", name);
        Assert.Matches(
            $@"^The program asks for {lack}, which was not found.*\(.*\d+\.\d+.*\)$", (string)submission["note"]);
    }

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
}
