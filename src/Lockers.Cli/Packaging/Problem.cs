using Lockers.Formats;
using Lockers.Generating;

namespace Lockers.Cli.Packaging;

/// <summary>What the packages for all judges are made of.</summary>
/// <param name="Seed">Decides the random tests.</param>
/// <param name="Language">The language of the hints.</param>
internal sealed record Problem(ulong Seed, Language Language)
{
    public const int SecondsATest = 5;

    /// <summary>Without these, a judge accepts "ja" and a word on each line.</summary>
    public static readonly string[] StrictComparison = ["case_sensitive", "space_change_sensitive"];

    // Judges run the samples first and stop at a failure, so they must be the simplest tests and not
    // the worked example.
    private const int Samples = 2;

    /// <summary>Each is the accepted solution with one change. The last two prove that the judge is strict.</summary>
    private static readonly (string Name, string Right, string Wrong)[] WrongSolutions =
    [
        ("no_rotation", "sorted([next", "list([next"),
        ("queue_in_input_order", "sorted(travellers, key=lambda traveller: traveller[0])", "travellers"),
        ("strict_deadline", "<= deadline", "< deadline"),
        ("one_penalty", "len(bags) <=", "min(1, len(bags)) <="),
        ("small_letters", "\"NEEN\"", "\"neen\""),
        ("a_word_a_line", "\" \".join", "\"\\n\".join"),
    ];

    public static IEnumerable<PackageFile> Submissions
    {
        get
        {
            var python = PackageFile.Embedded("solution.py");
            yield return new("submissions/accepted/solution.py", python);
            yield return new("submissions/accepted/solution.cpp", PackageFile.Embedded("solution.cpp"));
            foreach (var (name, right, wrong) in WrongSolutions)
                yield return new($"submissions/wrong_answer/{name}.py", python.Replace(right, wrong));
        }
    }

    /// <summary>In the order in which a judge runs them.</summary>
    public IReadOnlyList<Test> Tests(bool readable)
    {
        var tests = TestData.In(Language, Seed, readable);
        var example = new Test("mixed-example", PackageMessages.SampleHint.In(Language), Statement.WorkedExample);
        return [.. tests, TestData.Numbered(example, tests.Count + 1)];
    }

    /// <summary>The folder data. Judges differ in the file that holds a test's hint.</summary>
    public IEnumerable<PackageFile> Data(string hintEnding, Func<string, string> hintText)
    {
        foreach (var (index, test) in Tests(readable: false).Index())
        {
            var path = $"data/{(index < Samples ? "sample" : "secret")}/{test.Name}";
            yield return new($"{path}.in", CaseWriter.Text(test.Cases));
            yield return new($"{path}.ans", AnswerWriter.Text(test.Cases));
            yield return new(path + hintEnding, hintText(test.Hint));
        }
    }
}
