using System.ComponentModel;
using System.Diagnostics;
using CliWrap;
using Lockers.Cli.Host;

namespace Lockers.Cli.Running;

internal enum Ending { Exited, TimedOut, Flooded }

/// <summary>One run of the user's program. <c>Errors</c> is the end of its standard error.</summary>
internal sealed record Execution(Ending Ending, int ExitCode, byte[] Output, byte[] Errors, TimeSpan Time);

/// <summary>Runs a command without a shell, and leaves nothing of it behind when it must be stopped.</summary>
internal sealed class UserProgram(IReadOnlyList<string> command, CancellationToken interrupted)
{
    /// <summary>Several times the answer to the largest input.</summary>
    public const int MostOutputMegabytes = 4;

    private const int ErrorBytesKept = 2048;

    public async Task<Execution> RunAsync(byte[] input, TimeSpan timeout)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupted);
        var (output, errors, flooded) = (new List<byte>(), new List<byte>(), false);
        var program = CliWrap.Cli.Wrap(command[0])
            .WithArguments(command.Skip(1))
            .WithValidation(CommandResultValidation.None)
            .WithStandardInputPipe(PipeSource.FromBytes(input))
            .WithStandardOutputPipe(Collect(output, () =>
            {
                flooded = output.Count > MostOutputMegabytes * 1_000_000;
                if (flooded)
                    stop.Cancel();
            }))
            .WithStandardErrorPipe(
                Collect(errors, () => errors.RemoveRange(0, Math.Max(0, errors.Count - ErrorBytesKept))));

        var (clock, ending, exitCode) = (Stopwatch.StartNew(), Ending.Exited, 0);
        stop.CancelAfter(timeout);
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
            throw new CommandException($"cannot start \"{command[0]}\": {WhyNot(exception)}");
        }

        if (stop.IsCancellationRequested)
            Orphans.End();
        interrupted.ThrowIfCancellationRequested();
        return new Execution(flooded ? Ending.Flooded : ending, exitCode, [.. output], [.. errors], clock.Elapsed);
    }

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
