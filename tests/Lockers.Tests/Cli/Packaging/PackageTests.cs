using System.IO.Compression;
using System.Text.Json.Nodes;
using Contestant;
using Lockers.Measuring;
using YamlDotNet.Serialization;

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

    [Theory, RealProgram]
    [InlineData("kattis")]
    [InlineData("domjudge")]
    public async Task A_failed_write_leaves_nothing(string judge)
    {
        Assert.Equal(3, (await ShellWithFileLimit(20, $"\"$@\" package {judge} out")).Exit);
        Assert.Empty(Directory.GetFileSystemEntries(PathOf("")));
    }

    [Theory]
    [InlineData(null, "2023-07-draft", "statement", "data/testdata.yaml", "output_validator_flags")]
    [InlineData("legacy", null, "problem_statement", "problem.yaml", "validator_flags")]
    [InlineData("2025-09", "2025-09", "statement", "data/test_group.yaml", "output_validator_args")]
    [InlineData("2025-09", "2025-09", "statement", "data/sample/test_group.yaml", "output_validator_args")]
    [InlineData("2025-09", "2025-09", "statement", "data/secret/test_group.yaml", "output_validator_args")]
    [InlineData("2025-09", "2025-09", "statement", "data/sample/001-verdict-in-time.yaml", "output_validator_args")]
    public async Task Each_Kattis_format_is_strict_where_its_tool_looks(
        string spec, string version, string statements, string file, string key)
    {
        Directory.CreateDirectory(PathOf("lockers"));
        Assert.Equal(
            "", (await Run(["package", "kattis", "lockers", .. spec is null ? [] : new[] { "--spec", spec }])).Error);
        Assert.Equal(version, (string)Yaml("lockers/problem.yaml")["problem_format_version"]);
        Assert.Matches("case_sensitive.+space_change_sensitive", Yaml($"lockers/{file}")[key].ToJsonString());
        var tex = Load($"lockers/{statements}/problem.en.tex") + Load($"lockers/{statements}/problem.nl.tex");
        Assert.Contains("\\item Looking at a locker", tex);
        Assert.DoesNotMatch(@"[`#]|\*[^{]", tex);
    }

    [Fact]
    public async Task Students_see_the_hints_of_secret_tests()
    {
        await Run("package", "kattis", "lockers", "--spec", "2025-09");
        Assert.Equal("true", (string)Yaml("lockers/data/secret/test_group.yaml")["full_feedback"]);
    }

    [Fact]
    public async Task A_legacy_package_says_which_Python_it_needs_and_sets_its_time_limit()
    {
        await Run("package", "kattis", "lockers", "--spec", "legacy");
        var programs = Directory.GetFiles(PathOf("lockers"), "*.py", SearchOption.AllDirectories);
        Assert.Contains(programs, path => path.EndsWith("sets_the_time_limit.py", StringComparison.Ordinal));
        Assert.All(programs, path => Assert.StartsWith("#!/usr/bin/env python3\n", Load(path)));
        Assert.Equal("5", (string)Yaml("lockers/problem.yaml")["limits"]["time_multiplier"]);
    }

    [Fact]
    public async Task In_a_judges_order_three_mistakes_in_four_first_fail_in_their_topic()
    {
        await Run("package", "kattis", "lockers", "--seed", "1", "--lang", "nl");
        var tests = Directory.GetFiles(PathOf("lockers/data"), "*.in", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(
                path => (
                    Name: Path.GetFileName(path),
                    In: Load(path),
                    Out: Load(Path.ChangeExtension(path, "ans")))).ToList();
        Assert.All(tests, (test, i) =>
        {
            Assert.Matches($@"^{i + 1:000}-[a-z]+-[a-z-]+\.in$", test.Name);
            Assert.Equal(new Naive().Answer(test.In), test.Out);
        });
        Assert.StartsWith(
            "Dit is het eenvoudigste geval", (string)Yaml("lockers/data/sample/001-verdict-in-time.yaml")["hint"]);

        var inTheirTopic =
            Mistakes.All.Count(mistake => tests.First(test => new Naive(mistake.Name).Answer(test.In) != test.Out)
            .Name[4..].StartsWith(mistake.Topic + "-", StringComparison.Ordinal));
        Assert.Equal((129, 154), (inTheirTopic, Mistakes.All.Count));
    }

    [Fact]
    public void Both_statements_work_out_an_example_that_every_misreading_fails() =>
        Assert.All(Languages.LanguageCodes.All, language =>
    {
        var parts = Cli.Packaging.Statement.Markdown(language).Split("```\n");
        Assert.Equal(ExampleFile("lesson.in"), parts[1]);
        Assert.Equal(new Naive().Answer(parts[1]), parts[3]);
        Assert.All(Misreading.All, known => Assert.NotEqual(parts[3], new Naive(known.Id).Answer(parts[1])));
        Assert.All(Simulator.Visits(Parse(parts[1])[0]), visit => Assert.Contains($"{visit.Left}", parts[4]));
    });

    [Fact]
    public async Task Domjudge_gets_its_files_at_the_root_of_a_zip()
    {
        await Run("package", "domjudge", "lockers.zip");
        ZipFile.ExtractToDirectory(PathOf("lockers.zip"), PathOf("zip"));
        Assert.Equal("case_sensitive space_change_sensitive", (string)Yaml("zip/problem.yaml")["validator_flags"]);
        Assert.Equal("timelimit = 5\n", Load("zip/domjudge-problem.ini"));
        Assert.Equal(3, Load("zip/problem.txt").Split("NEEN JA NEEN").Length);
        Assert.StartsWith("This is the simplest case", Load("zip/data/sample/001-verdict-in-time.desc"));
    }

    [Fact]
    public async Task Dodona_gets_a_suite_with_hints_for_the_language_that_is_chosen()
    {
        await Run("package", "dodona", "lockers", "--programming-language", "java");
        var configuration = JsonNode.Parse(Load("lockers/config.json"));
        Assert.Equal(
            ("java", false),
            (
                (string)configuration["programming_language"],
                (bool)configuration["evaluation"]["options"]["allow_fallback"]));
        Assert.Contains("`Submission` heten", Load("lockers/description/description.nl.md"));
        var suite = JsonNode.Parse(Load($"lockers/evaluation/{configuration["evaluation"]["test_suite"]}"));
        var tests = suite["tabs"][0]["contexts"].AsArray().Select(context => context["testcases"][0]).ToList();
        Assert.InRange(tests.Count, 60, 150);
        Assert.StartsWith(
            "**001-verdict-in-time**: This is the simplest case", (string)tests[1]["description"]["description"]);
        Assert.All(tests, test => Assert.Equal(
            new Naive().Answer((string)test["input"]["stdin"]["content"]),
            (string)test["output"]["stdout"]["content"]));
    }

    [Theory]
    [InlineData("--spec is only for kattis", "dodona", "--spec", "legacy")]
    [InlineData("--programming-language is only for dodona", "kattis", "--programming-language", "c")]
    [InlineData("--checker is only for dodona", "domjudge", "--checker", "lockers")]
    [InlineData("--spec takes 2023-07-draft, legacy or 2025-09", "kattis", "--spec", "2025")]
    public async Task An_option_that_does_not_apply_is_refused(string message, params string[] args) =>
        Assert.Contains(message, (await Run(["package", .. args, "out"])).Error);

    private JsonNode Yaml(string name) =>
        System.Text.Json.JsonSerializer.SerializeToNode(new Deserializer().Deserialize(Load(name)));

    private string[] Contents(string name) => File.Exists(PathOf(name))
        ? [Convert.ToBase64String(File.ReadAllBytes(PathOf(name)))]
        : [.. Directory.GetFiles(PathOf(name), "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];
}
