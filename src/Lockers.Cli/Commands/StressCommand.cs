using System.CommandLine;
using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Reports.Json;
using Lockers.Reports.Text;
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
        var program = new Argument<string[]>("COMMAND")
        {
            Description = Say.Help.StressProgram,
            Arity = ArgumentArity.OneOrMore,
        };
        program.Validators.Add(result =>
        {
            if (result.Tokens is [var first, ..] && Options.LooksLikeAnOption(first.Value))
                result.AddError(Say.Usage.NoSuchOption(first.Value));
        });
        var command = new LockersCommand(
            "stress",
            Say.Help.Stress,
            $"stress -- {Launcher.Python} mine.py",
            "stress --seed 1 --timeout 2 --save small.in -- java Main") { seed, runs, timeout, save, format, program };
        command.SetAction(result => Run(new Request(
            result.GetValue(seed) ?? Options.AnySeed(), result.GetValue(runs) ?? StressTest.UsualRuns,
            result.GetValue(timeout), result.GetValue(save), result.GetValue(format),
            result.GetRequiredValue(program))));
        return command;
    }

    private static int Run(Request request)
    {
        // A word may hold names too, as in --input=a.txt or sh -c 'cat a.txt'.
        var named = request.Words.SelectMany(word => word.Split([.. " =<>;|&'\"()"]).Append(word));
        OutputFile.Check(request.Save, named, keepInputs: false);
        using var interruption = new Interruption();
        Orphans.Adopt();
        try
        {
            var exitCode = Test(request, interruption.Token);
            return interruption.Token.IsCancellationRequested ? ExitCode.Interrupted : exitCode;
        }
        catch (OperationCanceledException)
        {
            Terminal.WriteError(Say.Usage.Interrupted(request.Seed));
            return ExitCode.Interrupted;
        }
    }

    private static int Test(Request request, CancellationToken interrupted)
    {
        var timeout = TimeSpan.FromSeconds(request.Timeout ?? StressTest.UsualSeconds);
        var program = new UserProgram(request.Words[0], Launcher.Resolve(request.Words), timeout, interrupted);
        var test = new StressTest(program.Run, status => Progress.Show(() => status(Say)));
        var result = test.Run(request.Seed, request.Runs);
        var exitCode = ExitCode.Of(result.Failure?.First.Report.Verdict ?? Verdict.Right);

        // Neither a failed write nor a closed terminal may cost the other half.
        try
        {
            if (request.Save is { } path && result.Failure is { } failure)
                OutputFile.SaveInput(path, failure.ShownInput);
        }
        finally
        {
            Terminal.Conclude(exitCode, writer => Write(writer, result, request));
        }
        return exitCode;
    }

    private static void Write(TextWriter writer, StressResult result, Request request)
    {
        if (request.Format == Format.Json)
            StressJson.Write(writer, result, Say);
        else
            StressText.Write(writer, result, StressText.RepeatWith(failure => Again(request, failure), Say), Say);
    }

    /// <summary>With the failing run's seed that run comes first, and after a fix the whole test follows.</summary>
    private static string Again(Request request, Failure failure)
    {
        string[] timeout = request.Timeout is { } seconds ? ["--timeout", $"{seconds}"] : [];
        string[] words = ["lockers", "stress", "--seed", $"{failure.Seed}", .. timeout, "--", .. request.Words];
        return string.Join(' ', words.Select(Shell.Quote));
    }

    private sealed record Request(ulong Seed, int Runs, double? Timeout, string? Save, Format Format, string[] Words);
}
