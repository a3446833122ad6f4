using Lockers.Measuring;

namespace Lockers.Reports.PlainText;

/// <summary>A report with findings: the first with its input, the others briefly, and the next step.</summary>
internal static class FindingsText
{
    // With fewer rows a usual input would be cut.
    private const int LeastPanelRows = 9;

    /// <summary>It keeps to one screen where it can, by giving up its blank lines first.</summary>
    public static void Write(TextWriter writer, Judgement judgement, string next, Language language)
    {
        var conclusion = judgement.Conclusion;
        var first = conclusion.Findings[0];
        var panel = new InputPanel(judgement.Example!, language);
        var further = conclusion.Findings.Skip(1).Select(finding => Further(finding, language));
        string[] above = [CheckText.Headline(judgement, language), Full(first, language)];
        string[] topics = [OtherTopics(conclusion, language)];
        string[] below = [.. further, .. topics, next];

        var textRows = above.Concat(below).Sum(text => Layout.Lines(text).Length);
        var input = panel.Render(Math.Max(Layout.Rows - textRows, LeastPanelRows));
        string[] layouts =
        [
            string.Join("\n\n", [.. above, input, .. below]),
            string.Join("\n\n", string.Join('\n', above), input, string.Join('\n', below)),
            string.Join('\n', [.. above, input, .. below]),
        ];
        writer.Write(layouts.FirstOrDefault(text => Layout.Lines(text).Length <= Layout.Rows, layouts[^1]) + "\n");
    }

    /// <summary>What was seen, what that suggests, and the rule.</summary>
    private static string Full(Finding finding, Language language) =>
        Layout.Wrap(
            finding.Labelled($"{finding.Example.Describe().In(language)} {finding.Suggestion().In(language)}"),
            hanging: "  ");

    /// <summary>Without what was seen, which means nothing without its input.</summary>
    public static string Brief(Finding finding, Language language) =>
        Layout.Wrap(finding.Labelled(finding.Suggestion().In(language)), hanging: "  ");

    private static string Further(Finding finding, Language language) =>
        Layout.Wrap(
            ReportMessages.AlsoFound(finding.Labelled(finding.Suggestion().In(language))).In(language), hanging: "  ");

    public static string OtherTopics(Conclusion conclusion, Language language) =>
        (conclusion.Imitation is null ? ReportMessages.MayBeMore : ReportMessages.NoOtherFaultSeen).In(language);
}
