using System.Text.RegularExpressions;

namespace Lockers.Cli.Building;

/// <summary>A programming language: how its programs are recognised, built and started.</summary>
internal sealed record SourceLanguage
{
    /// <summary>As in the JSON of <c>grade</c>.</summary>
    public required string Id { get; init; }

    public required string Name { get; init; }
    public required string[] Endings { get; init; }

    /// <summary>Files that may belong to a program, but never are one.</summary>
    public string[] OtherEndings { get; init; } = [];

    /// <summary>Found in a file that can be started. Without it, any file can.</summary>
    public string? Main { get; init; }

    /// <summary>Captures the names by which a file refers to others.</summary>
    public required string Uses { get; init; }

    /// <summary>Captures the names that a file declares. Without it, a file goes by its own name.</summary>
    public string? Declares { get; init; }

    /// <summary>Whether the files of a folder can need each other without naming each other.</summary>
    public bool TakesWholeFolder { get; init; }

    /// <summary>
    /// The compiler or the interpreter, under the names that it may have. The first that is found is used.
    /// </summary>
    public required string[] Tools { get; init; }

    /// <summary>What to install if none is.</summary>
    public required string Product { get; init; }

    /// <summary>Gives the tool's arguments that build the copy of a program, or check its syntax.</summary>
    public required Func<BuildFolder, string[]> Build { get; init; }

    /// <summary>Gives the command that starts what was built.</summary>
    public required Func<BuildFolder, string[]> Start { get; init; }

    public bool HasMain(SourceFile file) =>
        Endings.Contains(file.Ending) && (Main is null || Regex.IsMatch(file.Code, Main, RegexOptions.Multiline));

    public IEnumerable<string> NamesUsedBy(SourceFile file) => Captures(file, Uses);

    public IEnumerable<string> NamesOf(SourceFile file)
    {
        if (Declares is not null)
            return Captures(file, Declares);
        var name = Path.GetFileNameWithoutExtension(file.Name);
        // A package goes by the name of its folder.
        return name is "__init__" or "index" ? [name, Path.GetFileName(Path.GetDirectoryName(file.Name)!)] : [name];
    }

    private static IEnumerable<string> Captures(SourceFile file, string pattern) =>
        Regex.Matches(file.Code, pattern, RegexOptions.Multiline)
            .SelectMany(match => match.Groups["name"].Captures)
            .Select(capture => capture.Value);
}
