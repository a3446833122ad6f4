using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using CliWrap;
using Lockers.Checking;

namespace Lockers.Cli.Running;

internal enum Ending { Exited, TimedOut, Flooded }

/// <summary>One run of the user's program. <c>Errors</c> is the end of its standard error.</summary>
internal sealed record Execution(Ending Ending, int ExitCode, string Output, string Errors, TimeSpan Time);

/// <summary>A run that did not end well. The HResult tells one way from another.</summary>
internal sealed class RunException : Exception
{
    public RunException(Execution run) => HResult = HashCode.Combine(run.Ending, run.ExitCode);
}

/// <summary>Runs a command without a shell, and leaves nothing of it behind when it must be stopped.</summary>
internal sealed class UserProgram(IReadOnlyList<string> command, TimeSpan timeout, CancellationToken interrupted)
{
    /// <summary>Several times the answer to the largest input.</summary>
    public const int MostOutputMegabytes = 4;

    private const int ErrorBytesKept = 2048;

    private readonly ConditionalWeakTable<string, Execution> runs = [];
    private TimeSpan? patience;
    private bool hangs;

    public double Seconds => timeout.TotalSeconds;

    /// <summary>The program as a function from input to output.</summary>
    public string Answer(string input)
    {
        var run = RunAsync(input, patience ?? timeout).GetAwaiter().GetResult();
        runs.Add(input, run);
        // Waiting out every hang while shrinking would take minutes, and a run that ends shows how long one needs.
        if (run.Ending == Ending.TimedOut)
            hangs = true;
        else if (hangs)
            patience = new[] { timeout, TimeSpan.FromSeconds(0.3) + 4 * run.Time }.Min();
        return run is { Ending: Ending.Exited, ExitCode: 0 } ? run.Output : throw new RunException(run);
    }

    public Execution RunOf(Trial trial) => runs.GetValue(trial.Input, _ => throw new UnreachableException());

    /// <summary>A time-out that is shown must also happen with the whole time allowed.</summary>
    public bool Confirms(Trial trial) => RunOf(trial).Ending != Ending.TimedOut || !(patience < timeout)
        || RunAsync(trial.Input, timeout).GetAwaiter().GetResult().Ending == Ending.TimedOut;

    private async Task<Execution> RunAsync(string input, TimeSpan limit)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupted);
        var (output, errors, flooded) = (new List<byte>(), new List<byte>(), false);
        var program = CliWrap.Cli.Wrap(command[0])
            .WithArguments(command.Skip(1))
            .WithValidation(CommandResultValidation.None)
            .WithStandardInputPipe(PipeSource.FromBytes(Encoding.UTF8.GetBytes(input)))
            .WithStandardOutputPipe(Collect(output, () =>
            {
                flooded = output.Count > MostOutputMegabytes * 1_000_000;
                if (flooded)
                    stop.Cancel();
            }))
            .WithStandardErrorPipe(
                Collect(errors, () => errors.RemoveRange(0, Math.Max(0, errors.Count - ErrorBytesKept))));

        var (clock, ending, exitCode) = (Stopwatch.StartNew(), Ending.Exited, 0);
        stop.CancelAfter(limit);
        try
        {
            exitCode = (await program.ExecuteAsync(stop.Token)).ExitCode;
        }
        catch (OperationCanceledException)
        {
            ending = Ending.TimedOut;
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            // Cancelling ends the test, where any other exception would count as a crash of the program.
            throw new OperationCanceledException($"cannot start \"{command[0]}\": {WhyNot(exception)}");
        }

        if (stop.IsCancellationRequested)
            Orphans.End();
        interrupted.ThrowIfCancellationRequested();
        return new Execution(flooded ? Ending.Flooded : ending, exitCode, Text(output), Text(errors), clock.Elapsed);
    }

    private static string Text(List<byte> bytes) => new StreamReader(new MemoryStream([.. bytes])).ReadToEnd();

    private string WhyNot(Exception exception)
    {
        var cause = Directory.Exists(command[0]) ? "it is a folder"
            : exception.GetBaseException() is Win32Exception { NativeErrorCode: > 0 } failure
                ? new Win32Exception(failure.NativeErrorCode).Message
            : "there is no such program";
        return command[0].Contains(' ') ? $"{cause}; no shell is used, so give each word of the command on its own"
            : File.Exists(command[0]) ? $"{cause}; a script needs its interpreter, as in: -- python3 mine.py"
            : cause;
    }

    private static PipeTarget Collect(List<byte> bytes, Action afterRead) => PipeTarget.Create(async (pipe, cancel) =>
    {
        var block = new byte[16 * 1024];
        while (await pipe.ReadAsync(block, cancel) is > 0 and var length)
        {
            bytes.AddRange(block.AsSpan(0, length));
            afterRead();
        }
    });
}
