using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Lockers.Cli.Packaging;

internal static class Yaml
{
    private const string End = "...\n";

    public static string Write(YamlNode root)
    {
        using var text = new StringWriter();
        var settings = new EmitterSettings().WithNewLine("\n").WithIndentedSequences();
        new YamlStream(new YamlDocument(root)).Save(new Emitter(text, settings), assignAnchors: false);

        // The mark that ends a document is needless, and keeps a teacher from adding lines.
        var yaml = text.ToString();
        return yaml.EndsWith(End, StringComparison.Ordinal) ? yaml[..^End.Length] : yaml;
    }

    public static YamlScalarNode Quoted(string text) => new(text) { Style = ScalarStyle.SingleQuoted };
}
