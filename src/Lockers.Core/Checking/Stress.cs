using Lockers.Experiments;
using Lockers.Generating;

namespace Lockers.Checking;

/// <summary>Looks for an input on which a program fails, for the cause, and for the smallest input.</summary>
public static class Stress
{
    /// <summary>Tries the experiments and generated inputs of 200 cases, and shrinks for up to half a minute.</summary>
    /// <param name="program">
    /// From input to output. Exceptions of one type and HResult are the same crash. An
    /// <see cref="OperationCanceledException"/> ends the test, with the failure so far if there is one.
    /// </param>
    /// <param name="seed">The seed of the first run; each run has the next.</param>
    /// <param name="runs">How many generated inputs to try.</param>
    /// <param name="progress">Is told what is going on, in a few words.</param>
    /// <returns>Null if nothing failed.</returns>
    public static Failure? Run(
        Func<string, string> program, ulong seed = 1, int runs = 60, Action<string>? progress = null)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(runs);
        var ladder = new Lazy<Trial>(() => new Trial(program, ExperimentList.Cases));
        for (var run = 1; run <= runs; run++, seed++)
        {
            progress?.Invoke($"run {run} of {runs}");
            var trial = new Trial(program, new Generator(seed).Mix());
            if (trial.Passed && ladder.Value.Passed)
                continue;

            progress?.Invoke("found a failure; shrinking it");
            var failure = new Failure(run, seed, trial.Passed ? ladder.Value : trial);
            try
            {
                new Investigation(program, failure).Run(ladder);
            }
            catch (OperationCanceledException)
            {
                failure.WasCutShort = true;
            }
            return failure;
        }
        return null;
    }

    /// <summary>A note for each way in which the jury's own file breaks the format, if it trips the program.</summary>
    public static IReadOnlyList<string> TryJuryOddities(Func<string, string> program)
    {
        const string OneBag = "1\n1\n5 5 5\n1\n12 56\n13 0\n2 2 2\n";
        (string Input, string Note)[] oddities =
        [
            ("1\n" + OneBag.Replace("13 0", "12 60"),
                "The jury's contest file has deadlines such as 12 60, meaning 13:00, and your program fails on one. "
                + "Count in minutes: hour x 60 + minute."),
            ("1\n" + OneBag + OneBag,
                "The jury's contest file holds more cases than it announces, and your program fails on such a file. "
                + "Answer only as many as the first line says."),
        ];
        return [.. oddities.Where(odd => !new Trial(program, [], odd.Input).Passed).Select(odd => odd.Note)];
    }
}
