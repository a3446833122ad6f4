using System.CommandLine;
using System.CommandLine.Parsing;
using Lockers.Checking;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Reports;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;
using Lockers.Stressing;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Commands;

internal static class StressCommand
{
    public static LockersCommand Create()
    {
        var seed = Options.Seed();
        var runs = Options.Runs();
        var timeout = Options.Timeout();
        var save = Options.Save();
        var format = Options.Format();
        var program = new Argument<string[]>(Say(Placeholder.Program))
        {
            Description = Say(HelpMessages.StressProgram),
            Arity = ArgumentArity.OneOrMore,
        };
        program.Validators.Add(result =>
        {
            if (result.Tokens is [var first, ..] && Options.LooksLikeAnOption(first.Value))
                result.AddError(Say(UsageMessages.NoSuchOption(first.Value)));
        });
        var command = new LockersCommand(
            "stress",
            HelpMessages.Stress,
            "stress mine.py",
            "stress Main.java --seed 1 --timeout 2 --save small.in",
            "stress -- ruby mine.rb") { seed, runs, timeout, save, format, program };
        command.SetAction(result => Run(new Request(
            result.GetValue(seed) ?? Options.AnySeed(), result.GetValue(runs) ?? StressTest.UsualRuns,
            result.GetValue(timeout), result.GetValue(save), result.GetValue(format),
            result.GetRequiredValue(program), result.Tokens.Any(token => token.Type == TokenType.DoubleDash))));
        return command;
    }

    private static int Run(Request request)
    {
        // A word may hold names too, as in --input=a.txt or sh -c 'cat a.txt'.
        var named = request.Words.SelectMany(word => word.Split([.. " =<>;|&'\"()"]).Append(word));
        OutputFile.Check(request.Save, named, FileKind.Input);
        using var interruption = new Interruption();
        Orphans.Adopt();
        try
        {
            var exitCode = IsSource(request)
                ? TestSource(request, interruption.Token)
                : TestCommand(request, interruption.Token);
            return interruption.Token.IsCancellationRequested ? ExitCode.Interrupted : exitCode;
        }
        catch (OperationCanceledException)
        {
            Terminal.WriteError(Say(CommandMessages.Interrupted(request.Seed)));
            return ExitCode.Interrupted;
        }
        finally
        {
            Orphans.End();
        }
    }

    /// <summary>A command needs no -- before it, as long as it cannot be taken for source code.</summary>
    private static bool IsSource(Request request)
    {
        var first = request.Words[0];
        if (request.HasDashes)
            return false;
        if (request.Words.Length == 1 && CanBeAProgram(first))
            return true;
        if (Launcher.Find(first) is not null)
            return false;
        if (CanBeAProgram(first))
            throw new CommandException(CommandMessages.OnlyOnePath);
        if (SourceLanguage.Of(first) is not null)
            throw new CommandException(HostMessages.CannotRead(first, FileTrouble.NoSuchFile));
        return false;
    }

    private static bool CanBeAProgram(string path) =>
        Directory.Exists(path) || (File.Exists(path) && (SourceLanguage.Of(path) is not null || Archive.IsOne(path)));

    private static int TestSource(Request request, CancellationToken interrupted)
    {
        using var copy = new WorkingCopy();
        var program = Find(request, copy, interrupted);
        var name = program.File.Name;
        if (program.Run is not null)
            return Test(request, program.Run, name);

        var failure = new BuildFailure(program.Errors!, program.Compiler, program.LackToBuild);
        return Terminal.Conclude(ExitCode.Wrong, writer =>
        {
            if (request.Format == Format.Json)
            {
                var fault = BuildText.Describe(failure, Locale.Language);
                CheckJson.WriteFault(writer, Verdict.Wrong, fault, Locale.Language, name);
                return;
            }

            WriteWhatWasTested(writer, request, name);
            BuildText.Write(writer, failure, Again(request, request.Seed), Locale.Language);
        });
    }

    private static Candidate Find(Request request, WorkingCopy copy, CancellationToken interrupted)
    {
        var path = request.Words[0];
        var settings = new TestSettings(request.Seed, request.Runs, request.TimeForARun.TotalSeconds);
        var search = new ProgramSearch(copy, settings, command => Terminal.WriteError(Say(command)), interrupted);
        if (!Directory.Exists(path) && SourceLanguage.Of(path) is { } language)
        {
            var root = language.RootOf(new SourceFile(path, Path.GetFullPath(path)));
            return search.For(copy.AddWithNeighbours(new FileInfo(path), root));
        }

        copy.Add(path, name: Directory.Exists(path) ? "" : Path.GetFileName(path));
        copy.OpenZips();
        return search.InAll(path);
    }

    private static void WriteWhatWasTested(TextWriter writer, Request request, string? file)
    {
        if (file is not null && Path.GetFileName(file) != Path.GetFileName(request.Words[0]))
            writer.Write($"{Say(ReportMessages.Tested(Diagnostic.Escape(file)))}\n");
    }

    private static int TestCommand(Request request, CancellationToken interrupted)
    {
        CommandChecks.Refuse(request.Words);
        var program =
            new UserProgram(request.Words[0], Launcher.Resolve(request.Words), request.TimeForARun, interrupted);
        var exitCode = Test(request, program.Run, file: null);
        if (CommandChecks.Warning(request.Words) is { } warning)
            Terminal.WriteError(Layout.Wrap(Diagnostic.Escape(Say(HostMessages.Warning(warning)))));
        return exitCode;
    }

    private static int Test(Request request, Func<string, ProgramRun> program, string? file)
    {
        var test = new StressTest(program, status => Progress.Show(() => status));
        var result = test.Run(request.Seed, request.Runs);
        var exitCode = ExitCode.Of(result.Failure?.First.Report.Verdict ?? Verdict.Right);

        // Neither a failed write nor a closed terminal may cost the other half.
        try
        {
            if (request.Save is { } path && result.Failure is { } failure)
                OutputFile.SaveInput(path, Judgement.Of(result).Example?.Input ?? failure.Smallest.Input);
        }
        finally
        {
            Terminal.Conclude(exitCode, writer => Write(writer, result, request, file));
        }
        return exitCode;
    }

    private static void Write(TextWriter writer, StressResult result, Request request, string? file)
    {
        if (request.Format == Format.Json)
        {
            StressJson.Write(writer, result, file, Locale.Language);
            return;
        }
        var inputIsSaved = request.Save is not null;
        var next = StressText.RepeatWith(failure => Again(request, failure.Seed), inputIsSaved, Locale.Language);
        WriteWhatWasTested(writer, request, file);
        StressText.Write(writer, result, next, Locale.Language);
    }

    private static string Again(Request request, ulong seed)
    {
        string[] program = IsSource(request) ? request.Words : ["--", .. request.Words];
        return RepeatCommand.For(program, seed, request.Timeout, Locale.Option);
    }

    private sealed record Request(
        ulong Seed, int Runs, double? Timeout, string? Save, Format Format, string[] Words, bool HasDashes)
    {
        public TimeSpan TimeForARun => TimeSpan.FromSeconds(Timeout ?? StressTest.UsualSeconds);
    }
}
