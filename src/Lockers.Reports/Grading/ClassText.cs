using Lockers.Languages;
using Lockers.Reports.PlainText;

namespace Lockers.Reports.Grading;

/// <summary>A line for each submission, and what the class gets wrong.</summary>
internal static class ClassText
{
    // A longer name pushes only its own line aside.
    private const int MostNameColumns = 32;
    private const string Indent = "    ";

    public static void Write(TextWriter writer, ClassResult result, Language language) => writer.WriteParagraphs(
        result.Platform is null ? null : ClassMessages.DownloadFrom(result.Platform).In(language),
        Table(result.Submissions, language),
        Mistakes(result, language),
        Layout.Wrap(Totals(result, language)));

    /// <summary>As in "a.py (right), b.py (wrong: fit)".</summary>
    public static Text Versions(IEnumerable<TestResult> versions) => Text.Join(", ", [.. versions.Select(Version)]);

    private static Text Version(TestResult version)
    {
        var topics = version.Findings.Count == 0 ? "" : $": {string.Join(", ", version.Topics)}";
        var outcome = ClassMessages.Describe(version.Outcome);
        var cases = version.Score?.CasesRight is > 0 && version.Outcome != Outcome.Right
            ? $" {CasesRight(version)}"
            : "";
        return Text.Join("", Text.Verbatim($"{version.Program} ("), outcome, Text.Verbatim($"{cases}{topics})"));
    }

    private static string CasesRight(TestResult result) =>
        result.Score is { } score ? $"{score.CasesRight}/{score.Cases}" : "-";

    /// <summary>Null if there is nothing to explain.</summary>
    private static Text? Explained(TestResult result) => result switch
    {
        { Outcome: Outcome.Right or Outcome.DoesNotBuild or Outcome.NoProgram or Outcome.NotTested } => null,
        { Score.IsExplained: true } => ClassMessages.Yes,
        _ => ClassMessages.No,
    };

    private static string Table(IReadOnlyList<Submission> submissions, Language language)
    {
        Text[] headings =
        [
            ClassMessages.Name, ClassMessages.Language, ClassMessages.Verdict, ClassMessages.CasesRight,
            ClassMessages.Explained, ClassMessages.Topics,
        ];
        var byStudent = submissions.ToLookup(submission => submission.Student);
        var rows = submissions.Select(Row).Prepend(Array.ConvertAll(headings, text => text.In(language))).ToList();
        var widths = headings.Select((_, i) => Math.Min(MostNameColumns, rows.Max(row => row[i].Length))).ToList();

        List<string> lines = [Line(rows[0])];
        foreach (var (submission, row) in submissions.Zip(rows.Skip(1)))
        {
            lines.Add(Line(row));
            if (submission.Result is { Outcome: not Outcome.Right, Findings.Count: 0, Note: { } reason })
                lines.Add(Layout.WrapSafely(reason, Indent));
            if (submission.Result.Warning is { } warning)
                lines.Add(Layout.WrapSafely(warning, Indent));
        }

        return string.Join('\n', lines);

        string Line(string[] row) => string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd();

        // Namesakes and attempts are told apart by the whole name.
        string[] Row(Submission submission) =>
        [
            Diagnostic.Escape(byStudent[submission.Student].Count() == 1 ? submission.Student : submission.Name),
            submission.Result.Language ?? "-",
            ClassMessages.Describe(submission.Result.Outcome).In(language),
            CasesRight(submission.Result),
            Explained(submission.Result)?.In(language) ?? "-",
            string.Join(", ", submission.Result.Topics),
        ];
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
        var counts = result.Submissions.CountBy(submission => submission.Result.Outcome).OrderBy(count => count.Key);
        Text[] parts = [.. counts.Select(count => ClassMessages.Count(count.Value, count.Key))];
        var totals = ClassMessages.Totals(result.Submissions.Count, result.Seed, parts).In(language);
        return result.Skipped == 0 ? totals : $"{totals} {ClassMessages.Skipped(result.Skipped).In(language)}";
    }
}
