using System.CommandLine;
using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Cli.Views;

namespace Lockers.Cli.Commands;

internal static class CheckCommand
{
    public static LockersCommand Create()
    {
        var input = CommonOptions.File("INPUT", "The input that the program was given");
        var output = CommonOptions.File("OUTPUT", "What it printed; - is standard input");
        var answer = CommonOptions.File("ANSWER", "The jury's answer, which must agree with ours", optional: true);
        var more = CommonOptions.More("REPORT", "As a testlib checker: write the report to this file", most: 1);
        var format = CommonOptions.Format();
        var appes = new Option<bool>("-appes", "-APPES") { Description = "As a testlib checker: REPORT is XML" };
        var kattis = new Option<bool>("--kattis")
        {
            Description = "Be a Kattis output validator: the arguments are INPUT ANSWER FEEDBACK_DIR, and any others",
        };
        var command = new LockersCommand(
            "check",
            "Judge a program's output, and name the rule that it gets wrong",
            "check contest.in mine.out",
            "check contest.in mine.out contest.out --format json",
            "check contest.in mine.out contest.out report.xml -appes")
        {
            input, output, answer, more, format, appes, kattis,
        };
        command.SetAction(result =>
        {
            var (first, second) = (result.GetRequiredValue(input), result.GetRequiredValue(output));
            var (third, asXml) = (result.GetValue(answer), result.GetValue(appes));
            return result.GetValue(kattis) ? RunKattis(first, second, third)
                : result.GetValue(more) is [var report] ? RunTestlib(first, second, third!, report, asXml)
                : asXml ? throw new CommandException("-appes goes with INPUT OUTPUT ANSWER REPORT")
                : Run(first, second, third, result.GetValue(format));
        });
        return command;
    }

    private static int Run(string input, string output, string? answer, Format format)
    {
        Report report;
        try
        {
            report = Compare(input, output, answer);
        }
        catch (InputException) when (FileKind.IsInput(output) && FileKind.HasContent(input) && !FileKind.IsInput(input))
        {
            throw new CommandException($"\"{output}\" is an input and \"{input}\" is not; swap them");
        }
        if (report.Verdict == Verdict.Wrong && (FileKind.IsCode(output) || FileKind.AreTheSame(input, output)))
        {
            Terminal.WriteError(FindingsView.Wrap($"\"{Diagnostic.Escape(output)}\" is "
                + $"{(FileKind.IsCode(output) ? "a program" : "the input")}, but OUTPUT is what a program printed. "
                + "To have your program run for you, use: lockers stress -- COMMAND") + "\n");
            if (format == Format.Text)
                return Terminal.Conclude($"{report.Summary}\n", ExitCode.Wrong);
        }
        Progress.Show(() => "working out the exact times");
        var text = format == Format.Json ? CheckView.Json(report) : CheckView.Text(report);
        return Terminal.Conclude(text, ExitCode.Of(report.Verdict));
    }

    private static int RunTestlib(string input, string output, string answer, string path, bool asXml)
    {
        // A fourth file may also come from a pattern such as *.out.
        if (FileKind.IsAnswer(path))
            throw new CommandException($"will not write the REPORT to \"{path}\": it holds answers");
        OutputFile.Check(path, [input, output, answer], keepInputs: true);
        var (text, exitCode) = ("Wrong layout: there is no output file.\n", ExitCode.Layout);
        try
        {
            if ((output == "-" || Path.Exists(output)) && Compare(input, output, answer) is var report)
                (text, exitCode) = (CheckView.Text(report), ExitCode.Of(report.Verdict));
        }
        catch (Exception exception) when (exception is InputException or CommandException)
        {
            var lines = exception.Message.Split('\n').Select(Diagnostic.Escape);
            (text, exitCode) = (string.Join('\n', lines) + "\n", ExitCode.Failed);
        }
        OutputFile.Replace(path, TestlibReport.Render(text, exitCode, asXml));
        Terminal.WriteError(text.Split('\n')[0] + "\n");
        return exitCode;
    }

    private static int RunKattis(string input, string answer, string? feedback)
    {
        if (!Directory.Exists(feedback))
            throw new CommandException("--kattis takes INPUT ANSWER FEEDBACK_DIR, and that folder must exist");
        var report = Compare(input, "-", answer);
        Tell("judgemessage.txt", CheckView.Text(report));
        Tell("teammessage.txt", CheckView.ForTeam(report));
        return report.Verdict == Verdict.Right ? ExitCode.KattisAccepted : ExitCode.KattisRejected;

        void Tell(string name, string text) => OutputFile.Replace(Path.Join(feedback, name), text);
    }

    private static Report Compare(string inputPath, string outputPath, string? answerPath)
    {
        if (new[] { inputPath, outputPath, answerPath }.Count(path => path == "-") > 1)
            throw new CommandException("only one of the files can be standard input");
        using var input = new InputFile(inputPath);
        using var output = new InputFile(outputPath);
        using var answer = answerPath is null ? null : new InputFile(answerPath);
        if (outputPath != "-" || !Terminal.InputIsTerminal)
            input.ShowProgress("checking");
        var jurys = answer is null ? default((Stream, string)?) : (answer.Stream, answer.Name);
        var report = Checker.Check(input.Stream, output.Stream, input.Name, output.Name, Terminal.Warn, jurys);
        return report.AnswerFault is { } place
            ? throw new CommandException($"ANSWER disagrees with our own answer: {place}")
            : report;
    }
}
