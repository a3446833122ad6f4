using System.Text.RegularExpressions;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building;

/// <summary>A file of someone's program.</summary>
/// <param name="name">Its path from the folder that was searched.</param>
/// <param name="path">Where it is.</param>
internal sealed partial class SourceFile(string name, string path)
{
    public string Name => name;
    public string FullPath => path;
    public string Ending => Path.GetExtension(name).ToLowerInvariant();

    /// <summary>Compilers differ in the encodings that they take, so they are all given UTF-8.</summary>
    public string Text => field ??= SourceText.Decode(File.ReadAllBytes(path));

    /// <summary>The text without its comments, for the languages that write them as C does.</summary>
    public string Code => field ??= TextOrComment.Replace(Text, match => match.Groups["text"].Value);

    [GeneratedRegex("""(?<text>"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])')|//.*|/\*[\s\S]*?\*/""")]
    private static partial Regex TextOrComment { get; }
}
