using Lockers.Explaining;

namespace Lockers.Reports.PlainText;

/// <summary>
/// An input, first bare so that it can be copied, and then with what each line is. Below it come the right answer, the
/// program's, and the story of a traveller whom it gets wrong.
/// </summary>
internal sealed class InputPanel(FailingInput example, Language language)
{
    private const int MostInputLines = 40;
    private const int LinesOfALongInput = 12;
    private const int MostAnswerLines = 4;
    private const int MostStoryLines = 11;

    private readonly string[] input = Layout.Lines(example.Input);

    public IEnumerable<string> Paragraphs()
    {
        yield return Under(ReportMessages.InputToCopy.In(language), input);
        yield return Under(ReportMessages.InputExplained.In(language), Labelled());
        yield return string.Join('\n', Answers());
        if (example.Story is { } story)
            yield return string.Join('\n', Told(story));
    }

    private static string Under(string heading, IEnumerable<string> lines) => string.Join('\n', lines.Prepend(heading));

    private string[] Labelled()
    {
        var width = input.Max(line => line.Length);
        var labels = InputLabels.Of(example.Cases);
        string[] lines = [.. input.Zip(labels, (line, label) => $"  {line.PadRight(width)}   {label.In(language)}")];
        return lines.Length <= MostInputLines ? lines : Cut(lines, LinesOfALongInput);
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

    private string[] Told(Story story)
    {
        var lines = Layout.Lines(story.ToString(language));
        if (lines.Length <= MostStoryLines)
            return lines;

        // The end holds the leaving and the verdict.
        var skipped = ReportMessages.MoreLines(lines.Length - MostStoryLines + 1).In(language);
        return [.. lines[..(MostStoryLines - 4)], $"  {skipped}", .. lines[^3..]];
    }

    private string[] Cut(string[] lines, int most) =>
        lines.Length <= most
            ? lines
            : [.. lines[..(most - 1)], ReportMessages.MoreLines(lines.Length - most + 1).In(language)];
}
