using System.Text.RegularExpressions;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building;

/// <summary>A file in a <see cref="WorkingCopy"/>.</summary>
/// <param name="name">Its path in the copy, with slashes.</param>
/// <param name="path">Where it is.</param>
internal sealed partial class SourceFile(string name, string path)
{
    public string Name => name;

    public string FullPath => path;

    public string Folder => Path.GetDirectoryName(path)!;

    public string Stem => Path.GetFileNameWithoutExtension(name);

    public string Ending => Path.GetExtension(name).ToLowerInvariant();

    public string Text => field ??= SourceText.Decode(File.ReadAllBytes(path));

    /// <summary>The text without its comments, for the languages that write them as C does.</summary>
    public string Code => field ??= TextOrComment.Replace(Text, match => match.Groups["text"].Value);

    [GeneratedRegex("""(?<text>"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])')|//.*|/\*[\s\S]*?\*/""")]
    private static partial Regex TextOrComment { get; }

    public bool IsUnder(string folder) =>
        path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    public bool Mentions(SourceFile other) => Regex.IsMatch(Code, $@"(?<!\w){Regex.Escape(other.Stem)}(?!\w)");
}
