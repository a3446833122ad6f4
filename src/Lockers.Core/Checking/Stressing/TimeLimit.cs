namespace Lockers.Checking;

/// <summary>
/// The time that a run gets. Waiting out every hang while shrinking would take minutes, so once a program has hung, the
/// runs that do end show how long one needs.
/// </summary>
internal sealed class TimeLimit(TimeSpan whole)
{
    // Room for a busy machine, and for an input that takes longer than the last one did.
    private const int TimesTheLastRun = 4;
    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(0.3);

    private readonly HashSet<string> hung = [];
    private TimeSpan? enough;

    /// <summary>An input that timed out comes again to confirm that, and then gets the whole time.</summary>
    public TimeSpan For(string input) => enough < whole && !hung.Contains(input) ? enough.Value : whole;

    public void Learn(string input, ProgramRun run, TimeSpan taken)
    {
        if (run.NeverEnded)
            hung.Add(input);
        else if (hung.Count > 0)
            enough = Margin + TimesTheLastRun * taken;
    }
}
