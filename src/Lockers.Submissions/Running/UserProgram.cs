using Lockers.Checking;

namespace Lockers.Submissions.Running;

/// <summary>How programs are run during one test.</summary>
/// <param name="Computer">Runs them.</param>
/// <param name="Timeout">The time for one run.</param>
/// <param name="Interrupted">Ends the test.</param>
internal sealed record RunSettings(Computer Computer, TimeSpan Timeout, CancellationToken Interrupted);

/// <summary>A student's program or its compiler. No process is left behind when it must be stopped.</summary>
/// <param name="command">Starts the program.</param>
/// <param name="settings">The time limit, and what interrupts a run.</param>
/// <param name="readErrors">Recognises the error texts of the programming languages in a run.</param>
internal sealed class UserProgram(Command command, RunSettings settings, Func<ProgramRun, ErrorSigns> readErrors)
{
    // The python.exe that Windows ships only points to its store, and exits with this code.
    private const int StorePlaceholderExitCode = 9009;

    // How long a crash waits for our own Ctrl-C. Every crash waits, so the wait is only long if Ctrl-C is likely.
    private static readonly TimeSpan WaitIfLikely = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan WaitOtherwise = TimeSpan.FromMilliseconds(10);

    private readonly TimeLimit limit = new(settings.Timeout);

    public ProgramRun Run(string input) => Run(input, mayCutShort: true);

    /// <summary>
    /// A run that may be cut short gets less time once the program has hung. See <see cref="TimeLimit"/>.
    /// </summary>
    public ProgramRun Run(string input, bool mayCutShort)
    {
        var (computer, timeout, interrupted) = settings;
        var started = computer.Clock.GetTimestamp();
        var run = computer.Run(command, input, mayCutShort ? limit.For(input) : timeout, interrupted);
        limit.Learn(input, run, computer.Clock.GetElapsedTime(started));
        if (run.ExitCode == StorePlaceholderExitCode && run.Output == "")
            throw new ObstacleException(ObstacleKind.StorePlaceholder, command.Words[0]);

        run = Pause.MovePromptToErrors(run, computer);
        run = run with { Seconds = timeout.TotalSeconds, Signs = readErrors(run) };
        if (run.ExitCode != 0)
            WaitForInterruption(run);
        if (interrupted.IsCancellationRequested || run.Ending != Ending.Exited)
            Orphans.KillAll();

        interrupted.ThrowIfCancellationRequested();
        return run;
    }

    /// <summary>Ctrl-C reaches the program too, and may end it before the signal reaches us.</summary>
    private void WaitForInterruption(ProgramRun run)
    {
        var looksInterrupted = run.Cause == ExitCause.Interrupted || run.Signs.HasFlag(ErrorSigns.Interrupted);
        if (settings.Interrupted.CanBeCanceled)
            settings.Interrupted.WaitHandle.WaitOne(looksInterrupted ? WaitIfLikely : WaitOtherwise);
    }
}
