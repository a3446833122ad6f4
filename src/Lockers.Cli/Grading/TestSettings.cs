namespace Lockers.Cli.Grading;

/// <summary>What a program is tested with.</summary>
/// <param name="Seed">That of the first run.</param>
/// <param name="Runs">How many generated inputs it gets.</param>
/// <param name="Seconds">The time for each.</param>
/// <param name="Language">What <c>--lang</c> must be to get the same report again, if anything.</param>
internal sealed record TestSettings(ulong Seed, int Runs, double Seconds, string? Language);
