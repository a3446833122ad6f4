using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building;

/// <summary>A file in a <see cref="WorkingCopy"/>, which remembers its content so that it can be put back.</summary>
/// <param name="name">The path by which its author knows it, with slashes.</param>
/// <param name="path">Where it is.</param>
/// <param name="content">What it holds.</param>
internal sealed partial class SourceFile(string name, string path, byte[] content)
{
    // Long past, so that any write to the file shows.
    private static readonly DateTime Untouched = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private string? text;
    private HashSet<string>? words;

    public string Name => name;

    public string FullPath => path;

    public string Folder => Path.GetDirectoryName(path)!;

    public string Stem => Path.GetFileNameWithoutExtension(name);

    public string Ending => Files.Ending(name);

    public SourceLanguage? Language { get; } = SourceLanguage.Of(name);

    public byte[] Content { get; private set; } = content;

    public string Text => text ??= SourceText.Decode(Content);

    public IReadOnlySet<string> Words => words ??= WordsIn(Text).ToHashSet();

    public bool IsAsItWas => new FileInfo(path) is { Exists: true } file && file.LastWriteTimeUtc == Untouched;

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word { get; }

    public static IEnumerable<string> WordsIn(string text) => Word.Matches(text).Select(match => match.Value);

    /// <summary>Whether two in three of their words are the same, as in two versions of a file.</summary>
    public bool Resembles(SourceFile other)
    {
        var most = Math.Max(Words.Count, other.Words.Count);
        var isMuchShorter = 2 * Text.Length < other.Text.Length;
        return !isMuchShorter && 3 * Words.Intersect(other.Words).Count() >= 2 * most;
    }

    public bool IsUnder(string folder) =>
        path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>How many folders to go up, and then down, to get to another file.</summary>
    public (int Up, int Down) DistanceTo(SourceFile other)
    {
        var steps = Path.GetRelativePath(Folder, other.FullPath).Split(Path.DirectorySeparatorChar);
        var up = steps.Count("..");
        return (up, steps.Length - 1 - up);
    }

    public void Write()
    {
        Directory.CreateDirectory(Folder);
        File.WriteAllBytes(path, Content);
        File.SetLastWriteTimeUtc(path, Untouched);
    }

    public void Replace(byte[] newContent)
    {
        Content = newContent;
        text = null;
        words = null;
        Write();
    }
}
