using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Languages;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Grading;

/// <summary>A line for each student, what the class gets wrong, and who needs a manual review.</summary>
internal static class ClassText
{
    // A longer name pushes only its own line aside.
    private const int MostNameColumns = 32;
    private const string Indent = "    ";
    private const string Nothing = "-";

    public static void Write(TextWriter writer, ClassResult result, Language language) => writer.WriteParagraphs(
        result.Platform is null ? null : ClassMessages.DownloadFrom(result.Platform).In(language),
        Table(result, language),
        Mistakes(result, language),
        Layout.WrapSafely(Text.Join(" ", Totals(result), Scheme(result)).In(language)),
        ToReview(result, language));

    /// <summary>As in "a.py (right), b.py (wrong 75/100: fit)".</summary>
    public static Text Versions(IEnumerable<ResultView> versions) => Text.Join(", ", [.. versions.Select(Version)]);

    public static Text Version(ResultView version)
    {
        var isPartlyRight = version.Outcome != Outcome.Right && version.Score is not null;
        var cases = isPartlyRight ? $" {CasesRight(version)}" : "";
        var outcome = Text.Join("", ClassMessages.Describe(version.Outcome), Text.Verbatim(cases));
        var topics = Text.Join(", ", [.. version.Topics.Select(TopicMessages.Label)]);
        var details = version.Findings.Count == 0 ? outcome : Text.Join(": ", outcome, topics);
        return ClassMessages.With(Text.Verbatim(version.Program ?? ""), details);
    }

    private static string Table(ClassResult result, Language language)
    {
        var columns = Columns(result, language);
        var students = result.Latest.ToList();
        var rows = students.ConvertAll(student => columns.ConvertAll(column => column.Cell(student)));
        var headings = columns.ConvertAll(column => column.Heading.In(language));
        var widths = headings
            .Select((_, i) => Math.Min(MostNameColumns, rows.Append(headings).Max(row => row[i].Length)))
            .ToList();

        List<string> lines = [Line(headings)];
        foreach (var (student, row) in students.Zip(rows))
        {
            lines.Add(Line(row));
            if (student.Result is { NeedsReview: false, Note: { } note })
                lines.Add(Layout.WrapSafely(note, Indent));
        }

        return string.Join('\n', lines);

        string Line(List<string> row) => string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd();
    }

    private static List<Column> Columns(ClassResult result, Language language)
    {
        var attempts = result.Submissions.CountBy(submission => submission.Student).ToDictionary();
        List<Column> columns =
        [
            new(ClassMessages.Name, each => Diagnostic.Escape(each.Student)),
            new(ClassMessages.Language, each => each.Result.Language ?? Nothing),
            new(ClassMessages.Verdict, each => ClassMessages.Describe(each.Result.Outcome).In(language)),
            new(ClassMessages.CasesRight, each => CasesRight(each.Result)),
            new(ClassMessages.Explained, each => YesOrNo(IsExplained(each.Result))),
        ];
        if (attempts.Values.Any(count => count > 1))
            columns.Add(new(ClassMessages.Attempts, each => $"{attempts[each.Student]}"));
        if (result.Latest.Any(submission => submission.IsLate == true))
            columns.Add(new(ClassMessages.Late, each => YesOrNo(each.IsLate)));

        columns.Add(new(ClassMessages.Mark, each => each.Mark is { } mark ? MarkText.Number(mark, language) : Nothing));
        return [.. columns, new(ClassMessages.Reason, each => MarkText.Reason(each).In(language))];

        string YesOrNo(bool? truth) => truth is { } known ? ClassMessages.YesOrNo(known).In(language) : Nothing;
    }

    private static string CasesRight(ResultView result) =>
        result.Score is { } score ? $"{score.CasesRight}/{Score.Cases}" : Nothing;

    /// <summary>Null if there is nothing to explain.</summary>
    private static bool? IsExplained(ResultView result) =>
        result.Outcome == Outcome.Right ? null : result.Score?.IsExplained;

    private static string? Mistakes(ClassResult result, Language language)
    {
        var lines = new List<string>();
        foreach (var mistake in result.Mistakes)
        {
            lines.Add($"{mistake.Count,3}  {TopicMessages.Label(mistake.Topic).In(language)}");
            foreach (var (rule, count) in mistake.Rules)
                lines.Add(Layout.Wrap(rule, indent: $"     {count,3}  ", hanging: "          "));
        }
        return lines.Count == 0 ? null : string.Join('\n', lines.Prepend(ClassMessages.ClassMistakes.In(language)));
    }

    public static Text Scheme(ClassResult result) => ClassMessages.Scheme(new Text(
        english: MarkText.Number(result.Scheme.PointsPerMistake, Language.English),
        dutch: MarkText.Number(result.Scheme.PointsPerMistake, Language.Dutch)));

    public static Text Totals(ClassResult result)
    {
        var students = result.Latest.Count();
        var counts = result.Latest.CountBy(submission => submission.Result.Outcome).OrderBy(count => count.Key);
        Text[] parts = [.. counts.Select(count => ClassMessages.Count(count.Value, count.Key))];
        var attempts = result.Submissions.Count;
        return Text.JoinAny(
            ClassMessages.Totals(students, result.Seed, parts),
            attempts > students ? ClassMessages.LastAttemptCounts(attempts) : null,
            result.Skipped.Count > 0 ? ClassMessages.Skipped([.. result.Skipped.Distinct()]) : null)!;
    }

    /// <summary>The lines are not wrapped, so that each can be searched for and copied whole.</summary>
    private static string? ToReview(ClassResult result, Language language)
    {
        var lines = result.Latest.Where(each => each.Result.NeedsReview)
            .Select(each => Diagnostic.Escape($"  {each.Student}: {each.Result.Note}"))
            .ToList();
        return lines.Count == 0 ? null : string.Join('\n', [ClassMessages.NeedReview.In(language), .. lines]);
    }

    private sealed record Column(Text Heading, Func<Submission, string> Cell);
}
