using System.Text.RegularExpressions;
using Lockers.Languages;

namespace Lockers.Cli.Packaging;

/// <summary>Our statement. Its source keeps to the Markdown that <see cref="Tex"/> knows.</summary>
internal static partial class Statement
{
    private const string Fence = "```";

    /// <summary>Every known misreading gets it wrong.</summary>
    public static IReadOnlyList<Case> WorkedExample => CaseReader.Parse(Markdown(Language.English).Split(Fence)[1]);

    [GeneratedRegex(@"\*\*(?<textbf>[^*]+)\*\*|\*(?<emph>[^*]+)\*|`(?<texttt>[^`]+)`")]
    private static partial Regex Markup { get; }

    [GeneratedRegex(@"^(\d\.|-) ", RegexOptions.Multiline)]
    private static partial Regex Item { get; }

    public static string Markdown(Language language) => PackageFile.Embedded($"problem.{language.Code()}.md");

    /// <summary>BAPCtools and the legacy format take nothing else. The judge adds the samples.</summary>
    public static string Tex(Language language)
    {
        var blocks = Markdown(language).TrimEnd().Split("\n\n").Select(block => block switch
        {
            ['`', '`', '`', ..] => Environment("verbatim", block.Trim('`', '\n')),
            ['#', '#', ' ', .. var title] => $@"\section*{{{title}}}",
            ['-', ..] => Environment("itemize", Item.Replace(Inline(block), @"\item ")),
            ['1', '.', ..] => Environment("enumerate", Item.Replace(Inline(block), @"\item ")),
            _ => Inline(block),
        });
        return string.Join("\n\n", blocks.Prepend(@"\problemname{Lockers}")) + "\n";
    }

    private static string Environment(string name, string text) => $"\\begin{{{name}}}\n{text}\n\\end{{{name}}}";

    private static string Inline(string text) => Markup.Replace(text, match =>
    {
        var marked = match.Groups.Values.Last(group => group.Success);
        return $@"\{marked.Name}{{{marked}}}";
    });
}
