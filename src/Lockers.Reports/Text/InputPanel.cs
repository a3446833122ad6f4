using Lockers.Explaining;
using Lockers.Formats;
using Lockers.Measuring;
using Lockers.Messages;

namespace Lockers.Reports.Text;

/// <summary>
/// An input, and beside it the right answer, the program's, and the story of a traveller whom it gets wrong. An input
/// has many short lines, so below each other they would not fit on a screen.
/// </summary>
internal sealed class InputPanel(IReadOnlyList<Case> cases, string output, Story? story, Catalogue say)
{
    private const string Divider = " | ";
    private const int MostInputColumns = 2;
    private const int MostAnswerLines = 4;
    private const int MostStoryLines = 11;

    private readonly string[] input = Layout.Lines(CaseWriter.Text(cases));

    public static InputPanel Of(Counterexample example, Catalogue say)
    {
        var @case = example.Cases[example.WrongCase - 1];
        var story = example.WrongTraveller is { } traveller ? Story.Of(@case, traveller).Single() : null;
        return new InputPanel(example.Cases, example.Output, story, say);
    }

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
            return [say.Report.Input, .. input];
        if (input.Length > MostInputColumns * rows)
            return [say.Report.Input, .. Cut(input, rows)];

        var half = (input.Length + 1) / 2;
        string[] first = [say.Report.Input, .. input[..half]];
        string[] second = [say.Report.InputInColumns, .. input[half..]];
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
            .. Answer(say.Report.Expected, AnswerWriter.Text(cases), width),
            .. Answer(say.Report.Printed, output, width),
        ];
        if (story is not null)
            lines.AddRange(Told(story, width));
        return lines;
    }

    private IEnumerable<string> Answer(string label, string text, int width)
    {
        var indent = Math.Max(say.Report.Expected.Length, say.Report.Printed.Length) + 1;
        var lines = Layout.Lines(text);
        var shown = lines.Length == 0 ? [say.Report.Nothing] : Cut(lines, MostAnswerLines);
        return shown.Select((line, i) => (i == 0 ? label : "").PadRight(indent) + Layout.Quote(line, width - indent));
    }

    private IEnumerable<string> Told(Story told, int width)
    {
        var lines = Layout.Lines(told.Describe(say));
        if (lines.Length > MostStoryLines)
        {
            // The end holds the leaving and the verdict.
            var skipped = lines.Length - MostStoryLines + 1;
            lines = [.. lines[..(MostStoryLines - 4)], $"  {say.Report.MoreLines(skipped)}", .. lines[^3..]];
        }
        return lines.SelectMany(line => Layout.Lines(Layout.Wrap(line, hanging: "          ", width: width)));
    }

    private string[] Cut(string[] lines, int most) =>
        lines.Length <= most ? lines : [.. lines[..(most - 1)], say.Report.MoreLines(lines.Length - most + 1)];
}
