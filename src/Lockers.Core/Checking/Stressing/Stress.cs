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
        var test = new StressTest(
            input => ProgramRun.Of(program, input), status => progress?.Invoke(status.English));
        return test.FindFailure(seed, runs);
    }
}
