namespace Lockers.Reports.PlainText;

/// <summary>An input that can be copied, the right answer and the program's, and the right steps.</summary>
internal sealed class InputPanel(FailingInput example, Language language)
{
    private const int MostAnswerLines = 4;

    public IEnumerable<string> Paragraphs()
    {
        if (example.IsTooLongToShow)
        {
            yield return ReportMessages.TooLongToShow(example.Input.Count('\n')).In(language);
            yield break;
        }

        yield return $"{ReportMessages.InputToCopy.In(language)}\n{example.Input.TrimEnd()}";
        yield return string.Join('\n', Answers());
        if (example.NeedsItsSteps)
            yield return string.Join('\n', example.Visits(language));
    }

    private IEnumerable<string> Answers()
    {
        var expected = ReportMessages.Expected.In(language);
        var printed = ReportMessages.Printed.In(language);
        var indent = Math.Max(expected.Length, printed.Length) + 1;
        return Answer(expected, example.Expected, indent).Concat(Answer(printed, example.Output, indent));
    }

    private IEnumerable<string> Answer(string label, string text, int indent)
    {
        var lines = Layout.Lines(text);
        var shown = lines.Length == 0 ? [ReportMessages.Nothing.In(language)] : Cut(lines, MostAnswerLines);
        foreach (var (index, line) in shown.Index())
        {
            // Without the quotes a space at either end, or an empty line, cannot be seen.
            var visible = line == "" || line != line.Trim() ? $"\"{line}\"" : line;
            yield return (index == 0 ? label : "").PadRight(indent) + Layout.Quote(visible, Layout.Columns - indent);
        }
    }

    private string[] Cut(string[] lines, int most) =>
        lines.Length <= most
            ? lines
            : [.. lines[..(most - 1)], ReportMessages.MoreLines(lines.Length - most + 1).In(language)];
}
