using System.Diagnostics;
using Lockers.Generating;

namespace Lockers.Checking;

/// <summary>How a program failed a stress test.</summary>
/// <param name="Run">The run that failed, from 1.</param>
/// <param name="Seed">The seed that repeats that run alone.</param>
/// <param name="First">The failure as it was found.</param>
/// <param name="Smallest">The smallest input found that fails in the same way.</param>
/// <param name="WasCutShort">Whether shrinking was stopped before it was done.</param>
public sealed record Failure(int Run, ulong Seed, Trial First, Trial Smallest, bool WasCutShort);

/// <summary>Looks for an input on which a program fails, and then for the smallest one.</summary>
public static class Stress
{
    /// <summary>Tries generated inputs of 200 cases, and shrinks a failure for up to half a minute.</summary>
    /// <param name="program">From input to output. Exceptions of one type and HResult are the same crash.</param>
    /// <param name="seed">The seed of the first run; each run has the next.</param>
    /// <param name="runs">How many inputs to try.</param>
    /// <param name="progress">Is told what is going on, in a few words.</param>
    /// <returns>Null if nothing failed.</returns>
    public static Failure? Run(
        Func<string, string> program, ulong seed = 1, int runs = 60, Action<string>? progress = null)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(runs);
        for (var run = 1; run <= runs; run++, seed++)
        {
            progress?.Invoke($"run {run} of {runs}");
            var first = new Trial(program, new Generator(seed).Mix());
            if (first.Report.Verdict == Verdict.Right)
                continue;

            progress?.Invoke("found a failure; shrinking it");
            var (clock, smallest) = (Stopwatch.StartNew(), first);
            var cases = new Shrinker(FailsAlike, IsOutOfTime).Shrink(first.Cases, first.WrongCases, seed);
            return new(run, seed, first, smallest.Cases == cases ? smallest : new(program, cases), IsOutOfTime());

            bool IsOutOfTime() => clock.Elapsed.TotalSeconds > 30;

            IReadOnlyList<int>? FailsAlike(IReadOnlyList<Case> candidate) =>
                new Trial(program, candidate) is var trial && trial.Kind == first.Kind
                    ? (smallest = trial).WrongCases
                    : null;
        }
        return null;
    }
}
