using System.IO.Compression;
using System.Text.Json.Nodes;
using Contestant;
using Lockers.Measuring;

namespace Lockers.Tests;

public class PackageTests : Workspace
{
    [Theory]
    [InlineData("kattis")]
    [InlineData("dodona")]
    [InlineData("domjudge")]
    public async Task A_seed_gives_the_same_bytes_and_nothing_is_written_over(string judge)
    {
        foreach (var (name, seed) in new[] { ("a", "1"), ("b", "1"), ("c", "2") })
            Assert.Equal(0, (await Run("package", judge, name, "--seed", seed)).Exit);
        Assert.Equal(3, (await Run("package", judge, "a", "--seed", "2")).Exit);
        Assert.Equal(Contents("a"), Contents("b"));
        Assert.NotEqual(Contents("a"), Contents("c"));
    }

    [Theory]
    [InlineData("kattis")]
    [InlineData("domjudge")]
    public async Task A_failed_write_leaves_nothing(string judge)
    {
        Assert.Equal(3, (await ShellWithFileLimit(20, $"\"$@\" package {judge} out")).Exit);
        Assert.Empty(Directory.GetFileSystemEntries(PathOf("")));
    }

    [Fact]
    public async Task Kattis_gets_its_layout_and_a_sample_that_every_misreading_fails()
    {
        Directory.CreateDirectory(PathOf("lockers"));
        Assert.Equal("", (await Run("package", "kattis", "lockers")).Error);
        Assert.StartsWith("problem_format_version: 2023-07-draft\n", Load("lockers/problem.yaml"));
        Assert.Contains("space_change_sensitive", Load("lockers/data/test_group.yaml"));
        Assert.Contains("Vlaamse Programmeerwedstrijd", Load("lockers/statement/problem.nl.tex"));
        Assert.Contains("\\item Looking at a locker", Load("lockers/statement/problem.en.tex"));
        Assert.DoesNotMatch(@"[`#]|\*[^{]", Load("lockers/statement/problem.en.tex") + Load("lockers/statement/problem.nl.tex"));
        var inputs = Directory.GetFiles(PathOf("lockers/data"), "*.in", SearchOption.AllDirectories);
        Assert.InRange(inputs.Length, 60, 99);
        Assert.All(inputs, input =>
        {
            Assert.Equal(new Naive().Answer(Load(input)), Load(Path.ChangeExtension(input, "ans")));
            Assert.StartsWith("hint: '", Load(Path.ChangeExtension(input, "yaml")));
        });

        var sample = Load("lockers/data/sample/sample.in");
        Assert.All(Misreading.All, known => Assert.NotEqual("NEEN JA NEEN\n", new Naive(known.Id).Answer(sample)));
        foreach (var statement in new[] { Load("lockers/statement/problem.en.tex"), Load("lockers/statement/problem.nl.tex") })
            Assert.All(Simulator.Visits(Parse(sample)[0]), visit => Assert.Contains($"{visit.Left}", statement));
    }

    [Fact]
    public async Task Domjudge_gets_its_files_at_the_root_of_a_zip()
    {
        await Run("package", "domjudge", "lockers.zip");
        ZipFile.ExtractToDirectory(PathOf("lockers.zip"), PathOf("zip"));
        Assert.Contains("validator_flags: case_sensitive space_change_sensitive", Load("zip/problem.yaml"));
        Assert.Equal("timelimit = 5\n", Load("zip/domjudge-problem.ini"));
        Assert.Equal(3, Load("zip/problem.txt").Split(Load("zip/data/sample/sample.in")).Length);
        Assert.StartsWith("Here the traveller is clearly", Load("zip/data/secret/01-verdict-in-time.desc"));
    }

    [Fact]
    public async Task Dodona_gets_a_suite_with_hints()
    {
        await Run("package", "dodona", "lockers");
        Assert.Equal("tested", (string)JsonNode.Parse(Load("lockers/config.json"))["evaluation"]["handler"]);
        Assert.Contains("NEEN JA NEEN", Load("lockers/description/description.nl.md"));
        var contexts = Load("lockers/evaluation/suite.yaml").Split("- description:")[1..];
        Assert.InRange(contexts.Length, 60, 99);
        Assert.Contains("**01-verdict-in-time**: Here the traveller is clearly", contexts[0]);
        Assert.All(contexts.Select(context => context.Split(["stdin: |", "stdout: |"], StringSplitOptions.None)), parts =>
            Assert.Equal(new Naive().Answer(parts[1]).TrimEnd().Split('\n'), parts[2].Trim().Split('\n', StringSplitOptions.TrimEntries)));
    }

    private string[] Contents(string name) => File.Exists(PathOf(name))
        ? [Convert.ToBase64String(File.ReadAllBytes(PathOf(name)))]
        : [.. Directory.GetFiles(PathOf(name), "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];
}
