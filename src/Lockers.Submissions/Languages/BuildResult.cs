using Lockers.Submissions.Files;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Languages;

/// <summary>Builds exactly the given sources. Of two files that define the same, it blames the later one.</summary>
internal delegate BuildResult Compiler(IReadOnlyList<SourceFile> sources);

/// <summary>The result of giving some sources to a compiler.</summary>
/// <param name="Sources">The files that were compiled together.</param>
/// <param name="Errors">What the compiler printed, if the build failed.</param>
/// <param name="EntryPoints">Everything in the built program that can be started.</param>
internal sealed record BuildResult(
    IReadOnlyList<SourceFile> Sources, string? Errors, IReadOnlyList<EntryPoint> EntryPoints)
{
    public bool Succeeded => Errors is null;

    /// <summary>The sources in which the compiler reports an error.</summary>
    public IReadOnlyList<SourceFile> Blamed { get; init; } = [];
    public string? Warnings { get; init; }

    /// <summary>The names of the classes and functions that the built program takes from a library.</summary>
    public IEnumerable<string> LibraryNames { get; init; } = [];

    public static BuildResult Built(IReadOnlyList<SourceFile> sources, params IEnumerable<EntryPoint> entryPoints) =>
        new(sources, Errors: null, [.. entryPoints]);

    public static BuildResult Failed(
        IReadOnlyList<SourceFile> sources, string errors, IEnumerable<SourceFile> blamed) =>
        new(sources, errors, EntryPoints: []) { Blamed = [.. blamed] };
}

/// <summary>A main function or a script.</summary>
/// <param name="File">The source that holds it.</param>
/// <param name="Command">The command that starts it.</param>
internal sealed record EntryPoint(SourceFile File, Command Command)
{
    /// <summary>Whether this is the one that runs when the whole program or project is started.</summary>
    public bool IsTheDefault { get; init; }

    /// <summary>The command to try if the usual one does not find all the files.</summary>
    public Command? Alternative { get; init; }

    /// <summary>Is called before every run, after the working copy has been reset.</summary>
    public Action? BeforeEachRun { get; init; }
}
