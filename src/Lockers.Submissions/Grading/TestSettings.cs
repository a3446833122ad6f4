namespace Lockers.Submissions.Grading;

/// <summary>What a program is tested with.</summary>
/// <param name="Seed">The seed of the first run.</param>
/// <param name="Runs">How many generated inputs it gets.</param>
/// <param name="Seconds">The time for each run.</param>
internal sealed record TestSettings(ulong Seed, int Runs, double Seconds)
{
    /// <summary>
    /// Whether to count the cases that are right. Several versions always get a score, to compare them.
    /// </summary>
    public bool WantsAScore { get; init; }
}
