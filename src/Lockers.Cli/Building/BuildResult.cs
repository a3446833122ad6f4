namespace Lockers.Cli.Building;

/// <summary>What came of building one version of a program.</summary>
/// <param name="Parts">Its sources, the main one first.</param>
internal abstract record BuildResult(IReadOnlyList<SourceFile> Parts)
{
    /// <summary>With the command that starts the program.</summary>
    public sealed record Built(IReadOnlyList<SourceFile> Parts, string[] Words) : BuildResult(Parts)
    {
        /// <summary>What the compiler warned of, if anything.</summary>
        public string? Warnings { get; init; }

        /// <summary>Comes before every run, once the files are as they were.</summary>
        public Action? Prepare { get; init; }
    }

    /// <summary>With what the compiler said.</summary>
    public sealed record Failed(IReadOnlyList<SourceFile> Parts, string Errors) : BuildResult(Parts);

    /// <summary>Nothing in it can be started.</summary>
    public sealed record NoMain(IReadOnlyList<SourceFile> Parts) : BuildResult(Parts);
}
