using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Lockers.Reports.Grading;

/// <summary>A row for each submission, as Excel wants it with Belgian settings.</summary>
internal static partial class ClassCsv
{
    private static readonly string[] Headings =
        ["name", "language", "verdict", "topics", "note", "student", "program", "casesRight", "cases", "explained"];

    /// <summary>A formula, or digits that would lose their zeros or become a date.</summary>
    [GeneratedRegex(@"^\s*[=+\-@]|^(?!(0|[1-9][0-9]{0,10})$)[0-9][0-9 .,:/eE%-]*$")]
    private static partial Regex NotKeptAsText { get; }

    public static void Write(TextWriter writer, ClassResult result)
    {
        // Without this mark Excel takes the text for Windows-1252, and spoils the accents.
        writer.Write('\uFEFF');
        writer.NewLine = "\r\n";
        using var csv = Sep.New(';').Writer(options => options with { Escape = true }).To(writer, leaveOpen: true);
        csv.Header.Add(Headings);
        foreach (var submission in result.Submissions)
        {
            var test = submission.Result;
            string?[] cells =
            [
                submission.Name, test.Language, test.Verdict, string.Join(' ', test.Topics), test.NoteAndWarning,
                submission.Student, test.Program, $"{test.Score?.CasesRight}", $"{test.Score?.Cases}",
                AsANumber(test.Score?.IsExplained),
            ];
            using var row = csv.NewRow();
            foreach (var (heading, cell) in Headings.Zip(cells))
                row[heading].Set(AsText(cell ?? ""));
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
