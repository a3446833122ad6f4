using System.Globalization;
using System.Text.RegularExpressions;

namespace Lockers.Reports.Grading;

/// <summary>A row for each submission, as Excel wants it with Belgian settings.</summary>
internal static partial class ClassCsv
{
    // New columns go last, since teachers' spreadsheets have formulas that count on the others.
    private static readonly (string Heading, Func<Submission, string?> Cell)[] Columns =
    [
        ("name", each => AsText(each.Name)),
        ("language", each => each.Result.Language),
        ("verdict", each => each.Result.Verdict),
        ("topics", each => string.Join(' ', each.Result.Topics)),
        ("note", each => AsText(each.Result.Note)),
        ("student", each => AsText(each.Student)),
        ("program", each => AsText(each.Result.Program)),
        ("casesRight", each => $"{each.Result.Score?.CasesRight}"),
        ("cases", each => $"{each.Result.Cases}"),
        ("explained", each => AsANumber(each.Result.Score?.IsExplained)),
        ("latest", each => AsANumber(each.IsLatest)),
        ("handedIn", each => each.HandedIn),
        ("late", each => AsANumber(each.IsLate)),
        ("id", each => AsText(each.Id)),
        ("mark", each => each.Mark?.ToString("0.##", CultureInfo.InvariantCulture).Replace('.', ',')),
        ("mistakes", each => $"{each.Result.Score?.Mistakes}"),
        ("review", each => AsANumber(each.NeedsReview)),
    ];

    /// <summary>A formula, or digits that would lose their zeros or become a date.</summary>
    [GeneratedRegex(@"^\s*[=+\-@]|^(?!(0|[1-9][0-9]{0,10})$)[0-9][0-9 .,:/eE%-]*$")]
    private static partial Regex NotKeptAsText { get; }

    public static void Write(TextWriter writer, ClassResult result)
    {
        // Without this byte-order mark Excel takes the text for Windows-1252, and spoils the accents.
        writer.Write('\uFEFF');
        WriteRow(Columns.Select(column => column.Heading));
        foreach (var submission in result.Submissions)
            WriteRow(Columns.Select(column => Quoted(column.Cell(submission) ?? "")));

        void WriteRow(IEnumerable<string> cells) => writer.Write($"{string.Join(';', cells)}\r\n");
    }

    /// <summary>LibreOffice also splits a row at commas, which CSV libraries do not quote beside semicolons.</summary>
    private static string Quoted(string cell) =>
        cell.AsSpan().ContainsAny(";,\"") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;

    /// <summary>Spreadsheets have a word for true in each language, but all can count with 1 and 0.</summary>
    private static string? AsANumber(bool? truth) => truth switch
    {
        true => "1",
        false => "0",
        null => null,
    };

    private static string AsText(string? cell)
    {
        var printable = Diagnostic.Escape(cell ?? "");
        return NotKeptAsText.IsMatch(printable) ? $"'{printable}" : printable;
    }
}
