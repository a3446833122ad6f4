using Lockers.Languages;
using Lockers.Reports.PlainText;

namespace Lockers.Reports.Grading;

/// <summary>A line for each submission, and what the class gets wrong.</summary>
internal static class ClassText
{
    // A longer name pushes only its own line aside.
    private const int MostNameColumns = 32;

    public static void Write(TextWriter writer, ClassResult result, Language language) => writer.WriteParagraphs(
        Table(result.Submissions, language),
        Notes(result.Submissions),
        Mistakes(result, language),
        Layout.Wrap(Totals(result, language)));

    private static string Table(IReadOnlyList<Submission> submissions, Language language)
    {
        string[] headings =
        [
            ClassMessages.Name.In(language), ClassMessages.Language.In(language), ClassMessages.Verdict.In(language),
            ClassMessages.Topics.In(language),
        ];
        List<string[]> rows = [headings, .. submissions.Select(submission => Row(submission, language))];
        var widths = headings.Select((_, i) => Math.Min(MostNameColumns, rows.Max(row => row[i].Length))).ToList();
        var lines = rows.Select(row => string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd());
        return string.Join('\n', lines);
    }

    private static string[] Row(Submission submission, Language language) =>
    [
        Diagnostic.Escape(submission.Name),
        submission.Language ?? "-",
        ClassMessages.Describe(submission.Outcome).In(language),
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

    private static string? Mistakes(ClassResult result, Language language)
    {
        var lines = new List<string>();
        foreach (var mistake in result.Mistakes)
        {
            lines.Add($"{mistake.Count,3}  {mistake.Topic}");
            foreach (var (rule, count) in mistake.Rules)
                lines.Add(Layout.Wrap(rule, indent: $"     {count,3}  ", hanging: "          "));
        }
        return lines.Count == 0 ? null : string.Join('\n', lines.Prepend(ClassMessages.ClassMistakes.In(language)));
    }

    private static string Totals(ClassResult result, Language language)
    {
        var counts = result.Submissions.CountBy(submission => submission.Outcome).OrderBy(count => count.Key);
        Text[] parts = [.. counts.Select(count => ClassMessages.Count(count.Value, count.Key))];
        var totals = ClassMessages.Totals(result.Submissions.Count, result.Seed, parts).In(language);
        return result.Skipped == 0 ? totals : $"{totals} {ClassMessages.Skipped(result.Skipped).In(language)}";
    }
}
