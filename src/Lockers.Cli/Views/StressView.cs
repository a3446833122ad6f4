using System.Text;
using Lockers.Checking;
using Lockers.Cli.Running;
using Lockers.Explaining;
using Lockers.Formats;

namespace Lockers.Cli.Views;

internal static class StressView
{
    private const int MostInputLines = 60, MostOutputLines = 10, MostColumns = 120;

    public static string Text(Failure failure, Trial small, UserProgram program, string repeat)
    {
        var (run, input) = (program.RunOf(small), Lines(small.Input));
        List<string> parts =
        [
            $"Run {failure.Run} failed. {Headline(failure.First, program)}",
            .. FindingsView.Findings(failure.Findings, failure.RightTopics),
            Section($"Smallest failing input {(failure.WasCutShort ? "so far " : "")}({input.Length:N0} lines)", input, MostInputLines),
            Section("Expected", Lines(AnswerWriter.Text(small.Cases)), MostOutputLines) + "\n"
                + Section("Your program printed", Lines(run.Output), MostOutputLines),
        ];
        if (Lines(run.Errors) is [_, ..] errors)
            parts.Add(Section("The end of its standard error", [.. errors.TakeLast(MostOutputLines)], MostOutputLines));
        if (small is { Crash: null, Report.Fault: { } fault })
            parts.Add(fault.Render("error"));
        if (small.Report.FirstDifference is { } wrong && input.Length <= MostInputLines)
            parts.Add($"{Story.Of(small.Cases[wrong.Case - 1]).First(story => story.Visit.Number == wrong.Visit.Number)}");
        if (failure.Measurement is { } measured)
            parts.Insert(1, FindingsView.Wrap($"No experiment is off. On the input below, {measured}"));
        return CheckView.Join([.. parts, $"Repeat with: {repeat}"]);
    }

    private static string Headline(Trial trial, UserProgram program) => program.RunOf(trial) switch
    {
        { Ending: Ending.TimedOut } => $"Time-out: the program was still running after {program.Seconds} s.",
        { Ending: Ending.Flooded } =>
            $"Endless output: the program was stopped after printing {UserProgram.MostOutputMegabytes} MB.",
        { ExitCode: not 0 and var code } => $"Crash: the program ended with exit code {code}{Signal(code)}.",
        _ => $"{trial}",
    };

    // Not indented, so that an input can be copied as it stands.
    private static string Section(string heading, string[] lines, int most) => string.Join('\n',
    [
        heading + (lines.Length == 0 ? " nothing." : ":"),
        .. lines.Take(most).Select(line =>
            Diagnostic.Escape(line[..Math.Min(line.Length, MostColumns)]) + (line.Length > MostColumns ? "..." : "")),
        .. lines.Length > most ? [$"... and {lines.Length - most:N0} more"] : Array.Empty<string>(),
    ]);

    /// <summary>Words as a POSIX shell must be given them.</summary>
    public static string CommandLine(IEnumerable<string> words) => string.Join(' ', words.Select(word =>
        word != "" && word.All(c => char.IsAsciiLetterOrDigit(c) || "_-+=./:,@".Contains(c)) ? word
        : Diagnostic.Escape(word) == word ? $"'{word.Replace("'", @"'\''")}'"
        : $"$'{string.Concat(Encoding.UTF8.GetBytes(word).Select(EscapeByte))}'"));

    private static string EscapeByte(byte b) =>
        b is < 32 or > 126 or (byte)'\'' or (byte)'\\' ? $@"\x{b:X2}" : $"{(char)b}";

    private static string[] Lines(string text) =>
        text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None) is var lines && lines[^1] == "" ? lines[..^1] : lines;

    private static string Signal(int exitCode) => exitCode switch
    {
        134 => " (aborted)",
        136 => " (arithmetic error)",
        137 => " (killed)",
        139 => " (segmentation fault)",
        _ => "",
    };
}
