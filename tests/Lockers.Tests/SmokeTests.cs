using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>The real program once, and each language's real tools once. CI runs many more such tests.</summary>
[SmokeTest]
public class SmokeTests : Workspace
{
    [Fact]
    public async Task The_program_solves_its_standard_input() =>
        Assert.Equal((0, "JA NEEN\n", ""), await Pipe(Example));

    [Theory]
    [InlineData("javac", "Station.java")]
    [InlineData("dotnet", "Lists.cs")]
    [InlineData("gcc", "arrays.c")]
    [InlineData("g++", "vectors.cpp")]
    [InlineData("node", "script.js")]
    public async Task A_right_program_passes(string tool, string program)
    {
        Need(tool);
        var (exit, report, commands) =
            await Run("stress", Save(program, Source(program)), "--runs", "1", "--timeout", "60");
        Assert.True(exit == 0, report + commands);
    }

    [Fact]
    public async Task A_class_in_Python_is_graded()
    {
        Need("python3");
        Save("class/an.py", ExampleFile("student.py"));
        var (exit, json, _) = await Run("grade", "class", "--format", "json", "--runs", "1", "--timeout", "60");
        Assert.Equal(
            (0, "taken-lockers-free"), (exit, (string)JsonNode.Parse(json)["submissions"][0]["findings"][0]["id"]));
    }
}
