using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Languages;

namespace Lockers.Cli.Packaging;

/// <summary>An exercise for Dodona's judge TESTed.</summary>
internal static class DodonaPackage
{
    private const int SecondsInAll = 120;

    public static IEnumerable<PackageFile> Files(Problem problem, DodonaLanguage programmedIn, byte[]? checker) =>
    [
        new("config.json", Configuration(programmedIn)),
        .. LanguageCodes.All.Select(language => new PackageFile(
            $"description/description.{language.Code()}.md", Description(programmedIn, checker is not null, language))),
        new("evaluation/suite.json", DodonaSuite.Write(problem, programmedIn, hasChecker: checker is not null)),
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
            "test_suite": "suite.json",
            "time_limit": {{SecondsInAll}},
            "options": { "allow_fallback": false }
          }
        }

        """;

    private static string Description(DodonaLanguage programmedIn, bool hasChecker, Language language) => $"""
        {Statement.Markdown(language)}
        ## {PackageMessages.HandingIn.In(language)}

        {PackageMessages.Needs(programmedIn).In(language)}

        {AboutTheTests(hasChecker).In(language)}

        """;

    private static Text AboutTheTests(bool hasChecker)
    {
        var practice = PackageMessages.ForPractice(SecondsInAll);
        return hasChecker ? Text.Join(" ", practice, PackageMessages.SeeTheExplanation) : practice;
    }
}
