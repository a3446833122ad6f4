using System.CommandLine;
using System.Runtime.InteropServices;
using System.Text;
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
        Orphans.Adopt();
        try
        {
            return Test(request, interrupted.Token);
        }
        catch (OperationCanceledException stop)
        {
            return interrupted.IsCancellationRequested ? ExitCode.Interrupted : throw new CommandException(stop.Message);
        }

        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = true;
            interrupted.Cancel();
        }
    }

    private static int Test(Request request, CancellationToken interrupted)
    {
        var timeout = TimeSpan.FromSeconds(request.Timeout ?? UsualSeconds);
        var program = new UserProgram(request.Command, timeout, interrupted);
        Failure? failure;
        using (var progress = new Progress())
            failure = Stress.Run(program.Answer, request.Seed, request.Runs, status => progress.Status = status);
        if (failure is null)
        {
            var runs = request.Runs == 1 ? "1 run" : $"{request.Runs:N0} runs";
            return Terminal.Conclude($"No failure in {runs} of 200 cases (seed {request.Seed}).\n", ExitCode.Fine);
        }

        var small = program.Confirms(failure.Smallest) ? failure.Smallest : failure.First;
        string[] options = request.Timeout is { } seconds ? ["--timeout", $"{seconds}"] : [];
        var repeat = StressView.CommandLine(
            ["lockers", "stress", "--seed", $"{failure.Seed}", "--runs", "1", .. options, "--", .. request.Command]);
        var exitCode = Terminal.Conclude(
            StressView.Text(failure, small, program, repeat), ExitCode.Of(failure.First.Report.Verdict));
        if (request.Save is { } path)
        {
            OutputFile.Replace(path, Encoding.UTF8.GetBytes(small.Input));
            Terminal.WriteError($"Saved the input as {Diagnostic.Escape(path)}\n");
        }
        return exitCode;
    }

    private sealed record Request(ulong Seed, int Runs, double? Timeout, string? Save, string[] Command);
}
