using System.Text;
using System.Text.RegularExpressions;

namespace Lockers.Cli.Building;

/// <summary>A file of someone's program.</summary>
/// <param name="name">Its path from the folder that was searched.</param>
/// <param name="path">Where it is.</param>
internal sealed partial class SourceFile(string name, string path)
{
    private static readonly UTF8Encoding StrictUtf8 =
        new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public string Name => name;
    public string FullPath => path;
    public string Ending => Path.GetExtension(name).ToLowerInvariant();

    /// <summary>Compilers differ in the encodings that they take, so they are all given UTF-8.</summary>
    public string Text => field ??= Read();

    /// <summary>The text without its comments, for the languages that write them as C does.</summary>
    public string Code => field ??= TextOrComment.Replace(Text, match => match.Groups["text"].Value);

    [GeneratedRegex("""(?<text>"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])')|//.*|/\*[\s\S]*?\*/""")]
    private static partial Regex TextOrComment { get; }

    private string Read()
    {
        try
        {
            return File.ReadAllText(path, StrictUtf8);
        }
        catch (DecoderFallbackException)
        {
            // Older editors on Windows save accents as one byte.
            return File.ReadAllText(path, Encoding.Latin1);
        }
    }
}
