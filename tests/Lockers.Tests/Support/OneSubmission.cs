using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>A class with one student, who is graded with the real compilers.</summary>
public abstract class OneSubmission : Workspace
{
    protected const string Stub = "System.Console.WriteLine(\"Hello, World!\");\n";

    protected static readonly string Python = Source("lists.py");
    protected static readonly string Java = Source("Station.java");
    protected static readonly string CSharp = ExampleFile("solution.cs");
    protected static readonly string WrongPython = ExampleFile("student.py");

    /// <summary>These are right if their other part gives the word NEEN.</summary>
    protected static readonly string JavaWithKoffer = Java.Replace("\"NEEN\"", "Koffer.word()");

    protected static readonly string CWithLate =
        "char *late(void);\n" + Source("arrays.c").Replace("\"NEEN\"", "late()");
    protected static readonly string CSharpWithKoffer = CSharp.Replace("\"NEEN\"", "Koffer.Word()");

    protected static string Late(string word) => $$"""char *late(void) { return "{{word}}"; }""";

    protected static string CSharpKoffer(string word) =>
        $$"""static class Koffer { public static string Word() => "{{word}}"; }""";

    /// <summary>The versions of a submission, as in "a.py right".</summary>
    protected static IEnumerable<string> CandidatesOf(JsonNode submission) =>
        submission["candidates"].AsArray().Select(candidate => $"{candidate["program"]} {candidate["verdict"]}");

    protected static string Koffer(string word) =>
        $$"""public class Koffer { public static String word() { return "{{word}}"; } }""";

    protected static string SdkProject(string framework) => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework{Plural(framework)}>{framework}</TargetFramework{Plural(framework)}>
            <ImplicitUsings>enable</ImplicitUsings>
          </PropertyGroup>
        </Project>
        """;

    protected static string Plural(string frameworks) => frameworks.Contains(';') ? "s" : "";

    protected void Add(string name, string text) => Save($"class/an/{name}", text);

    protected async Task<JsonNode> IsGraded(string verdict, string program, int exit = 0)
    {
        var before = Entries();
        var run = await Run("grade", "class", "--format", "json", "--runs", "1", "--timeout", "60");
        var submission = JsonNode.Parse(run.Out)["submissions"].AsArray().Single();
        Assert.True((string)submission["verdict"] == verdict, run.Out);
        Assert.Equal(program, (string)submission["program"]);
        Assert.Equal(exit, run.Exit);
        Assert.Equal(before, Entries());
        return submission;
    }

    /// <summary>Returns the commands that were shown.</summary>
    protected async Task<string> Passes(string path)
    {
        var before = Entries();
        var (exit, report, commands) = await Run("stress", path, "--runs", "1", "--timeout", "60");
        Assert.True(exit == 0, report + commands);
        Assert.Equal(before, Entries());
        Assert.Contains("Running with: ", commands);
        return commands;
    }
}
