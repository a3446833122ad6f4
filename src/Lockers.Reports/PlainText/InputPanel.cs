using Lockers.Explaining;

namespace Lockers.Reports.PlainText;

/// <summary>
/// An input, and beside it the right answer, the program's, and the story of a traveller whom it gets wrong. An input
/// has many short lines, so below each other they would not fit on a screen.
/// </summary>
internal sealed class InputPanel(FailingInput example, Language language)
{
    private const string Divider = " | ";
    private const int MostInputColumns = 2;
    private const int MostAnswerLines = 4;
    private const int MostStoryLines = 11;

    private readonly string[] input = Layout.Lines(example.Input);
    private readonly Story? story = example.Story;

    /// <summary>Takes more rows than it is given only if what is beside the input needs them.</summary>
    public string Render(int rows)
    {
        var left = InputColumns(Math.Max(rows, Beside(Layout.Columns).Count) - 1);
        var leftWidth = left.Max(line => line.Length);
        var right = Beside(Layout.Columns - leftWidth - Divider.Length);
        return string.Join('\n', SideBySide(left, right).Select(line => line.TrimEnd()));
    }

    private List<string> InputColumns(int rows)
    {
        if (input.Length <= rows)
            return [ReportMessages.Input.In(language), .. input];
        if (input.Length > MostInputColumns * rows)
            return [ReportMessages.Input.In(language), .. Cut(input, rows)];

        var half = (input.Length + 1) / 2;
        string[] first = [ReportMessages.Input.In(language), .. input[..half]];
        string[] second = [ReportMessages.InputInColumns.In(language), .. input[half..]];
        return SideBySide(first, second, Math.Max(first.Length, Beside(Layout.Columns).Count));
    }

    private static List<string> SideBySide(IReadOnlyList<string> left, IReadOnlyList<string> right, int leastRows = 0)
    {
        var width = left.Max(line => line.Length);
        var rows = Enumerable.Range(0, Math.Max(leastRows, Math.Max(left.Count, right.Count)));
        string Left(int row) => (left.ElementAtOrDefault(row) ?? "").PadRight(width);
        return [.. rows.Select(row => Left(row) + Divider + right.ElementAtOrDefault(row))];
    }

    private List<string> Beside(int width)
    {
        List<string> lines =
        [
            .. Answer(ReportMessages.Expected.In(language), example.Expected, width),
            .. Answer(ReportMessages.Printed.In(language), example.Output, width),
        ];
        if (story is not null)
            lines.AddRange(Told(story, width));
        return lines;
    }

    private IEnumerable<string> Answer(string label, string text, int width)
    {
        var indent =
            Math.Max(ReportMessages.Expected.In(language).Length, ReportMessages.Printed.In(language).Length) + 1;
        var lines = Layout.Lines(text);
        var shown = lines.Length == 0 ? [ReportMessages.Nothing.In(language)] : Cut(lines, MostAnswerLines);
        return shown.Select((line, i) => (i == 0 ? label : "").PadRight(indent) + Layout.Quote(line, width - indent));
    }

    private IEnumerable<string> Told(Story told, int width)
    {
        var lines = Layout.Lines(told.ToString(language));
        if (lines.Length > MostStoryLines)
        {
            // The end holds the leaving and the verdict.
            var skipped = lines.Length - MostStoryLines + 1;
            lines =
            [
                .. lines[..(MostStoryLines - 4)], $"  {ReportMessages.MoreLines(skipped).In(language)}", .. lines[^3..],
            ];
        }
        return lines.SelectMany(line => Layout.Lines(Layout.Wrap(line, hanging: "          ", width: width)));
    }

    private string[] Cut(string[] lines, int most) =>
        lines.Length <= most
            ? lines
            : [.. lines[..(most - 1)], ReportMessages.MoreLines(lines.Length - most + 1).In(language)];
}
