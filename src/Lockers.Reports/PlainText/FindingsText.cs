using Lockers.Measuring;

namespace Lockers.Reports.PlainText;

/// <summary>A report with findings: the input of the first, then that finding, the others, and the next step.</summary>
internal static class FindingsText
{
    /// <summary>The first finding and the next step are on the last screen, if need be with the others above.</summary>
    public static void Write(TextWriter writer, Judgement judgement, string next, Language language)
    {
        var conclusion = judgement.Conclusion;
        string[] summary = [CheckText.Summary(judgement, language), CheckText.Messages(judgement, language)];
        var input = new InputPanel(judgement.Example!, language).Paragraphs();
        var advice = CheckText.Advice(judgement, language);
        var first = Full(conclusion.Findings[0], language);
        var further = string.Join('\n', judgement.FurtherFindings.Select(finding => Further(finding, language)));
        var closing = $"{OtherTopics(conclusion, language)}\n{next}";

        var rows = Layout.Lines(Layout.Paragraphs(advice, first, further, closing)).Length;
        if (rows < Layout.Rows)
            writer.WriteParagraphs([.. summary, .. input, advice, first, further, closing]);
        else
            writer.WriteParagraphs([.. summary, further, .. input, advice, first, closing]);
    }

    /// <summary>What was seen, what that suggests, and the rule.</summary>
    public static string Full(Finding finding, Language language, string prefix = "")
    {
        var text = $"{finding.Example.Describe().In(language)} {finding.Suggestion().In(language)}";
        return Layout.Wrap(prefix + finding.Labelled(text, language), hanging: "  ");
    }

    /// <summary>Without what was seen, which means nothing without its input.</summary>
    public static string Brief(Finding finding, Language language) =>
        Layout.Wrap(finding.ToString(language), hanging: "  ");

    private static string Further(Finding finding, Language language) =>
        Layout.Wrap(ReportMessages.AlsoFound(finding.ToString(language)).In(language), hanging: "  ");

    public static string OtherTopics(Conclusion conclusion, Language language) =>
        (conclusion.Model is null ? ReportMessages.MayBeMore : ReportMessages.NoOtherFaultSeen).In(language);
}
