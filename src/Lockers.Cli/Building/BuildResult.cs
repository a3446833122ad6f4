namespace Lockers.Cli.Building;

internal abstract record BuildResult
{
    /// <summary>The command that starts the program, and variables that it needs.</summary>
    public sealed record Built(string[] Words, Dictionary<string, string?>? Environment = null) : BuildResult;

    /// <summary>What the compiler said.</summary>
    public sealed record Failed(string Errors) : BuildResult;

    /// <summary>It compiles, but nothing in it can be started.</summary>
    public sealed record NoMain : BuildResult;
}
