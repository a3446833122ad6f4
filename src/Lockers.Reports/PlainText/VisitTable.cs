using System.Text;
using Lockers.Formats;
using Lockers.Languages;

namespace Lockers.Reports.PlainText;

/// <summary>The visits of a case, a row each.</summary>
internal sealed class VisitTable(bool hasColour, Language language)
{
    private const int HeadingRows = 2;
    private const string Bold = "1";
    private const string Green = "32";
    private const string Red = "91";

    private readonly Column who = new(Text.Verbatim("#"), visit => $"{visit.Number}");

    private readonly Column[] inTheRoom =
    [
        new(ExplanationMessages.ArrivalColumn, visit => visit.Traveller.Arrival.ToString()),
        new(ExplanationMessages.WaitColumn, visit => $"{visit.Entered.Minutes - visit.Traveller.Arrival.Minutes}"),
        new(ExplanationMessages.EnteredColumn, visit => visit.Entered.ToString()),
        new(ExplanationMessages.LeftColumn, visit => visit.Left.ToString()),
        new(ExplanationMessages.StoredColumn, visit => $"{visit.Stored.Count}"),
        new(ExplanationMessages.InHandColumn, visit => $"{visit.BagsLeft}"),
    ];

    private readonly Column[] toTheTrain =
    [
        new(ExplanationMessages.DeadlineColumn, visit => visit.Traveller.Deadline.ToString()),
        new(ExplanationMessages.LeaveByColumn, visit => visit.LeaveBy.ToString()),
        new(ExplanationMessages.MarginColumn, visit => visit.Margin > 0 ? $"+{visit.Margin}" : $"{visit.Margin}"),
        new(
            ExplanationMessages.VerdictColumn,
            visit => AnswerWriter.Word(visit.CatchesTrain),
            v => v.CatchesTrain ? Green : Red),
    ];

    public string Render(IReadOnlyList<Visit> visits)
    {
        var whole = TryRender(visits, [who, .. inTheRoom, .. toTheTrain]);
        // Times that are days away make one table too wide.
        return whole ?? $"{TryRender(visits, [who, .. inTheRoom])}\n{TryRender(visits, [who, .. toTheTrain])}";
    }

    private string? TryRender(IReadOnlyList<Visit> visits, Column[] columns)
    {
        var cells = Array.ConvertAll(columns, column => column.Cells(visits, language));
        var widths = Array.ConvertAll(cells, column => column.Max(cell => cell.Length));
        var spare = Layout.Columns - widths.Sum() - (columns.Length - 1);
        if (spare < 0)
            return null;

        // Columns are two spaces apart as far as there is room, starting from the right.
        for (var i = 1; i < columns.Length; i++)
            widths[i] += columns.Length - i <= spare ? 2 : 1;

        var text = new StringBuilder(Layout.Columns * (HeadingRows + visits.Count));
        for (var row = 0; row < HeadingRows + visits.Count; row++)
        {
            for (var i = 0; i < columns.Length; i++)
            {
                var cell = cells[i][row];
                var style = row < HeadingRows ? Bold : columns[i].Style?.Invoke(visits[row - HeadingRows]);
                text.Append(' ', widths[i] - cell.Length);
                text.Append(hasColour && style is not null && cell != "" ? $"\e[{style}m{cell}\e[0m" : cell);
            }
            while (text[^1] == ' ')
                text.Length--;
            text.Append('\n');
        }
        return text.ToString();
    }

    private sealed record Column(Text Heading, Func<Visit, string> Cell, Func<Visit, string>? Style = null)
    {
        public string[] Cells(IReadOnlyList<Visit> visits, Language language)
        {
            var cells = new string[HeadingRows + visits.Count];
            var heading = Heading.In(language).Split('\n');
            cells[0] = heading.Length == HeadingRows ? heading[0] : "";
            cells[1] = heading[^1];
            for (var i = 0; i < visits.Count; i++)
                cells[HeadingRows + i] = Cell(visits[i]);
            return cells;
        }
    }
}
