using System.Text;
using Lockers.Checking;
using Lockers.Cli.Running;
using Lockers.Formats;

namespace Lockers.Cli.Views;

internal static class StressView
{
    private const int MostInputLines = 60, MostOutputLines = 10, MostColumns = 120;

    /// <summary>How the program failed on the large input, with the diagnosis.</summary>
    public static string Failure(Trial trial, Execution run, TimeSpan timeout) => run switch
    {
        { Ending: Ending.TimedOut } => $"Time-out: the program was still running after {timeout.TotalSeconds} s.\n",
        { Ending: Ending.Flooded } =>
            $"Endless output: the program was stopped after printing {UserProgram.MostOutputMegabytes} MB.\n",
        { ExitCode: not 0 and var code } => $"Crash: the program ended with exit code {code}{Signal(code)}.\n",
        _ => $"{trial}\n" + (trial.Report.Diagnosis is { } diagnosis ? $"\n{CheckView.Describe(diagnosis)}\n" : ""),
    };

    /// <summary>The small input, both answers and our explanation.</summary>
    public static string Example(Trial trial, Execution run, bool ranOutOfTime)
    {
        var text = new StringBuilder();
        var input = Lines(trial.Input);
        var title = $"Smallest failing input {(ranOutOfTime ? "found in time " : "")}({input.Length:N0} lines)";
        Section(title, input, MostInputLines);
        if (trial is { Cases.Count: 2, Report.WrongCases: [2] })
            text.Append("\nIt takes two cases to go wrong. Is everything reset between cases?\n");

        Section("Expected", Lines(AnswerWriter.Text(trial.Cases)), MostOutputLines);
        Section("Your program printed", Lines(run.Output), MostOutputLines);
        if (Lines(run.Errors) is [_, ..] errors)
            Section("The end of its standard error", [.. errors.TakeLast(MostOutputLines)], MostOutputLines);
        if (trial is { Crash: null, Report.Fault: { } fault })
            text.Append('\n').Append(fault.Render("error")).Append('\n');

        if (input.Length <= MostInputLines)
        {
            text.Append('\n');
            var explanation = new TextExplanation(part => text.Append(part), traveller: null, _ => true);
            foreach (var (index, @case) in trial.Cases.Index())
                explanation.Add(index + 1, @case);
        }
        return text.ToString();

        // Not indented, so that the input can be copied as it stands.
        void Section(string heading, string[] content, int most)
        {
            text.Append('\n').Append(heading).Append(content.Length == 0 ? " nothing.\n" : ":\n");
            foreach (var line in content.Take(most))
            {
                var shown = Diagnostic.Escape(line[..Math.Min(line.Length, MostColumns)]);
                text.Append(shown).Append(line.Length > MostColumns ? "...\n" : "\n");
            }
            if (content.Length > most)
                text.Append("... and ").Append(content.Length - most).Append(" more\n");
        }
    }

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
