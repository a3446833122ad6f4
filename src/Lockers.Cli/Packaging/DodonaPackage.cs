using Lockers.Formats;
using Lockers.Generating;
using Lockers.Languages;
using YamlDotNet.RepresentationModel;

namespace Lockers.Cli.Packaging;

/// <summary>An exercise for Dodona's judge TESTed.</summary>
internal static class DodonaPackage
{
    private const int SecondsInAll = 120;

    public static IEnumerable<PackageFile> Files(Problem problem, DodonaLanguage programmedIn) =>
    [
        new("config.json", Configuration(programmedIn)),
        .. LanguageCodes.All.Select(
            language =>
                new PackageFile($"description/description.{language.Code()}.md", Description(programmedIn, language))),
        new("evaluation/suite.yaml", Suite(problem)),
        new("solution/solution.py", PackageFile.Embedded("solution.py")),
    ];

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

    private static string Suite(Problem problem)
    {
        var tests = new YamlSequenceNode(problem.Tests(readable: true).Select(TestCase));
        return Yaml.Write(new YamlSequenceNode(new YamlMappingNode { { "tab", "Lockers" }, { "testcases", tests } }));
    }

    private static YamlMappingNode TestCase(Test test)
    {
        // A description takes the place of the input on the student's screen, so it repeats that after the hint.
        var input = CaseWriter.Text(test.Cases);
        var description = Yaml.Lines($"**{test.Name}**: {test.Hint}\n```\n{input}```\n");
        return new YamlMappingNode
        {
            { "description", new YamlMappingNode { { "format", "markdown" }, { "description", description } } },
            { "stdin", Yaml.Lines(input) },
            { "stdout", Yaml.Lines(AnswerWriter.Text(test.Cases)) },
        };
    }
}
