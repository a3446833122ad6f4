using System.Text;
using Lockers.Cli.Host;
using Lockers.Formats;

namespace Lockers.Cli.Views;

/// <summary>The visits of a case, a row each.</summary>
internal static class VisitTable
{
    private static readonly Column Who = new("\n#", visit => $"{visit.Number}");

    private static readonly Column[] InTheRoom =
    [
        new("\narrival", visit => visit.Traveller.Arrival.ToString()),
        new("\nwait", visit => $"{visit.Entered.Minutes - visit.Traveller.Arrival.Minutes}"),
        new("\nentered", visit => visit.Entered.ToString()),
        new("\nleft", visit => visit.Left.ToString()),
        new("bags\nstored", visit => $"{visit.Stored.Count}"),
        new("in\nhand", visit => $"{visit.BagsLeft}"),
    ];

    private static readonly Column[] ToTheTrain =
    [
        new("\ndeadline", visit => visit.Traveller.Deadline.ToString()),
        new("after\npenalty", visit => visit.LeaveBy.ToString()),
        new("\nmargin", visit => visit.Margin > 0 ? $"+{visit.Margin}" : $"{visit.Margin}"),
        new("\nverdict", visit => AnswerWriter.Word(visit.CatchesTrain)),
    ];

    private static readonly Column[] All = [Who, .. InTheRoom, .. ToTheTrain];
    private static readonly bool HasColour = Terminal.OutputHasColour;

    public static string Render(IReadOnlyList<Visit> visits) =>
        TryRender(visits, All)
        // Times that are days away make one table too wide.
        ?? $"{TryRender(visits, [Who, .. InTheRoom])}\n{TryRender(visits, [Who, .. ToTheTrain])}";

    private static string? TryRender(IReadOnlyList<Visit> visits, Column[] columns)
    {
        var (cells, widths) = (new string[columns.Length, 2 + visits.Count], new int[columns.Length]);
        for (var i = 0; i < columns.Length; i++)
        {
            for (var row = 0; row < 2 + visits.Count; row++)
            {
                cells[i, row] = row < 2 ? columns[i].Heading[row] : columns[i].Cell(visits[row - 2]);
                widths[i] = Math.Max(widths[i], cells[i, row].Length);
            }
        }
        var spare = Terminal.Columns - widths.Sum() - (columns.Length - 1);
        if (spare < 0)
            return null;

        var text = new StringBuilder(Terminal.Columns * (2 + visits.Count));
        for (var row = 0; row < 2 + visits.Count; row++, text.Append('\n'))
        {
            for (var i = 0; i < columns.Length; i++)
            {
                // Columns are two spaces apart as far as there is room.
                var (cell, gap) = (cells[i, row], i == 0 ? 0 : columns.Length - i <= spare ? 2 : 1);
                var style = !HasColour || cell == "" ? null
                    : row < 2 ? "1"
                    : cell switch { "JA" => "32", "NEEN" => "91", _ => null };
                text.Append(' ', gap + widths[i] - cell.Length);
                text.Append(style is null ? cell : $"\e[{style}m{cell}\e[0m");
            }
            while (text[^1] == ' ')
                text.Length--;
        }
        return text.ToString();
    }

    private sealed record Column(string Header, Func<Visit, string> Cell)
    {
        public string[] Heading { get; } = Header.Split('\n');
    }
}
