using System.Text;
using Lockers.Formats;
using Lockers.Messages;

namespace Lockers.Reports.PlainText;

/// <summary>The visits of a case, a row each.</summary>
internal sealed class VisitTable(bool hasColour, IStoryMessages say)
{
    private const int HeadingRows = 2;
    private const string Bold = "1";
    private const string Green = "32";
    private const string Red = "91";

    private readonly Column who = new(new Heading("", "#"), visit => $"{visit.Number}");

    private readonly Column[] inTheRoom =
    [
        new(say.ArrivalColumn, visit => visit.Traveller.Arrival.ToString()),
        new(say.WaitColumn, visit => $"{visit.Entered.Minutes - visit.Traveller.Arrival.Minutes}"),
        new(say.EnteredColumn, visit => visit.Entered.ToString()),
        new(say.LeftColumn, visit => visit.Left.ToString()),
        new(say.StoredColumn, visit => $"{visit.Stored.Count}"),
        new(say.InHandColumn, visit => $"{visit.BagsLeft}"),
    ];

    private readonly Column[] toTheTrain =
    [
        new(say.DeadlineColumn, visit => visit.Traveller.Deadline.ToString()),
        new(say.LeaveByColumn, visit => visit.LeaveBy.ToString()),
        new(say.MarginColumn, visit => visit.Margin > 0 ? $"+{visit.Margin}" : $"{visit.Margin}"),
        new(say.VerdictColumn, visit => AnswerWriter.Word(visit.CatchesTrain), v => v.CatchesTrain ? Green : Red),
    ];

    public string Render(IReadOnlyList<Visit> visits)
    {
        var whole = TryRender(visits, [who, .. inTheRoom, .. toTheTrain]);
        // Times that are days away make one table too wide.
        return whole ?? $"{TryRender(visits, [who, .. inTheRoom])}\n{TryRender(visits, [who, .. toTheTrain])}";
    }

    private string? TryRender(IReadOnlyList<Visit> visits, Column[] columns)
    {
        var cells = Array.ConvertAll(columns, column => column.Cells(visits));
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

    private sealed record Column(Heading Heading, Func<Visit, string> Cell, Func<Visit, string>? Style = null)
    {
        public string[] Cells(IReadOnlyList<Visit> visits)
        {
            var cells = new string[HeadingRows + visits.Count];
            cells[0] = Heading.Upper;
            cells[1] = Heading.Lower;
            for (var i = 0; i < visits.Count; i++)
                cells[HeadingRows + i] = Cell(visits[i]);
            return cells;
        }
    }
}
