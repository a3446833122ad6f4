using Lockers.Formats;
using Lockers.Generating;

namespace Lockers.Cli.Packaging;

internal enum Judge { Kattis, Domjudge, Dodona }

/// <summary>The files of a problem package, by their path in it, as each judge wants them.</summary>
internal static class Layouts
{
    private const int Seconds = 5;

    private static readonly Test Sample = new("sample", Messages.Catalogue.English.Experiments.SampleHint, Statement.Sample);

    /// <summary>Each is the accepted solution with one change.</summary>
    private static readonly (string Name, string Right, string Wrong)[] WrongSolutions =
    [
        ("no_rotation", "sorted([next", "list([next"),
        ("queue_in_input_order", "sorted(travellers, key=lambda traveller: traveller[0])", "travellers"),
        ("strict_deadline", "<= deadline", "< deadline"),
        ("one_penalty", "len(bags) <=", "min(1, len(bags)) <="),
    ];

    public static IEnumerable<(string Path, string Text)> Of(Judge judge, ulong seed) =>
        judge switch { Judge.Kattis => Kattis(seed), Judge.Domjudge => Domjudge(seed), _ => Dodona(seed) };

    private static IEnumerable<(string, string)> Kattis(ulong seed) =>
    [
        ("problem.yaml", $"""
            problem_format_version: 2023-07-draft
            name:
              en: Lockers
              nl: Lockers
            uuid: {Uuid(seed)}
            source: Vlaamse Programmeerwedstrijd 2013
            limits:
              time_limit: {Seconds}

            """),
        ("statement/problem.en.tex", Statement.English.Tex()),
        ("statement/problem.nl.tex", Statement.Dutch.Tex()),
        ("data/test_group.yaml", "output_validator_args: [case_sensitive, space_change_sensitive]\n"),
        .. Data(seed, test => (".yaml", $"hint: {Quoted(test.Hint)}\n")),
        ("input_validators/validate.py", PackageFile.Embedded("validate.py")),
        .. Submissions(),
    ];

    private static IEnumerable<(string, string)> Domjudge(ulong seed) =>
    [
        ("problem.yaml", "name: Lockers\nvalidator_flags: case_sensitive space_change_sensitive\n"),
        ("domjudge-problem.ini", $"timelimit = {Seconds}\n"),
        ("problem.txt", $"# Lockers (English below)\n\n{Statement.Dutch}\n\n# Lockers\n\n{Statement.English}"),
        .. Data(seed, test => (".desc", test.Hint + "\n")),
        .. Submissions(),
    ];

    private static IEnumerable<(string, string)> Dodona(ulong seed) =>
    [
        ("config.json", """
            {
              "type": "exercise",
              "programming_language": "python",
              "access": "private",
              "description": { "names": { "nl": "Lockers", "en": "Lockers" } },
              "evaluation": { "handler": "tested", "test_suite": "suite.yaml", "time_limit": 120 }
            }

            """),
        ("description/description.en.md", $"{Statement.English}"),
        ("description/description.nl.md", $"{Statement.Dutch}"),
        // A description takes the place of the input on the student's screen, so it repeats that after the hint.
        ("evaluation/suite.yaml", "- tab: Lockers\n  testcases:\n" + string.Concat(
            TestData.Of(seed, readable: true).Append(Sample).Select(test => $"""
                    - description:
                        format: markdown
                        description: {Block($"**{test}**: {test.Hint}\n```\n{CaseWriter.Text(test.Cases)}```")}
                      stdin: {Block(CaseWriter.Text(test.Cases))}
                      stdout: {Block(AnswerWriter.Text(test.Cases))}

                """))),
        ("solution/solution.py", PackageFile.Embedded("solution.py")),
    ];

    private static IEnumerable<(string, string)> Data(ulong seed, Func<Test, (string Ending, string Text)> hint) =>
        from test in TestData.Of(seed).Prepend(Sample)
        from file in new[] { (".in", CaseWriter.Text(test.Cases)), (".ans", AnswerWriter.Text(test.Cases)), hint(test) }
        select ($"data/{(test == Sample ? "sample" : "secret")}/{test}{file.Item1}", file.Item2);

    private static IEnumerable<(string, string)> Submissions() =>
    [
        ("submissions/accepted/solution.py", PackageFile.Embedded("solution.py")),
        ("submissions/accepted/solution.cpp", PackageFile.Embedded("solution.cpp")),
        .. WrongSolutions.Select(change => (
            $"submissions/wrong_answer/{change.Name}.py",
            PackageFile.Embedded("solution.py").Replace(change.Right, change.Wrong))),
    ];

    private static Guid Uuid(ulong seed) => new($"10c4e250-{seed >> 48:x4}-8000-8000-{seed & 0xFFFF_FFFF_FFFF:x12}");

    private static string Quoted(string text) => $"'{text.Replace("'", "''")}'";

    private static string Block(string lines) => ("|\n" + lines.TrimEnd()).Replace("\n", "\n          ");
}
