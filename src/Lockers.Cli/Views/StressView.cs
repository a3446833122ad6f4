using Lockers.Checking;
using Lockers.Cli.Running;
using Lockers.Explaining;
using Lockers.Formats;

namespace Lockers.Cli.Views;

internal static class StressView
{
    private const int MostInputLines = 60, MostOutputLines = 10, MostColumns = 120;
    private const int FirstErrorLines = 3, LastErrorLines = 6, MostNamingLines = 3;

    public static string Passed(ulong seed, int runs, IReadOnlyList<string> notes) => CheckView.Join(
    [
        $"No failure in {runs:N0} run{(runs == 1 ? "" : "s")} of 200 cases (seed {seed}).",
        .. notes.Select(note => FindingsView.Wrap($"Note: {note}")),
    ]);

    public static string Failed(Failure failure, UserProgram program, string repeat)
    {
        var (small, advice) = (failure.Smallest, Mishap.Advice(failure, program));
        var (run, input) = (program.RunOf(small), Lines(small.Input));
        var wasMeasured = failure.Measurement is not null
            || (small.Report.FirstDifference is not null && !failure.WasCutShort);
        List<string> parts =
        [
            $"Run {failure.Run} failed.\n{Mishap.Headline(failure.First, program)}",
            .. FindingsView.Findings(failure.Findings, failure.RightTopics),
        ];
        if (advice is not null)
            parts.Add(FindingsView.Wrap(advice));
        else if (failure.Findings.Count == 0 && wasMeasured)
            parts.Add(FindingsView.Wrap($"The experiments do not show why. {Measured(failure)}"));

        if (small != failure.First || failure.Symptom == Symptom.None)
        {
            var title = $"Smallest failing input {(failure.WasCutShort ? "so far " : "")}({input.Length:N0} lines)";
            parts.Add(Section(title, input, input.Length <= MostInputLines ? MostInputLines : MostOutputLines));
            parts.Add(Section("Expected", Lines(AnswerWriter.Text(small.Cases)), MostOutputLines));
        }
        parts.Add(Section("Your program printed", Lines(run.Output), MostOutputLines));
        if (Lines(run.Errors.Replace("\t", "    ")) is [_, ..] errors)
            parts.Add(Section("On standard error", Gist(errors), int.MaxValue));
        if (small is { Crash: null, Report.Fault: { } fault } && failure.Symptom != Symptom.IgnoresInput)
            parts.Add(fault.Render("error"));
        if (small.Report.FirstDifference is { } wrong && advice is null && input.Length <= MostInputLines)
            parts.Add($"{Story.Of(small.Cases[wrong.Case - 1], wrong.Number).Single()}");
        return CheckView.Join([.. parts, $"Repeat with: {repeat}"]);
    }

    private static string Measured(Failure failure) =>
        (failure.Measurement is { } measured ? $"On the input below, {measured} " : "")
        + "Next, have your program print its clock at every locker for that input, on standard error, and find the "
        + "first minute that differs from the steps below. If the input is long, look for an array that is too short.";

    /// <summary>Java and Node name an exception before its trace, Python after it, and debug lines may lead.</summary>
    private static string[] Gist(string[] lines)
    {
        var naming = Enumerable.Range(0, lines.Length)
            .Where(i => lines[i] is [not ' ', ..] && (lines[i].Contains("Exception") || lines[i].Contains("Error")))
            .TakeLast(MostNamingLines).SelectMany(i => new[] { i, i + 1 }).ToHashSet();
        bool IsShown(int i) => i < FirstErrorLines || i >= lines.Length - LastErrorLines || naming.Contains(i);
        return [.. lines.Select((line, i) => IsShown(i) ? line : IsShown(i - 1) ? "..." : null).OfType<string>()];
    }

    // Not indented, so that an input can be copied as it stands.
    private static string Section(string heading, string[] lines, int most) => string.Join('\n',
    [
        heading + (lines.Length == 0 ? " nothing." : ":"),
        .. lines.Take(most).Select(line =>
            Diagnostic.Escape(line[..Math.Min(line.Length, MostColumns)]) + (line.Length > MostColumns ? "..." : "")),
        .. lines.Length > most ? [$"... and {lines.Length - most:N0} more"] : Array.Empty<string>(),
    ]);

    private static string[] Lines(string text) =>
        text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None) is var lines && lines[^1] == "" ? lines[..^1] : lines;
}
