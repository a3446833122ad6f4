using System.Diagnostics;
using Lockers.Cli.Host;
using Lockers.Generating;

namespace Lockers.Cli.Running;

/// <summary>Looks for an input on which a program fails, and then for the smallest one.</summary>
internal sealed class StressTest(UserProgram program, TimeSpan timeout, Progress progress)
{
    private static readonly TimeSpan ShrinkingTime = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(0.3);

    /// <summary>Each run has the next seed, so that one run can be repeated alone.</summary>
    public (int Run, ulong Seed, Trial Trial)? FirstFailure(ulong seed, int runs)
    {
        for (var run = 1; run <= runs; run++, seed++)
        {
            progress.Show(() => $"run {run} of {runs}");
            if (Trial.Run(program, new Generator(seed).Mix(), timeout) is { ExitCode: not ExitCode.Fine } trial)
                return (run, seed, trial);
        }
        return null;
    }

    public (Trial Smallest, bool RanOutOfTime) Shrink(Trial large, ulong seed)
    {
        var (clock, patience, smallest) = (Stopwatch.StartNew(), timeout, large);
        var shrinker = new Shrinker(Run, () => clock.Elapsed > ShrinkingTime);
        var cases = shrinker.Shrink(large.Cases, large.WrongCases, seed);
        var ranOutOfTime = clock.Elapsed > ShrinkingTime;

        // A time-out that is shown must also happen with the whole time allowed.
        if (smallest.Cases != cases || patience < timeout)
            smallest = Trial.Run(program, cases, timeout);
        return (smallest.Failure == large.Failure ? smallest : large, ranOutOfTime);

        IReadOnlyList<int>? Run(IReadOnlyList<Case> candidate)
        {
            progress.Show(() => $"found a failure; shrinking it, {clock.Elapsed.TotalSeconds:0} s");
            var trial = Trial.Run(program, candidate, patience);
            // Waiting out every hang would take minutes, and a run that ends shows how long one needs.
            if (large.Execution.Ending == Ending.TimedOut && trial.Execution.Ending == Ending.Exited)
                patience = new[] { timeout, LeastPatience + 4 * trial.Execution.Time }.Min();
            if (trial.Failure != large.Failure)
                return null;
            smallest = trial;
            return trial.WrongCases;
        }
    }
}
