using System.CommandLine;
using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Cli.Views;

namespace Lockers.Cli.Commands;

internal static class StressCommand
{
    private const int UsualRuns = 60;
    private const double UsualSeconds = 5;

    public static LockersCommand Create()
    {
        var seed = CommonOptions.Seed();
        var runs = CommonOptions.Number("--runs", "N", $"How many inputs to try [default: {UsualRuns}]", 1, 1_000_000);
        var timeout = CommonOptions.Number(
            "--timeout", "SECONDS", $"The time for one run [default: {UsualSeconds}]", 0.01, 86_400);
        var save = CommonOptions.FileToWrite("--save", "FILE", "Write the failing input here");
        var format = CommonOptions.Format();
        var program = new Argument<string[]>("COMMAND")
        {
            Description = "After --, the program and its arguments; no shell is used",
            Arity = ArgumentArity.OneOrMore,
        };
        program.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var first }, ..] && (first is ['-', ..] || Suggestions.HasPastedDash(first)))
                result.AddError($"There is no option {first}.");
        });
        var command = new LockersCommand(
            "stress",
            "Run a program on generated inputs, and find out what it gets wrong",
            $"stress -- {Launcher.Python} mine.py",
            "stress --seed 1 --timeout 2 --save small.in -- java Main") { seed, runs, timeout, save, format, program };
        command.SetAction(result => Run(new Request(
            result.GetValue(seed) ?? CommonOptions.AnySeed(), result.GetValue(runs) ?? UsualRuns,
            result.GetValue(timeout), result.GetValue(save), result.GetValue(format),
            result.GetRequiredValue(program))));
        return command;
    }

    private static int Run(Request request)
    {
        // A word may hold names too, as in --input=a.txt or sh -c 'cat a.txt'.
        var named = request.Command.SelectMany(word => word.Split([.. " =<>;|&'\"()"]).Append(word));
        OutputFile.Check(request.Save, named, keepInputs: false);
        using var interruption = new Interruption();
        Orphans.Adopt();
        var timeout = TimeSpan.FromSeconds(request.Timeout ?? UsualSeconds);
        var program = new UserProgram(request.Command, timeout, interruption.Token);
        try
        {
            var exitCode = Test(request, program);
            return interruption.Token.IsCancellationRequested ? ExitCode.Interrupted : exitCode;
        }
        catch (OperationCanceledException stop)
        {
            if (!interruption.Token.IsCancellationRequested)
                throw new CommandException(stop.Message);
            Terminal.WriteError($"Interrupted, with no failure so far (seed {request.Seed}).\n");
            return ExitCode.Interrupted;
        }
    }

    private static int Test(Request request, UserProgram program)
    {
        var failure = Stress.Run(program.Answer, request.Seed, request.Runs, status => Progress.Show(() => status));
        if (failure is null)
        {
            var notes = Stress.TryJuryOddities(program.Answer);
            return Terminal.Conclude(request.Format == Format.Json
                ? StressJson.Passed(request.Seed, request.Runs, notes)
                : StressView.Passed(request.Seed, request.Runs, notes), ExitCode.Fine);
        }

        string[] options = request.Timeout is { } seconds ? ["--timeout", $"{seconds}"] : [];
        string[] repeat = ["--seed", $"{failure.Seed}", "--runs", "1", .. options, "--", .. request.Command];
        var report = request.Format == Format.Json
            ? StressJson.Failed(failure, program)
            : StressView.Failed(failure, program, "lockers stress " + string.Join(' ', repeat.Select(Shell.Quote)));
        // Neither a failed write nor a closed terminal may cost the other half.
        try
        {
            return Terminal.Conclude(report, ExitCode.Of(failure.First.Report.Verdict));
        }
        finally
        {
            if (request.Save is { } path)
            {
                OutputFile.Replace(path, failure.Smallest.Input);
                Terminal.WriteError($"Saved the input as {Diagnostic.Escape(path)}\n");
            }
        }
    }

    private sealed record Request(ulong Seed, int Runs, double? Timeout, string? Save, Format Format, string[] Command);
}
