using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Unicode;
using CliWrap;
using Lockers.Checking;
using Lockers.Submissions.Files;

namespace Lockers.Submissions.Running;

/// <summary>Runs a command once, without a shell, within limits on its time, its memory and its output.</summary>
internal static class ChildProcess
{
    private const int MostOutputBytes = ProgramRun.MostOutputMegabytes * 1_000_000;
    private const int ErrorBytesKeptAtEachEnd = 128 * 1024;

    private static readonly TimeSpan TimeToEnd = TimeSpan.FromSeconds(2);

    /// <exception cref="ObstacleException">The system refuses to start the program.</exception>
    public static ProgramRun Run(string path, Command command, string input, TimeSpan limit, CancellationToken cancel)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var output = new List<byte>();
        var errors = new List<byte>();
        var variables = command.Variables.ToDictionary();

        // On Windows, Python would write a code page to a pipe, and crash on any letter that is not in it.
        variables["PYTHONIOENCODING"] = "utf-8";
        var piped = Cli.Wrap(path)
            .WithArguments(command.Words.Skip(1))
            .WithWorkingDirectory(command.Folder ?? Environment.CurrentDirectory)
            .WithEnvironmentVariables(variables)
            .WithValidation(CommandResultValidation.None)
            .WithStandardInputPipe(PipeSource.FromBytes(Encoding.UTF8.GetBytes(input)))
            .WithStandardOutputPipe(Collect(output, StopIfEndless))
            .WithStandardErrorPipe(Collect(errors, DropMiddleOfErrors));

        var (ending, exitCode) = Execute(piped, command, limit, stop);
        return new ProgramRun(output.Count > MostOutputBytes ? Ending.TooMuchOutput : ending, Decode(output))
        {
            ExitCode = exitCode,
            Cause = ExitCauses.Of(exitCode),
            Errors = Decode(errors),
        };

        void StopIfEndless()
        {
            if (output.Count > MostOutputBytes)
                stop.Cancel();
        }

        void DropMiddleOfErrors()
        {
            var excess = errors.Count - 2 * ErrorBytesKeptAtEachEnd;
            if (excess > 0)
                errors.RemoveRange(ErrorBytesKeptAtEachEnd, excess);
        }
    }

    private static (Ending Ending, int ExitCode) Execute(
        CliWrap.Command piped, Command command, TimeSpan limit, CancellationTokenSource stop)
    {
        var ending = Ending.Exited;
        try
        {
            var running = piped.ExecuteAsync(stop.Token);
            ending = Watchdog.Watch(running.Task, running.ProcessId, limit, command.HasAMemoryLimit, stop.Token);
            if (ending != Ending.Exited)
            {
                stop.Cancel();
                MakeSureThatItStops(running);
            }

            return (Ending.Exited, running.GetAwaiter().GetResult().ExitCode);
        }
        catch (OperationCanceledException)
        {
            return (ending == Ending.Exited ? Ending.TimedOut : ending, ExitCode: 0);
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            var error = (exception.GetBaseException() as Win32Exception)?.NativeErrorCode;
            var cause = error > 0 ? new Win32Exception(error.Value).Message : exception.Message;
            throw new ObstacleException(ObstacleKind.CannotStart, command.Words[0], cause);
        }
    }

    /// <summary>
    /// Under wine, killing the process tree sometimes fails on a busy system, and the library then waits for ever.
    /// So a program that is still there is killed by itself.
    /// </summary>
    private static void MakeSureThatItStops(CommandTask<CommandResult> running)
    {
        var hasEnded = Task.WaitAny([running.Task], TimeToEnd) == 0;
        if (hasEnded)
            return;
        try
        {
            using var process = Process.GetProcessById(running.ProcessId);
            process.Kill();
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException or Win32Exception)
        {
            // It has ended after all.
        }
    }

    /// <summary>On Windows, .NET writes the code page of a console. A reader heeds a byte-order mark.</summary>
    private static string Decode(List<byte> bytes)
    {
        var isOfAConsole = OperatingSystem.IsWindows() && !Utf8.IsValid([.. bytes]);
        var encoding = isOfAConsole ? SourceText.WindowsConsoleEncoding : Encoding.UTF8;
        return new StreamReader(new MemoryStream([.. bytes]), encoding).ReadToEnd();
    }

    private static PipeTarget Collect(List<byte> bytes, Action afterRead) => PipeTarget.Create(async (pipe, cancel) =>
    {
        var block = new byte[16 * 1024];
        while (true)
        {
            var length = await pipe.ReadAsync(block, cancel);
            if (length == 0)
                return;
            bytes.AddRange(block.AsSpan(0, length));
            afterRead();
        }
    });
}
