using Lockers.Languages;

namespace Lockers.Cli.Packaging;

/// <summary>A problem in one of the versions of the Kattis format.</summary>
internal static class KattisPackage
{
    /// <summary>The only one that Kattis itself installs.</summary>
    public const string Legacy = "legacy";

    /// <summary>The newest that problemtools takes.</summary>
    public const string Draft = "2023-07-draft";

    /// <summary>The only one that BAPCtools takes.</summary>
    public const string Current = "2025-09";

    /// <summary>The default comes first.</summary>
    public static readonly string[] Specs = [Draft, Legacy, Current];

    private const string Source = "Vlaamse Programmeerwedstrijd 2013";

    private static readonly string Flags = string.Join(' ', Problem.StrictComparison);
    private static readonly string Arguments =
        $"output_validator_args: [{string.Join(", ", Problem.StrictComparison)}]\n";

    public static IEnumerable<PackageFile> Files(Problem problem, string spec) =>
    [
        .. spec == Legacy ? LegacyFiles(problem) : NewerFiles(problem, spec),
        new("input_validators/validate.py", PackageFile.Embedded("validate.py")),
        .. Problem.Submissions,
    ];

    private static IEnumerable<PackageFile> LegacyFiles(Problem problem)
    {
        var settings = $"""
            name: Lockers
            uuid: {Uuid(problem.Seed)}
            source: {Source}
            validator_flags: {Flags}
            limits:
              time_multiplier: {Problem.SecondsATest}

            """;
        var solution = PackageFile.Embedded("solution.py");
        var afterItsFirstLine = solution[solution.IndexOf('\n')..];
        var slowSolution = PackageFile.Embedded("time_limit.py") + afterItsFirstLine;
        return
        [
            new("problem.yaml", settings),
            new("submissions/accepted/sets_the_time_limit.py", slowSolution),
            .. Statements("problem_statement"),
            .. problem.Data(".hint", hint => hint + "\n"),
        ];
    }

    private static IEnumerable<PackageFile> NewerFiles(Problem problem, string spec)
    {
        var settings = $"""
            problem_format_version: {spec}
            name:
              en: Lockers
              nl: Lockers
            uuid: {Uuid(problem.Seed)}
            source: {Source}
            limits:
              time_limit: {Problem.SecondsATest}

            """;

        // The zip that BAPCtools makes keeps each test's own file, and no test_group.yaml.
        var inEachTest = spec == Current ? Arguments : "";
        return
        [
            new("problem.yaml", settings),
            .. Statements("statement"),
            .. GroupSettings(spec),
            .. problem.Data(".yaml", hint => $"hint: '{hint.Replace("'", "''")}'\n{inEachTest}"),
        ];
    }

    private static IEnumerable<PackageFile> GroupSettings(string spec)
    {
        // The draft names the first file, but problemtools reads only the second.
        var flags = $"output_validator_flags: {Flags}\n";
        if (spec == Draft)
            return [new("data/test_group.yaml", Arguments), new("data/testdata.yaml", flags)];

        return
        [
            new("data/sample/test_group.yaml", Arguments),
            // Students see the hint of a secret test only with full feedback.
            new("data/secret/test_group.yaml", $"{Arguments}full_feedback: true\n"),
            // The format has no such file, but bt validate and bt zip --legacy read only this one.
            new("data/test_group.yaml", Arguments),
        ];
    }

    private static IEnumerable<PackageFile> Statements(string folder) =>
        LanguageCodes.All.Select(
            language => new PackageFile($"{folder}/problem.{language.Code()}.tex", Statement.Tex(language)));

    private static string Uuid(ulong seed) => $"10c4e250-{seed >> 48:x4}-8000-8000-{seed & 0xFFFF_FFFF_FFFF:x12}";
}
