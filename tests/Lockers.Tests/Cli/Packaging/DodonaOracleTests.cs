using System.Text;
using System.Text.Json.Nodes;
using Contestant;

namespace Lockers.Tests;

public class DodonaOracleTests : Workspace
{
    private static readonly string LikeAHandout = "\u007FELF\u0002".PadRight(18, '\0')
        + "\u003E\0\u00FF/lib64/ld-linux\0GLIBC_2.4\0GLIBC_2.31\0Lockers.Core\0System.Private.CoreLib";

    [Fact, RealProgram]
    public async Task The_first_test_fails_for_every_fault_of_layout_and_for_no_wrong_verdict()
    {
        await Run("package", "dodona", "exercise");
        var test = FirstTest();
        Assert.Contains("only at the layout", (string)test["description"]["description"]);
        Assert.Equal("JA\nJA NEEN\n", (string)test["output"]["stdout"]["content"]);

        string[] faulty =
        [
            "JA \nJA NEEN \n", "JA\nJA NEEN", "JA\nJA\nNEEN\n", "JA\n\nJA NEEN\n", "JA JA NEEN\n", "ja\nja neen\n",
            "JA\nJA NEE\n", "JA\nJANEEN\n", "Cases? JA\nJA NEEN\n", "NEEN \nJA NEEN \n", "",
        ];
        foreach (var output in faulty)
            Assert.False((bool)(await Judge(output))["result"], output);
        foreach (var output in new[] { "JA\nJA NEEN\n", "NEEN\nJA JA\n" })
            Assert.True((bool)(await Judge(output))["result"], output);
    }

    [Fact, RealProgram]
    public async Task A_Python_program_that_is_imported_runs_as_the_main_one()
    {
        Need("python3");
        await Run("package", "dodona", "exercise");
        var before = (string)FirstContext()["before"]["python"]["content"];
        Save("submission.py", Source("clock.py"));
        Save("judge.py", $"import builtins\ndef context():\n    {before}\n    import submission\ncontext()\n");
        Save("test.in", (string)FirstTest()["input"]["stdin"]["content"]);
        Assert.Equal("JA\nJA NEEN\n", (await Shell("python3 judge.py <test.in")).Out);
    }

    [Fact, RealProgram]
    public async Task With_a_checker_the_last_tab_has_the_finding_and_does_not_show_the_outputs()
    {
        await PackageWithChecker("exec " + string.Join(' ', Program.Select(word => $"'{word}'")) + " \"$@\"");
        var input = (string)FirstTest()["input"]["stdin"]["content"];
        Assert.Equal((await Run("generate", "--shape", "rules")).Out, input);

        var wrong = await Judge(new Naive("taken-lockers-free").Answer(input));
        Assert.False((bool)wrong["result"]);
        Assert.Contains("geen tijd voor een bezette locker", (string)wrong["messages"][0]["description"]);
        Assert.Contains("reiziger 2, deadline", Flat((string)wrong["messages"][1]["description"]));
        Assert.DoesNotContain("--", wrong.ToJsonString());
        Assert.All(wrong["shown"].AsArray(), text => Assert.Matches("^[^\n]+$", (string)text));

        var spaced = await Judge(new Naive().Answer(input).Replace("\n", " \n"));
        Assert.Contains("spatie op het einde", (string)spaced["messages"][0]["description"]);
        Assert.True((bool)(await Judge(new Naive().Answer(input)))["result"]);
    }

    [Theory, RealProgram]
    [InlineData("echo 'GLIBC not found' >&2; exit 1", "GLIBC not found")]
    [InlineData("kill -SEGV $$", "exit code -11")]
    [InlineData("echo '[]'", "faalde")]
    public async Task A_checker_that_fails_leaves_it_to_the_other_tests_and_tells_the_staff(string script, string told)
    {
        await PackageWithChecker(script);
        var result = await Judge("JA\n");
        Assert.True((bool)result["result"]);
        var message = Assert.Single(result["messages"].AsArray());
        Assert.Equal("staff", (string)message["permission"]);
        Assert.Contains(told, (string)message["description"]);
    }

    [Theory]
    [InlineData("\u007FELF", "MZ", "not a program for Linux")]
    [InlineData("\u003E", "\u00B7", "not a program for Linux on x86-64")]
    [InlineData("Lockers.Core", "lockers.dll", "not all of lockers")]
    [InlineData("System.Private.CoreLib", "", "not all of lockers")]
    [InlineData("ld-linux", "ld-musl", "needs musl")]
    [InlineData("2.31", "2.34", "needs glibc 2.34, and Dodona has 2.31")]
    public async Task A_checker_that_cannot_run_there_is_refused(string fitting, string instead, string reason)
    {
        File.WriteAllText(PathOf("checker"), LikeAHandout.Replace(fitting, instead), Encoding.Latin1);
        var (exit, _, error) = await Run("package", "dodona", "exercise", "--checker", "checker");
        Assert.Equal(3, exit);
        Assert.Contains(reason, Flat(error));
        Assert.False(Directory.Exists(PathOf("exercise")));
    }

    /// <summary>A real handout takes long to build, so a script takes its place once it has been copied.</summary>
    private async Task PackageWithChecker(string script)
    {
        File.WriteAllText(PathOf("checker"), LikeAHandout, Encoding.Latin1);
        await Run("package", "dodona", "exercise", "--checker", "checker");
        Assert.Equal(File.ReadAllBytes(PathOf("checker")), File.ReadAllBytes(PathOf("exercise/evaluation/lockers")));
        Save("exercise/evaluation/lockers", $"#!/bin/sh\n{script}\n");
    }

    private JsonNode FirstContext() =>
        JsonNode.Parse(Load("exercise/evaluation/suite.json"))["tabs"].AsArray()[^1]["contexts"][0];

    /// <summary>Of the last tab.</summary>
    private JsonNode FirstTest() => FirstContext()["testcases"][0];

    private async Task<JsonNode> Judge(string actual)
    {
        Need("python3");
        var stdout = FirstTest()["output"]["stdout"];
        var call = stdout["oracle"]["function"].AsObject();
        call["data"] = (string)stdout["content"];
        call["actual"] = actual;
        Save("test.json", call.ToJsonString());
        Save("call.py", File.ReadAllText(Path.Join(AppContext.BaseDirectory, "Cli", "Packaging", "call_oracle.py")));
        return JsonNode.Parse((await Shell("python3 call.py exercise/evaluation nl <test.json")).Out);
    }
}
