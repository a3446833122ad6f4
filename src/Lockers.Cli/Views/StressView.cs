using System.Text;
using Lockers.Cli.Running;
using Lockers.Formats;
using Lockers.Simulation;
using static Lockers.Formats.Wording;

namespace Lockers.Cli.Views;

internal static class StressView
{
    private const int MostInputLines = 60, MostOutputLines = 10, MostColumns = 120;

    /// <summary>How the program failed on the large input, with the diagnosis.</summary>
    public static string Failure(Trial trial, TimeSpan timeout) => trial switch
    {
        { Comparison: { } comparison } => $"{CheckView.Headline(comparison)}\n"
            + (trial.Diagnose() is { } diagnosis ? $"\n{CheckView.Describe(diagnosis)}\n" : ""),
        { Execution.Ending: Ending.TimedOut } =>
            $"Time-out: the program was still running after {timeout.TotalSeconds} s.\n",
        { Execution.Ending: Ending.Flooded } =>
            $"Endless output: the program was stopped after printing {UserProgram.MostOutputMegabytes} MB.\n",
        { Execution.ExitCode: var code } => $"Crash: the program ended with exit code {code}{Signal(code)}.\n",
    };

    /// <summary>The small input, both answers and our explanation.</summary>
    public static string Example(Trial trial, bool ranOutOfTime)
    {
        var text = new StringBuilder();
        var input = Lines(trial.Input);
        var title = $"Smallest failing input {(ranOutOfTime ? "found in time " : "")}({Count(input.Length, "line")})";
        Section(title, input, MostInputLines);
        if (trial.Cases.Count == 2 && trial.WrongCases is [2])
            text.Append("\nIt takes two cases to go wrong. Is everything reset between cases?\n");

        using var expected = new MemoryStream();
        foreach (var @case in trial.Cases)
            AnswerWriter.Write(expected, Simulator.Verdicts(@case, Rules.Jury));
        Section("Expected", Lines(expected.ToArray()), MostOutputLines);
        Section("Your program printed", Lines(trial.Execution.Output), MostOutputLines);
        if (Lines(trial.Execution.Errors) is [_, ..] errors)
            Section("The end of its standard error", [.. errors.TakeLast(MostOutputLines)], MostOutputLines);
        if (trial.Comparison?.Fault is { } fault)
            text.Append('\n').Append(fault.Render("error")).Append('\n');

        if (input.Length <= MostInputLines)
        {
            text.Append('\n');
            var explanation = new TextExplanation(part => text.Append(part), Stories.Always);
            foreach (var (index, @case) in trial.Cases.Index())
                explanation.Add(index + 1, @case, Simulator.Walk(@case));
        }
        return text.ToString();

        // Not indented, so that the input can be copied as it stands.
        void Section(string heading, string[] content, int most)
        {
            text.Append('\n').Append(heading).Append(content.Length == 0 ? " nothing.\n" : ":\n");
            foreach (var line in content.Take(most))
            {
                var shown = Characters.Escape(line[..Math.Min(line.Length, MostColumns)]);
                text.Append(shown).Append(line.Length > MostColumns ? "...\n" : "\n");
            }
            if (content.Length > most)
                text.Append("... and ").Append(Count(content.Length - most, "more line")).Append('\n');
        }
    }

    /// <summary>Words as a POSIX shell must be given them.</summary>
    public static string CommandLine(IEnumerable<string> words) => string.Join(' ', words.Select(word =>
        word != "" && word.All(c => char.IsAsciiLetterOrDigit(c) || "_-+=./:,@".Contains(c)) ? word
        : Characters.Escape(word) == word ? $"'{word.Replace("'", @"'\''")}'"
        : $"$'{string.Concat(Encoding.UTF8.GetBytes(word).Select(EscapeByte))}'"));

    private static string EscapeByte(byte b) =>
        b is < 32 or > 126 or (byte)'\'' or (byte)'\\' ? $@"\x{b:X2}" : $"{(char)b}";

    private static string[] Lines(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes));
        var lines = reader.ReadToEnd().Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        return lines[^1] == "" ? lines[..^1] : lines;
    }

    private static string Signal(int exitCode) => exitCode switch
    {
        134 => " (aborted)",
        136 => " (arithmetic error)",
        137 => " (killed)",
        139 => " (segmentation fault)",
        _ => "",
    };
}
