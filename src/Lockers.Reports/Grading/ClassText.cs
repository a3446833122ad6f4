using Lockers.Messages;
using Lockers.Reports.Text;

namespace Lockers.Reports.Grading;

/// <summary>A line for each submission, and what the class gets wrong.</summary>
internal static class ClassText
{
    // A longer name pushes only its own line aside.
    private const int MostNameColumns = 32;

    public static void Write(TextWriter writer, ClassResult result, Catalogue say) => writer.WriteParagraphs(
        Table(result.Submissions, say),
        Notes(result.Submissions),
        Mistakes(result, say),
        Layout.Wrap(Totals(result, say)));

    private static string Table(IReadOnlyList<Submission> submissions, Catalogue say)
    {
        string[] headings = [say.Grade.Name, say.Grade.Language, say.Grade.Verdict, say.Grade.Topics];
        List<string[]> rows = [headings, .. submissions.Select(submission => Row(submission, say))];
        var widths = headings.Select((_, i) => Math.Min(MostNameColumns, rows.Max(row => row[i].Length))).ToList();
        var lines = rows.Select(row => string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd());
        return string.Join('\n', lines);
    }

    private static string[] Row(Submission submission, Catalogue say) =>
    [
        Diagnostic.Escape(submission.Name),
        submission.Language ?? "-",
        say.Grade.Describe(submission.Outcome),
        string.Join(", ", submission.Topics),
    ];

    /// <summary>Only where a teacher may have to step in; each student's report has the rest.</summary>
    private static string Notes(IReadOnlyList<Submission> submissions)
    {
        var notes = submissions.Where(submission => submission.Outcome == Outcome.NoProgram || submission.LacksTool)
            .Select(
                submission => Layout.Wrap(Diagnostic.Escape($"{submission.Name}: {submission.Note}"), hanging: "  "));
        return string.Join('\n', notes);
    }

    private static string? Mistakes(ClassResult result, Catalogue say)
    {
        var lines = new List<string>();
        foreach (var mistake in result.Mistakes)
        {
            lines.Add($"{mistake.Count,3}  {mistake.Topic}");
            foreach (var (rule, count) in mistake.Rules)
                lines.Add(Layout.Wrap(rule, indent: $"     {count,3}  ", hanging: "          "));
        }
        return lines.Count == 0 ? null : string.Join('\n', lines.Prepend(say.Grade.ClassMistakes));
    }

    private static string Totals(ClassResult result, Catalogue say)
    {
        var counts = result.Submissions.CountBy(submission => submission.Outcome).OrderBy(count => count.Key);
        var totals = say.Grade.Totals(result.Submissions.Count, [.. counts.Select(c => (c.Key, c.Value))], result.Seed);
        return result.Skipped == 0 ? totals : $"{totals} {say.Grade.Skipped(result.Skipped)}";
    }
}
