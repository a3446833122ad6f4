using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using CliWrap;
using Lockers.Checking;

namespace Lockers.Cli.Running;

/// <summary>Runs a command without a shell, and leaves nothing of it behind when it must be stopped.</summary>
internal sealed class UserProgram(IReadOnlyList<string> command, TimeSpan timeout, CancellationToken interrupted)
{
    /// <summary>Several times the answer to the largest input.</summary>
    public const int MostOutputMegabytes = 4;

    private const int ErrorBytesKept = 128 * 1024, NotInstalled = 9009;

    private readonly string path = Launcher.Resolve(command[0]);
    private readonly ConditionalWeakTable<string, Execution> runs = [];
    private readonly HashSet<string> hung = [];
    private TimeSpan? patience;

    public double Seconds => timeout.TotalSeconds;

    /// <summary>The program as a function from input to output.</summary>
    public string Answer(string input)
    {
        // An input that timed out comes again to confirm that, and then gets the whole time.
        var run = RunAsync(input, hung.Contains(input) ? timeout : patience ?? timeout).GetAwaiter().GetResult();
        runs.AddOrUpdate(input, run);
        // Waiting out every hang while shrinking would take minutes, and a run that ends shows how long one needs.
        if (run.Ending == Ending.TimedOut)
            hung.Add(input);
        else if (hung.Count > 0)
            patience = new[] { timeout, TimeSpan.FromSeconds(0.3) + 4 * run.Time }.Min();
        return run.EndedWell ? run.Output : throw new RunException(run);
    }

    public Execution RunOf(Trial trial) => runs.GetValue(trial.Input, _ => throw new UnreachableException());

    private async Task<Execution> RunAsync(string input, TimeSpan limit)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupted);
        var (output, errors, flooded) = (new List<byte>(), new List<byte>(), false);
        var program = CliWrap.Cli.Wrap(path)
            .WithArguments(command.Skip(1))
            .WithEnvironmentVariables(OwnVariables.Removed())
            .WithValidation(CommandResultValidation.None)
            .WithStandardInputPipe(PipeSource.FromBytes(Encoding.UTF8.GetBytes(input)))
            .WithStandardOutputPipe(Collect(output, () =>
            {
                flooded = output.Count > MostOutputMegabytes * 1_000_000;
                if (flooded)
                    stop.Cancel();
            }))
            .WithStandardErrorPipe(Collect(errors, () =>
            {
                if (errors.Count > 2 * ErrorBytesKept)
                    errors.RemoveRange(ErrorBytesKept, errors.Count - 2 * ErrorBytesKept);
            }));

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
            var error = (exception.GetBaseException() as Win32Exception)?.NativeErrorCode;
            throw Stop(error > 0 ? new Win32Exception(error.Value).Message : exception.Message);
        }

        if (exitCode == NotInstalled && output.Count == 0)
            throw Stop("Windows has only a placeholder of that name");
        var run = new Execution(flooded ? Ending.Flooded : ending, exitCode, Text(output), Text(errors), clock.Elapsed);
        // Ctrl-C reaches the program too, and may end it before we hear of it.
        if (exitCode != 0)
            interrupted.WaitHandle.WaitOne(run.Cause == "interrupted" || run.Errors.Contains("Interrupt") ? 1000 : 10);
        if (interrupted.IsCancellationRequested || stop.IsCancellationRequested)
            Orphans.End();
        interrupted.ThrowIfCancellationRequested();
        return run;
    }

    // Cancelling ends the test, where any other exception would count as a crash of the program.
    private OperationCanceledException Stop(string cause) => new(Launcher.CannotStart(command[0], cause).Message);

    private static string Text(List<byte> bytes) => new StreamReader(new MemoryStream([.. bytes])).ReadToEnd();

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
