using System.Diagnostics;
using CliWrap;
using Lockers.Cli.Host;
using Lockers.Stressing;

namespace Lockers.Cli.Running;

/// <summary>The program under test. Nothing of it is left behind when it must be stopped.</summary>
/// <param name="name">What the user called it.</param>
/// <param name="command">What starts it.</param>
/// <param name="timeout">The time for one run.</param>
/// <param name="interrupted">Ends the test.</param>
internal sealed class UserProgram(string name, Command command, TimeSpan timeout, CancellationToken interrupted)
{
    // What the placeholder for Python on Windows exits with.
    private const int NotInstalled = 9009;

    // How long to wait for our own Ctrl-C. Every crash waits, so only a likely one waits long.
    private static readonly TimeSpan WaitIfLikely = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan WaitOtherwise = TimeSpan.FromMilliseconds(10);

    private readonly TimeLimit limit = new(timeout);

    public ProgramRun Run(string input)
    {
        var clock = Stopwatch.StartNew();
        var run = Start(input);
        limit.Learn(input, run, clock.Elapsed);
        if (run.ExitCode != 0)
            WaitForInterruption(run);
        if (interrupted.IsCancellationRequested || run.Ending != Ending.Exited)
            Orphans.End();
        interrupted.ThrowIfCancellationRequested();
        return Pause.AsElsewhere(run) with { Seconds = timeout.TotalSeconds };
    }

    private ProgramRun Start(string input)
    {
        try
        {
            var run = ChildProcess.Run(command, input, limit.For(input), interrupted);
            if (run.ExitCode == NotInstalled && run.Output == "")
                throw new CommandException(LaunchMessages.OnlyAPlaceholder(name));
            return run;
        }
        catch (CannotStartException refusal)
        {
            throw new CommandException(LaunchMessages.Refused(name, refusal.Message));
        }
    }

    /// <summary>Ctrl-C reaches the program too, and may end it before we hear of it.</summary>
    private void WaitForInterruption(ProgramRun run)
    {
        // Python reports a KeyboardInterrupt.
        var looksInterrupted = run.Cause == ExitCause.Interrupted || run.Errors.Contains("Interrupt");
        interrupted.WaitHandle.WaitOne(looksInterrupted ? WaitIfLikely : WaitOtherwise);
    }
}
