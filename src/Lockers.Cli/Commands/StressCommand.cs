using System.CommandLine;
using System.CommandLine.Parsing;
using Lockers.Checking;
using Lockers.Cli.Building;
using Lockers.Cli.Grading;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Grading;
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
        Directory.Exists(path) || (File.Exists(path) && (IsPartOfAProgram(path) || ZipItem.IsAZip(path)));

    private static bool IsPartOfAProgram(string path) =>
        SourceLanguage.Of(path) is not null || SourceLanguage.IsAProject(path);

    private static int TestSource(Request request, CancellationToken interrupted)
    {
        var path = request.Words[0];
        var show = (Text command) => Terminal.WriteError(Say(command));
        var settings = new BuildSettings(request.TimeForARun, show, interrupted);
        using var copy = new WorkingCopy();
        var search = new ProgramSearch(copy, settings);
        if (!Directory.Exists(path) && IsPartOfAProgram(path))
            return TestVersions(request, search.Around(path));

        copy.Fill(OwnFiles.In((DiskItem.At(path), Directory.Exists(path) ? "" : Path.GetFileName(path))));
        return TestVersions(request, search.InAll());
    }

    private static int TestVersions(Request request, Found found)
    {
        var settings = new TestSettings(request.Seed, request.Runs, request.TimeForARun.TotalSeconds, Locale.Option);
        var versions = found.Versions.Select(version => new TestedVersion(version, settings, ShowProgress)).ToList();
        var tested = TestedVersion.ForAll(versions) ?? throw Disagreement(request, versions);
        if (tested.Refusal is { } refusal)
            throw refusal;
        if (found.Doubtful.Count > 0)
            Terminal.Warn(GradeMessages.MayBeAnotherVersion(found.Doubtful));

        var name = tested.Program.Name;
        return tested.Stress is { } result
            ? Conclude(request, result, name, tested.Warnings)
            : ConcludeNotBuilt(request, tested.BuildFailure, name);
    }

    /// <summary>Prints what came of each version, and gives the error to end with.</summary>
    private static CommandException Disagreement(Request request, List<TestedVersion> versions)
    {
        var results = versions.ConvertAll(version => version.Result);
        var doubt = GradeMessages.VersionsDiffer(ClassText.Versions(results));
        if (request.Format == Format.Json)
            Terminal.Conclude(ExitCode.Failed, writer => ClassJson.WriteVersions(writer, Say(doubt), results));

        return new CommandException(CommandMessages.WhichVersion(doubt));
    }

    private static int ConcludeNotBuilt(Request request, BuildFailure failure, string name)
    {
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
        var result = new StressTest(program.Run, ShowProgress).Run(request.Seed, request.Runs);
        return Conclude(request, result, file: null, warnings: null);
    }

    private static void ShowProgress(Text status) => Progress.Show(() => status);

    private static int Conclude(Request request, StressResult result, string? file, string? warnings)
    {
        var exitCode = ExitCode.Of(result.Failure?.First.Report.Verdict ?? Verdict.Right);

        // Neither a failed write nor a closed terminal may cost the other half.
        try
        {
            if (request.Save is { } path && result.Failure is { } failure)
                OutputFile.SaveInput(path, Judgement.Of(result).Example?.Input ?? failure.Smallest.Input);
        }
        finally
        {
            Terminal.Conclude(exitCode, writer => Write(writer, result, request, file, warnings));
        }
        return exitCode;
    }

    private static void Write(TextWriter writer, StressResult result, Request request, string? file, string? warnings)
    {
        if (request.Format == Format.Json)
        {
            StressJson.Write(writer, result, file, warnings, Locale.Language);
            return;
        }
        var inputIsSaved = request.Save is not null;
        var next = StressText.RepeatWith(failure => Again(request, failure.Seed), inputIsSaved, Locale.Language);
        WriteWhatWasTested(writer, request, file);
        var judgement = Judgement.Of(result) with { Warnings = warnings };
        StressText.Write(writer, judgement, result.Failure, next, Locale.Language);
    }

    private static string Again(Request request, ulong seed)
    {
        string[] program = IsSource(request) ? request.Words : ["--", .. request.Words];
        return RepeatCommand.For(Ourselves.AsTyped, program, seed, request.Timeout, Locale.Option);
    }

    private sealed record Request(
        ulong Seed, int Runs, double? Timeout, string? Save, Format Format, string[] Words, bool HasDashes)
    {
        public TimeSpan TimeForARun => TimeSpan.FromSeconds(Timeout ?? StressTest.UsualSeconds);
    }
}
