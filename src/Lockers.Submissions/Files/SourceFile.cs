using System.Text.RegularExpressions;

namespace Lockers.Submissions.Files;

/// <summary>One file of a submission, as it was handed in.</summary>
/// <param name="name">The path by which its author knows it.</param>
/// <param name="path">Its path in a working copy, which differs from its name if it comes from a zip.</param>
/// <param name="content">Its bytes.</param>
/// <remarks>Both paths are relative, and have slashes.</remarks>
internal sealed partial class SourceFile(string name, string path, byte[] content)
{
    public string Name => name;
    public string Path => path;
    public byte[] Content => content;

    /// <summary>The folder part of the path with a final slash, or empty at the top.</summary>
    internal string Folder => path[..(path.LastIndexOf('/') + 1)];
    internal string FileName => path[Folder.Length..];
    internal string Stem => System.IO.Path.GetFileNameWithoutExtension(name);
    internal string Extension => Paths.Extension(name);
    internal string Text => field ??= SourceText.Decode(content);
    internal IReadOnlySet<string> Words => field ??= WordsIn(Text).ToHashSet();

    /// <summary>Templates make up most of a short file, and their imports say nothing about what it is for.</summary>
    private HashSet<string> WordsOutsideImports => field ??= [.. WordsIn(ImportLine.Replace(Text, ""))];

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"^(using|import|#include)\b.*", RegexOptions.Multiline)]
    private static partial Regex ImportLine { get; }

    public static IEnumerable<string> WordsIn(string text) => Word.Matches(text).Select(match => match.Value);

    /// <summary>Whether two files share two thirds of their words, as two versions of one file do.</summary>
    public bool Resembles(SourceFile other)
    {
        var isMuchShorter = 2 * Text.Length < other.Text.Length;
        var mostWords = Math.Max(WordsOutsideImports.Count, other.WordsOutsideImports.Count);
        var sharedWords = WordsOutsideImports.Count(other.WordsOutsideImports.Contains);
        return !isMuchShorter && 3 * sharedWords >= 2 * mostWords;
    }

    public bool IsUnder(string folder) => path.StartsWith(folder, StringComparison.Ordinal);

    /// <summary>How many folders to go up, and then down, to get to another file.</summary>
    public (int Up, int Down) DistanceTo(SourceFile other)
    {
        var from = Folder.Split('/', StringSplitOptions.RemoveEmptyEntries);
        var to = other.Folder.Split('/', StringSplitOptions.RemoveEmptyEntries);
        var shared = from.AsSpan().CommonPrefixLength(to);
        return (from.Length - shared, to.Length - shared);
    }

    public override string ToString() => name;
}
