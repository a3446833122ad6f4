using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishGrade : IGradeMessages
{
    public string NoSandbox =>
        "This is not a sandbox: the submissions run with your rights, and can read or change your files. If you do "
        + "not trust them, use a virtual machine or a container.";

    public string NotAFolder(string path) => $"\"{path}\" is not a folder; to test one program, use lockers stress";
    public string NothingToGrade(string path) => $"\"{path}\" has no files or folders to grade";
    public string ReportsAmongSubmissions => "--reports needs a folder of its own, not one that holds submissions";
    public string Progress(int done, int all) => $"graded {Number(done)} of {Number(all)}";
    public string TryingAlone(int left) => $"testing the slow ones again, one at a time: {Number(left)} to go";
    public string EndedTheTest => "Crash: the program ended or blocked the test itself.";

    public string ToolsWereMissing(int submissions) =>
        $"{Count(submissions, "submission")} could not be tested, because this computer lacks a compiler";

    public string FixAndTest => "Next: fix this. You can test your program yourself with:";

    public string Name => "Name";
    public string Language => "Language";
    public string Verdict => "Result";
    public string Topics => "Topics";

    public string Describe(Outcome outcome) => outcome switch
    {
        Outcome.Right => "right",
        Outcome.Wrong => "wrong",
        Outcome.Layout => "layout",
        Outcome.Crash => "crash",
        Outcome.Timeout => "timeout",
        Outcome.DoesNotBuild => "does-not-build",
        Outcome.NoProgram => "no-program",
    };

    public string ClassMistakes => "What the class gets wrong:";

    public string Totals(int submissions, IReadOnlyList<(Outcome Outcome, int Count)> counts, ulong seed)
    {
        var total = $"{Count(submissions, "submission")} (seed {seed})";
        var parts = counts.Select(count => $"{Number(count.Count)} {AfterACount(count.Outcome)}");
        return counts.Count == 0 ? $"{total}." : $"{total}: {string.Join(", ", parts)}.";
    }

    public string Skipped(int submissions) => $"Interrupted, with {Count(submissions, "submission")} still to do.";

    private string AfterACount(Outcome outcome) => outcome switch
    {
        Outcome.Layout => "with a wrong layout",
        Outcome.Crash => "crashed",
        Outcome.Timeout => "too slow",
        Outcome.DoesNotBuild => "did not build",
        Outcome.NoProgram => "without a program",
        _ => Describe(outcome),
    };
}
