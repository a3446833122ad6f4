using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Languages;
using YamlDotNet.RepresentationModel;

namespace Lockers.Cli.Packaging;

/// <summary>An exercise for Dodona's judge TESTed.</summary>
internal static class DodonaPackage
{
    private const int SecondsInAll = 120;

    // Two lines and two words on a line show every fault of layout.
    private const string LayoutInput = """
        2
        1
        1
        5 5 5
        1
        8 0
        8 30
        2 2 2
        1
        2
        5 5 5
        1
        8 0
        8 30
        2 2 2
        1
        9 0
        9 1
        2 2 2
        """;

    public static IEnumerable<PackageFile> Files(Problem problem, DodonaLanguage programmedIn, byte[]? checker) =>
    [
        new("config.json", Configuration(programmedIn)),
        .. LanguageCodes.All.Select(
            language =>
                new PackageFile($"description/description.{language.Code()}.md", Description(programmedIn, language))),
        new("evaluation/suite.yaml", Suite(problem, hasChecker: checker is not null)),
        new("evaluation/oracles.py", PackageFile.Embedded("oracles.py")),
        new("solution/solution.py", PackageFile.Embedded("solution.py")),
        .. checker is null ? [] : CheckerFiles(checker),
    ];

    private static PackageFile[] CheckerFiles(byte[] checker) =>
        [new("evaluation/lockers", checker), new("evaluation/rules.in", CaseWriter.Text(ExperimentList.Cases))];

    // With the fallback, a program that does not compile is compiled again for every test.
    private static string Configuration(DodonaLanguage programmedIn) => $$"""
        {
          "type": "exercise",
          "programming_language": "{{programmedIn.ToString().ToLowerInvariant()}}",
          "access": "private",
          "description": { "names": { "nl": "Lockers", "en": "Lockers" } },
          "evaluation": {
            "handler": "tested",
            "test_suite": "suite.yaml",
            "time_limit": {{SecondsInAll}},
            "options": { "allow_fallback": false }
          }
        }

        """;

    private static string Description(DodonaLanguage programmedIn, Language language) => $"""
        {Statement.Markdown(language)}
        ## {PackageMessages.HandingIn.In(language)}

        {PackageMessages.Needs(programmedIn).In(language)}

        {PackageMessages.ForPractice(SecondsInAll).In(language)}

        """;

    private static string Suite(Problem problem, bool hasChecker)
    {
        var tests = new YamlSequenceNode();
        if (hasChecker)
            tests.Add(TestCase(PackageMessages.AllRules.In(problem.Language), ExperimentList.Cases, "findings"));
        // A fault of layout fails every test, so that test comes before the others.
        tests.Add(LayoutTest(problem.Language));
        foreach (var test in problem.Tests(readable: true))
            tests.Add(TestCase(Describe(test), test.Cases));
        return Yaml.Write(new YamlSequenceNode(new YamlMappingNode { { "tab", "Lockers" }, { "testcases", tests } }));
    }

    private static YamlMappingNode LayoutTest(Language language)
    {
        var test = new Test("000-layout", PackageMessages.LayoutHint.In(language), CaseReader.Parse(LayoutInput));
        return TestCase(Describe(test), test.Cases, oracle: "layout");
    }

    /// <summary>A description takes the place of the input on the student's screen, so it repeats that.</summary>
    private static string Describe(Test test) =>
        $"**{test.Name}**: {test.Hint}\n```\n{CaseWriter.Text(test.Cases)}```\n";

    /// <summary>An oracle is a function in oracles.py. Without one, the output must be the very answer.</summary>
    private static YamlMappingNode TestCase(string description, IReadOnlyList<Case> cases, string? oracle = null)
    {
        var markdown = new YamlMappingNode { { "format", "markdown" }, { "description", Yaml.Lines(description) } };
        var answer = Yaml.Lines(AnswerWriter.Text(cases));
        return new YamlMappingNode
        {
            { "description", markdown },
            { "stdin", Yaml.Lines(CaseWriter.Text(cases)) },
            { "stdout", oracle is null ? answer : JudgedBy(oracle, answer) },
        };
    }

    private static YamlMappingNode JudgedBy(string oracle, YamlNode answer) => new()
    {
        { "oracle", "custom_check" },
        { "file", "oracles.py" },
        { "name", oracle },
        { "data", answer },
    };
}
