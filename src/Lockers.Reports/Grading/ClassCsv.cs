using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Lockers.Reports.Grading;

/// <summary>A row for each submission, as Excel wants it with Belgian settings.</summary>
internal static partial class ClassCsv
{
    // New ones go last, since spreadsheets have formulas that count on the others.
    private static readonly (string Heading, Func<Submission, string?> Cell)[] Columns =
    [
        ("name", each => each.Name),
        ("language", each => each.Result.Language),
        ("verdict", each => each.Result.Verdict),
        ("topics", each => string.Join(' ', each.Result.Topics)),
        ("note", each => each.Result.Note),
        ("student", each => each.Student),
        ("program", each => each.Result.Program),
        ("casesRight", each => $"{each.Result.Score?.CasesRight}"),
        ("cases", each => $"{each.Result.Cases}"),
        ("explained", each => AsANumber(each.Result.Score?.IsExplained)),
        ("latest", each => AsANumber(each.IsLatest)),
        ("handedIn", each => each.HandedIn),
        ("late", each => AsANumber(each.IsLate)),
    ];

    /// <summary>A formula, or digits that would lose their zeros or become a date.</summary>
    [GeneratedRegex(@"^\s*[=+\-@]|^(?!(0|[1-9][0-9]{0,10})$)[0-9][0-9 .,:/eE%-]*$")]
    private static partial Regex NotKeptAsText { get; }

    public static void Write(TextWriter writer, ClassResult result)
    {
        // Without this mark Excel takes the text for Windows-1252, and spoils the accents.
        writer.Write('\uFEFF');
        writer.NewLine = "\r\n";
        using var csv = Sep.New(';').Writer(options => options with { Escape = true }).To(writer, leaveOpen: true);
        csv.Header.Add(Array.ConvertAll(Columns, column => column.Heading));
        foreach (var submission in result.Submissions)
        {
            using var row = csv.NewRow();
            foreach (var (heading, cell) in Columns)
                row[heading].Set(AsText(cell(submission) ?? ""));
        }
    }

    /// <summary>Spreadsheets have a word for true in each language, but all can count with these.</summary>
    private static string? AsANumber(bool? truth) => truth switch
    {
        true => "1",
        false => "0",
        null => null,
    };

    private static string AsText(string cell)
    {
        var printable = Diagnostic.Escape(cell);
        return NotKeptAsText.IsMatch(printable) ? $"'{printable}" : printable;
    }
}
