namespace Lockers.Cli.Grading;

/// <summary>What a program is tested with.</summary>
/// <param name="Seed">That of the first run.</param>
/// <param name="Runs">How many generated inputs it gets.</param>
/// <param name="Seconds">The time for each.</param>
internal sealed record TestSettings(ulong Seed, int Runs, double Seconds);
