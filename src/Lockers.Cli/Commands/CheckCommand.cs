using System.CommandLine;
using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;
using Lockers.Submissions.Files;

namespace Lockers.Cli.Commands;

internal sealed class CheckCommand(CommandHost host)
{
    public LockersCommand Create()
    {
        var options = new Options(host);
        var input = options.File(Placeholder.Input, HelpMessages.CheckInput);
        var output = options.File(Placeholder.Output, HelpMessages.CheckOutput);
        var answer = options.File(Placeholder.Answer, HelpMessages.CheckAnswer, optional: true);
        var more = options.More(host.Say(Placeholder.Report), HelpMessages.CheckReport, most: 1);
        var format = options.Format();
        var save = options.Save();
        var appes = new Option<bool>("-appes", "-APPES") { Description = host.Say(HelpMessages.CheckAppes) };
        var kattis = new Option<bool>("--kattis") { Description = host.Say(HelpMessages.CheckKattis) };
        var command = new LockersCommand(
            "check",
            host.Say(HelpMessages.Check),
            "check contest.in mine.out",
            "check contest.in mine.out contest.out --format json",
            "check contest.in mine.out contest.out report.xml -appes")
        {
            input, output, answer, more, format, save, appes, kattis,
        };
        command.SetAction(result =>
        {
            var request = new Request(
                result.GetRequiredValue(input),
                result.GetRequiredValue(output),
                result.GetValue(answer),
                result.GetValue(format),
                result.GetValue(save));
            // Kattis gives the output on standard input, so its arguments stand one place earlier.
            if (result.GetValue(kattis))
                return RunKattis(request with { Output = "-", Answer = request.Output }, feedback: request.Answer);
            if (result.GetValue(more) is [var report])
                return RunTestlib(request, report, asXml: result.GetValue(appes));
            if (result.GetValue(appes))
                throw new CommandException(CommandMessages.AppesNeedsReport);
            return Run(request);
        });
        return command;
    }

    private int Run(Request request)
    {
        var (input, output, _, format, _) = request;
        Report report;
        try
        {
            report = Compare(request);
        }
        catch (InputException) when (AreSwapped(input, output))
        {
            throw new CommandException(CommandMessages.FilesAreSwapped(output, input));
        }

        if (report.Verdict == Verdict.Wrong && WhyNoOutput(request) is { } misuse)
        {
            host.Terminal.WriteError(Layout.Wrap(Diagnostic.Escape(host.Say(misuse))));
            if (format == Format.Text)
            {
                return host.Terminal.Conclude(
                    ExitCode.Wrong,
                    writer => writer.WriteParagraphs(host.Say(CheckMessages.Summary(report.Kind))));
            }
        }
        host.Progress.Show(() => CommandMessages.FindingExactTimes);
        return host.Terminal.Conclude(ExitCode.Of(report.Verdict), writer => Write(writer, report, request));
    }

    private static bool AreSwapped(string input, string output) =>
        FileSniffer.KindOf(output) == FileKind.Input && Paths.HasContent(input)
            && FileSniffer.KindOf(input) != FileKind.Input;

    private static Text? WhyNoOutput(Request request)
    {
        if (FileSniffer.KindOf(request.Output) == FileKind.Program)
            return CommandMessages.OutputIsAProgram(request.Output);
        return Paths.AreTheSame(request.Input, request.Output)
            ? CommandMessages.OutputIsTheInput(request.Output)
            : null;
    }

    private int RunTestlib(Request request, string path, bool asXml)
    {
        host.Locale.IgnoreTheSystem();
        OutputFiles.Check(path, request.Paths, FileKind.Other);

        using var text = new StringWriter();
        var verdict = JudgeForTestlib(request, text);
        if (asXml)
            host.OutputFiles.Replace(path, Layout.Render(writer => TestlibXml.Write(writer, text.ToString(), verdict)));
        else
            host.OutputFiles.Replace(path, text.ToString());
        host.Terminal.WriteError(Layout.Lines(text.ToString())[0]);
        return verdict is { } judged ? ExitCode.Of(judged) : ExitCode.Failed;
    }

    /// <summary>
    /// Returns null if the judging itself fails, which such a judge also wants to read in the report.
    /// </summary>
    private Verdict? JudgeForTestlib(Request request, TextWriter writer)
    {
        // A missing input is the judge's fault, and goes before a missing output, which is the program's.
        if (IsMissing(request.Output) && !IsMissing(request.Input))
        {
            WriteFault(writer, Verdict.Layout, host.Say(CommandMessages.NoOutputFile), request.Format);
            return Verdict.Layout;
        }
        try
        {
            var report = Compare(request);
            Write(writer, report, request);
            return report.Verdict;
        }
        catch (InputException exception)
        {
            WriteFault(writer, verdict: null, exception.Diagnostic.RenderError(host.Locale.Language), request.Format);
        }
        catch (CommandException exception)
        {
            WriteFault(writer, verdict: null, Diagnostic.Escape(host.Say(exception.Reason)), request.Format);
        }
        return null;
    }

    private static bool IsMissing(string path) => path != "-" && !Path.Exists(path);

    private int RunKattis(Request request, string? feedback)
    {
        host.Locale.IgnoreTheSystem();
        if (!Directory.Exists(feedback))
            throw new CommandException(CommandMessages.KattisNeedsFolder);
        var report = Compare(request);
        var forJudge = Layout.Render(writer => Write(writer, report, request));
        var forTeam = Layout.Render(writer => CheckText.WriteForTeam(writer, report, host.Locale.Language));
        host.OutputFiles.Replace(Path.Join(feedback, "judgemessage.txt"), forJudge);
        host.OutputFiles.Replace(Path.Join(feedback, "teammessage.txt"), forTeam);
        return report.Verdict == Verdict.Right ? ExitCode.KattisAccepted : ExitCode.KattisRejected;
    }

    private void Write(TextWriter writer, Report report, Request request)
    {
        var language = host.Locale.Language;
        if (request.Format == Format.Json)
            CheckJson.Write(writer, report, language);
        else
            CheckText.Write(writer, report, inputIsSaved: request.Save is not null, host.Executable.AsTyped, language);
    }

    private void WriteFault(TextWriter writer, Verdict? verdict, string fault, Format format)
    {
        if (format == Format.Json)
            CheckJson.WriteFault(writer, verdict, fault, host.Locale.Language);
        else
            writer.WriteParagraphs(fault);
    }

    private Report Compare(Request request)
    {
        if (request.Paths.Count(path => path == "-") > 1)
            throw new CommandException(CommandMessages.OnlyOneStandardInput);
        OutputFiles.Check(request.Save, request.Paths, FileKind.Input);

        using var input = new InputFile(request.Input, host);
        using var output = new InputFile(request.Output, host);
        using var answer = request.Answer is null ? null : new InputFile(request.Answer, host);
        if (request.Output != "-" || !host.Terminal.InputIsTerminal)
            input.ShowProgress(() => CommandMessages.Checking);
        (Stream, string)? jurys = answer is null ? null : (answer.Stream, answer.Name);
        var report = Checker.Check(input.Stream, output.Stream, input.Name, output.Name, host.Terminal.Warn, jurys);
        if (report.AnswerFault is { } place)
            throw new CommandException(CommandMessages.AnswerDisagrees(place.ToString(host.Locale.Language)));
        if (request.Save is { } path && report.Verdict != Verdict.Right)
            Save(path, report);
        return report;
    }

    private void Save(string path, Report report)
    {
        if (Judgement.Of(report).Example is { } example)
            host.OutputFiles.SaveInput(path, example.Input);
        else
            host.Terminal.WriteError(host.Say(CommandMessages.NothingToSave));
    }

    private sealed record Request(string Input, string Output, string? Answer, Format Format, string? Save)
    {
        public string[] Paths => Answer is null ? [Input, Output] : [Input, Output, Answer];
    }
}
