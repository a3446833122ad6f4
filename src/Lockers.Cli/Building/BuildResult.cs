namespace Lockers.Cli.Building;

/// <summary>What came of giving some sources to their tools.</summary>
/// <param name="Parts">The sources, the main one first.</param>
/// <param name="Errors">What the compiler said, if it refuses them.</param>
/// <param name="Starts">Whatever the tools say can be started.</param>
internal sealed record BuildResult(IReadOnlyList<SourceFile> Parts, string? Errors, IReadOnlyList<Start> Starts)
{
    /// <summary>The sources in which the errors lie.</summary>
    public IReadOnlyList<SourceFile> Blamed { get; init; } = [];

    public string? Warnings { get; init; }

    public static BuildResult Built(IReadOnlyList<SourceFile> parts, params IEnumerable<Start> starts) =>
        new(parts, Errors: null, [.. starts]);

    public static BuildResult Failed(IReadOnlyList<SourceFile> parts, string errors) => new(parts, errors, Starts: []);
}

/// <summary>A main function or a script.</summary>
/// <param name="File">The source that holds it.</param>
/// <param name="Words">The command that starts it.</param>
internal sealed record Start(SourceFile File, string[] Words)
{
    /// <summary>The file by which its author starts it, which may be a project.</summary>
    public string Name { get; init; } = File.Name;

    /// <summary>Another command, for the folder above all the files.</summary>
    public string[]? AsAModule { get; init; }

    /// <summary>Comes before every run, once the files are as they were.</summary>
    public Action? Prepare { get; init; }
}
