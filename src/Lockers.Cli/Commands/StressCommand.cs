using System.CommandLine;
using System.CommandLine.Parsing;
using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;
using Lockers.Submissions;
using Lockers.Submissions.Discovery;
using Lockers.Submissions.Files;
using Lockers.Submissions.Grading;
using Lockers.Submissions.Languages;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Commands;

internal sealed class StressCommand(CommandHost host)
{
    public LockersCommand Create()
    {
        var options = new Options(host);
        var seed = options.Seed();
        var runs = options.Runs();
        var timeout = options.Timeout();
        var save = options.Save();
        var format = options.Format();
        var program = new Argument<string[]>(host.Say(Placeholder.Program))
        {
            Description = host.Say(HelpMessages.StressProgram),
            Arity = ArgumentArity.OneOrMore,
        };
        program.Validators.Add(result =>
        {
            if (result.Tokens is [var first, ..] && Options.LooksLikeAnOption(first.Value))
                result.AddError(host.Say(UsageMessages.NoSuchOption(first.Value)));
        });
        var command = new LockersCommand(
            "stress",
            host.Say(HelpMessages.Stress),
            "stress mine.py",
            "stress Main.java --seed 1 --timeout 2 --save small.in",
            "stress -- ruby mine.rb") { seed, runs, timeout, save, format, program };
        command.SetAction(result => Run(new Request(
            result.GetValue(seed) ?? Options.AnySeed(), result.GetValue(runs) ?? StressTest.UsualRuns,
            result.GetValue(timeout), result.GetValue(save), result.GetValue(format),
            result.GetRequiredValue(program), result.Tokens.Any(token => token.Type == TokenType.DoubleDash))));
        return command;
    }

    private int Run(Request request)
    {
        // A word may hold names too, as in --input=a.txt or sh -c 'cat a.txt'.
        var named = request.Words.SelectMany(word => word.Split([.. " =<>;|&'\"()"]).Append(word));
        OutputFiles.Check(request.Save, named, FileKind.Input);
        using var interruption = host.CatchInterruption();
        host.AdoptOrphans();
        try
        {
            var tester = new SubmissionTester(host.Computer, request.Settings, interruption.Token)
            {
                OnCommand = ShowCommand,
                OnProgress = ShowProgress,
            };
            var exitCode = IsSource(request) ? TestSource(request, tester) : TestCommand(request, tester);
            return interruption.Token.IsCancellationRequested ? ExitCode.Interrupted : exitCode;
        }
        catch (OperationCanceledException)
        {
            host.Terminal.WriteError(host.Say(CommandMessages.Interrupted(request.Seed)));
            return ExitCode.Interrupted;
        }
        finally
        {
            Orphans.KillAll();
        }
    }

    /// <summary>A command needs no -- before it, as long as it cannot be taken for source code.</summary>
    private bool IsSource(Request request)
    {
        var first = request.Words[0];
        if (request.HasDashes)
            return false;
        if (request.Words.Length == 1 && CanBeAProgram(first))
            return true;
        if (host.Computer.FindProgram(first) is not null)
            return false;
        if (CanBeAProgram(first))
            throw new CommandException(CommandMessages.OnlyOnePath);
        if (FileKinds.IsSourceOrProject(first))
            throw new CommandException(HostMessages.CannotRead(first, FileTrouble.NoSuchFile));
        return false;
    }

    private static bool CanBeAProgram(string path) =>
        Directory.Exists(path) || (File.Exists(path) && (FileKinds.IsSourceOrProject(path) || Zip.IsAZip(path)));

    private int TestSource(Request request, SubmissionTester tester)
    {
        var path = request.Words[0];
        var isAFolder = Directory.Exists(path);
        var result = isAFolder || Zip.IsAZip(path)
            ? tester.Test(SubmissionReader.Read(new Part(DiskNode.At(path), isAFolder ? "" : Path.GetFileName(path))))
            : tester.TestNamedFile(path);
        if ((result.Obstacle ?? result.Agreed?.Obstacle) is { } obstacle)
            throw new ObstacleException(obstacle);

        var program = result.Agreed ?? throw Disagreement(request, result);
        if (result.Untested.Count > 0)
            host.Terminal.Warn(ResultMessages.MayBeAnotherVersion(result.Untested));
        return program.Stress is { } stress ? Conclude(request, stress, program) : ConcludeNotBuilt(request, program);
    }

    private int TestCommand(Request request, SubmissionTester tester)
    {
        new CommandChecks(host).Refuse(request.Words);
        return Conclude(request, tester.TestCommand(request.Words), program: null);
    }

    /// <summary>Prints the result of each version, and returns the error to end with.</summary>
    private CommandException Disagreement(Request request, SubmissionResult result)
    {
        var versions = new ResultWriter(host.Locale.Language).Describe(result).Candidates!;
        var doubt = ResultMessages.VersionsDiffer(ClassText.Versions(versions));
        var fault = host.Say(doubt);
        if (request.Format == Format.Json)
            host.Terminal.Conclude(ExitCode.Failed, writer => ClassJson.WriteVersions(writer, fault, versions));
        return new CommandException(CommandMessages.WhichVersion(doubt));
    }

    private int ConcludeNotBuilt(Request request, ProgramResult program)
    {
        var failure = new BuildFailure(program.BuildErrors!, program.Tool!);
        return host.Terminal.Conclude(ExitCode.Wrong, writer =>
        {
            if (request.Format == Format.Json)
            {
                var fault = BuildText.Describe(failure, host.Locale.Language);
                CheckJson.WriteFault(writer, Verdict.Wrong, fault, host.Locale.Language, program.Name);
                return;
            }

            WriteWhatWasTested(writer, request, program);
            BuildText.Write(writer, failure, Again(request, request.Seed), host.Locale.Language);
        });
    }

    private void WriteWhatWasTested(TextWriter writer, Request request, ProgramResult program)
    {
        if (Path.GetFileName(program.Name) != Path.GetFileName(request.Words[0]))
            writer.Write($"{host.Say(ReportMessages.Tested(Diagnostic.Escape(program.Name)))}\n");
        if (ResultWriter.LeftOut(program.LeftOut) is { } leftOut)
            writer.Write($"{Layout.WrapSafely(host.Say(leftOut))}\n");
    }

    private void ShowCommand(CommandPurpose purpose, string[] words)
    {
        var command = host.Shell.Join(words);
        var isABuild = purpose == CommandPurpose.Build;
        host.Terminal.WriteError(
            host.Say(isABuild ? CommandMessages.Building(command) : CommandMessages.Running(command)));
    }

    private void ShowProgress(Text status) => host.Progress.Show(() => status);

    private int Conclude(Request request, StressResult result, ProgramResult? program)
    {
        var exitCode = ExitCode.Of(result.Failure?.First.Report.Verdict ?? Verdict.Right);

        // Neither a failed write nor a closed terminal may cost the other half.
        try
        {
            if (request.Save is { } path && result.Failure is { } failure)
                host.OutputFiles.SaveInput(path, Judgement.Of(result).Example?.Input ?? failure.Smallest.Input);
        }
        finally
        {
            host.Terminal.Conclude(exitCode, writer => Write(writer, result, request, program));
        }
        return exitCode;
    }

    private void Write(TextWriter writer, StressResult result, Request request, ProgramResult? program)
    {
        if (request.Format == Format.Json)
        {
            StressJson.Write(writer, result, program, host.Locale.Language);
            return;
        }
        var inputIsSaved = request.Save is not null;
        var next = StressText.RepeatWith(failure => Again(request, failure.Seed), inputIsSaved, host.Locale.Language);
        if (program is not null)
            WriteWhatWasTested(writer, request, program);
        var judgement = Judgement.Of(result) with { Warnings = program?.Warnings };
        StressText.Write(writer, judgement, result.Failure, next, host.Locale.Language);
    }

    /// <summary>
    /// With the seed of the failing run, that run comes first, and after a fix the whole test follows.
    /// </summary>
    private string Again(Request request, ulong seed)
    {
        string[] timeout = request.Timeout is { } seconds ? ["--timeout", $"{seconds}"] : [];
        string[] language = host.Locale.Option is { } code ? ["--lang", code] : [];
        string[] program = IsSource(request) ? request.Words : ["--", .. request.Words];
        string[] words = ["stress", "--seed", $"{seed}", .. timeout, .. language, .. program];
        return $"{host.Executable.AsTyped} {host.Shell.Join(words)}";
    }

    private sealed record Request(
        ulong Seed, int Runs, double? Timeout, string? Save, Format Format, string[] Words, bool HasDashes)
    {
        public TestSettings Settings => new(Seed, Runs, Timeout ?? StressTest.UsualSeconds);
    }
}
