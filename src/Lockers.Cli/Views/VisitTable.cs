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
        new("\narrival", visit => $"{visit.Traveller.Arrival}"),
        new("\nwait", visit => $"{visit.Entered.Minutes - visit.Traveller.Arrival.Minutes}"),
        new("\nentered", visit => $"{visit.Entered}"),
        new("\nleft", visit => $"{visit.Left}"),
        new("bags\nstored", visit => $"{visit.Stored.Count}"),
        new("in\nhand", visit => $"{visit.BagsLeft}"),
    ];

    private static readonly Column[] ToTheTrain =
    [
        new("\ndeadline", visit => $"{visit.Traveller.Deadline}"),
        new("after\npenalty", visit => $"{visit.LeaveBy}"),
        new("\nmargin", visit => $"{visit.Margin:+0;-0;0}"),
        new("\nverdict", visit => AnswerWriter.Word(visit.CatchesTrain)),
    ];

    public static string Render(IReadOnlyList<Visit> visits) =>
        TryRender(visits, [Who, .. InTheRoom, .. ToTheTrain])
        // Times that are days away make one table too wide.
        ?? $"{TryRender(visits, [Who, .. InTheRoom])}\n{TryRender(visits, [Who, .. ToTheTrain])}";

    private static string? TryRender(IReadOnlyList<Visit> visits, Column[] columns)
    {
        var cells = Array.ConvertAll(columns, c => (string[])[.. c.Header.Split('\n'), .. visits.Select(c.Cell)]);
        var widths = Array.ConvertAll(cells, column => column.Max(cell => cell.Length));
        var spare = Terminal.Columns - widths.Sum() - (columns.Length - 1);
        if (spare < 0)
            return null;

        var (text, colour) = (new StringBuilder(), Terminal.OutputHasColour);
        for (var row = 0; row < cells[0].Length; row++, text.Append('\n'))
        {
            var last = Array.FindLastIndex(cells, column => column[row] != "");
            for (var i = 0; i <= last; i++)
            {
                // Columns are two spaces apart as far as there is room.
                var (cell, gap) = (cells[i][row], i == 0 ? 0 : columns.Length - i <= spare ? 2 : 1);
                var style = !colour ? null : row < 2 ? "1" : cell switch { "JA" => "32", "NEEN" => "91", _ => null };
                text.Append(' ', gap + widths[i] - cell.Length);
                text.Append(style is null ? cell : $"\e[{style}m{cell}\e[0m");
            }
        }
        return text.ToString();
    }

    private sealed record Column(string Header, Func<Visit, string> Cell);
}
