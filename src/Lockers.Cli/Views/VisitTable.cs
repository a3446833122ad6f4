using Lockers.Cli.Host;
using Lockers.Formats;
using Spectre.Console;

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
        var rows = visits.Select(visit => Array.ConvertAll(columns, column => column.Cell(visit))).ToList();
        var widths = columns
            .Select((column, i) => column.Header.Split('\n').Concat(rows.Select(row => row[i])))
            .Select(cells => cells.Max(cell => cell.Length))
            .ToList();
        var spare = Terminal.Columns - widths.Sum() - (columns.Length - 1);
        if (spare < 0)
            return null;

        var table = new Table().NoBorder();
        foreach (var (i, column) in columns.Index())
        {
            // Columns are two spaces apart as far as there is room.
            var gap = i == columns.Length - 1 ? 0 : columns.Length - 1 - i <= spare ? 2 : 1;
            table.AddColumn(new TableColumn(new Text(column.Header, new Style(decoration: Decoration.Bold)))
                .RightAligned().Width(widths[i]).Padding(0, 0, gap, 0));
        }
        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell =>
                new Text(cell, cell switch { "JA" => Color.Green, "NEEN" => Color.Red, _ => Style.Plain })));
        }

        var colour = Terminal.OutputHasColour;
        using var text = new StringWriter();
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = colour ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = colour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            Out = new AnsiConsoleOutput(text),
        });
        console.Profile.Width = 2 * Terminal.Columns;
        console.Write(table);
        return string.Join('\n', text.ToString().Split('\n').Select(line => line.TrimEnd()));
    }

    private sealed record Column(string Header, Func<Visit, string> Cell);
}
