using System.CommandLine;
using System.Runtime.InteropServices;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Cli.Views;
using Lockers.Formats;
using Lockers.Generating;
using static Lockers.Formats.Wording;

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
        var save = new Option<string>("--save") { Description = "Write the failing input here", HelpName = "FILE" };
        var program = new Argument<string[]>("COMMAND")
        {
            Description = "After --, the program and its arguments; no shell is used",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new LockersCommand(
            "stress",
            "Run a program on generated inputs, and find the smallest that it gets wrong",
            "stress -- python3 mine.py",
            "stress --seed 1 --timeout 2 --save small.in -- java Main") { seed, runs, timeout, save, program };
        command.SetAction(result => Run(new Request(
            result.GetValue(seed) ?? CommonOptions.AnySeed(), result.GetValue(runs) ?? UsualRuns,
            result.GetValue(timeout), result.GetValue(save), result.GetRequiredValue(program))));
        return command;
    }

    private static int Run(Request request)
    {
        using var interrupted = new CancellationTokenSource();
        using var ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        using var progress = new Progress(TimeSpan.Zero);
        Orphans.Adopt();
        try
        {
            return Stress(request, new UserProgram(request.Command, interrupted.Token), progress);
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }

        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = true;
            interrupted.Cancel();
        }
    }

    private static int Stress(Request request, UserProgram program, Progress progress)
    {
        var timeout = TimeSpan.FromSeconds(request.Timeout ?? UsualSeconds);
        var test = new StressTest(program, timeout, progress);
        var failure = test.FirstFailure(request.Seed, request.Runs);
        progress.Clear();
        if (failure is not var (run, seed, large))
        {
            return Terminal.Conclude(
                $"No failure in {Count(request.Runs, "run")} of {Generator.MixCases} cases (seed {request.Seed}).\n",
                ExitCode.Fine);
        }

        Terminal.Conclude($"Run {run} failed.\n{StressView.Failure(large, timeout)}", large.ExitCode);
        var (small, ranOutOfTime) = test.Shrink(large, seed);
        progress.Clear();
        string[] options = request.Timeout is { } seconds ? ["--timeout", $"{seconds}"] : [];
        var repeat = StressView.CommandLine(
            ["lockers", "stress", "--seed", $"{seed}", "--runs", "1", .. options, "--", .. request.Command]);
        Terminal.Conclude($"{StressView.Example(small, ranOutOfTime)}\nRepeat with: {repeat}\n", large.ExitCode);
        if (request.Save is { } path)
        {
            OutputFile.Replace(path, small.Input);
            Terminal.WriteError($"Saved the input as {Characters.Escape(path)}\n");
        }
        return large.ExitCode;
    }

    private sealed record Request(ulong Seed, int Runs, double? Timeout, string? Save, string[] Command);
}
