using System.Text.RegularExpressions;
using Lockers.Formats;

namespace Lockers.Cli.Packaging;

/// <summary>The statement in one language. Its source keeps to the Markdown that <see cref="Tex"/> knows.</summary>
internal sealed partial class Statement(string language, string input, string output, string seeBelow)
{
    private const string SampleMark = "{{sample}}";

    public static Statement English { get; } = new("en", "Input", "Output", "See the sample at the end.");
    public static Statement Dutch { get; } = new("nl", "Invoer", "Uitvoer", "Zie het voorbeeld onderaan.");

    public static IReadOnlyList<Case> Sample => CaseReader.Parse(PackageFile.Embedded("sample.in"));

    private string Source => PackageFile.Embedded($"problem.{language}.md");

    [GeneratedRegex(@"\*\*(?<textbf>[^*]+)\*\*|\*(?<emph>[^*]+)\*|`(?<texttt>[^`]+)`")]
    private static partial Regex Markup { get; }

    [GeneratedRegex(@"^(\d\.|-) ", RegexOptions.Multiline)]
    private static partial Regex Item { get; }

    /// <summary>As Markdown, with the sample in it.</summary>
    public override string ToString() => Source.Replace(
        SampleMark,
        $"{input}:\n\n```\n{CaseWriter.Text(Sample)}```\n\n{output}:\n\n```\n{AnswerWriter.Text(Sample)}```");

    /// <summary>BAPCtools takes nothing else. The judge adds the sample.</summary>
    public string Tex()
    {
        var text = Markup.Replace(Source.Replace(SampleMark, seeBelow), match =>
        {
            var marked = match.Groups.Values.Last(group => group.Success);
            return $@"\{marked.Name}{{{marked}}}";
        });
        var blocks = text.TrimEnd().Split("\n\n").Select(block => block switch
        {
            ['#', '#', ' ', .. var title] => $@"\section*{{{title}}}",
            ['-', ..] => List("itemize", block),
            ['1', '.', ..] => List("enumerate", block),
            _ => block,
        });
        return string.Join("\n\n", blocks.Prepend(@"\problemname{Lockers}")) + "\n";

        static string List(string kind, string items) =>
            $"\\begin{{{kind}}}\n{Item.Replace(items, @"\item ")}\n\\end{{{kind}}}";
    }
}
