using Lockers.Languages;
using Lockers.Submissions.Grading;
using Lockers.Submissions.Platforms;

namespace Lockers.Reports.Grading;

/// <summary>
/// The proposed marks as grades for a worksheet, and what the teacher must know about filling them in.
/// </summary>
internal sealed class WorksheetText
{
    private readonly Worksheet worksheet;
    private readonly ClassResult result;

    public WorksheetText(Worksheet worksheet, ClassResult result)
    {
        this.worksheet = worksheet;
        this.result = result;

        // Two submissions with one id leave it open which of them counts.
        Grades = result.Latest.GroupBy(each => each.Id)
            .Where(own => own.Key is not null && own.ToList() is [{ Mark: not null }])
            .ToDictionary(own => own.Key!, own => worksheet.GradeFor(own.Single().Mark!.Value / MarkScheme.Maximum));
    }

    /// <summary>By the participant's id.</summary>
    public Dictionary<string, string> Grades { get; }

    public string Summary(string path, Language language)
    {
        var empty = worksheet.Rows.Where(row => row.Grade == "").ToLookup(row => Grades.ContainsKey(row.Id));
        var differing = worksheet.Rows.Where(row => row.Grade != "" && Grades.TryGetValue(row.Id, out var proposed)
            && Worksheet.NumberIn(row.Grade) != Worksheet.NumberIn(proposed));
        var withoutARow = result.Latest.Where(each => worksheet.Rows.All(row => row.Id != each.Id));
        return Layout.Paragraphs(
            Layout.WrapSafely(WorksheetMessages.Filled(empty[true].Count(), path).In(language)),
            List(WorksheetMessages.StayEmpty, empty[false].Select(row => $"{row.Name}: {WhyEmpty(row).In(language)}")),
            List(WorksheetMessages.Differ, differing.Select(row => Difference(row).In(language))),
            List(WorksheetMessages.HaveNoRow, withoutARow.Select(each => each.Student)));

        string? List(Text heading, IEnumerable<string> lines) => lines.Any()
            ? string.Join("\n  ", [heading.In(language), .. lines.Select(Diagnostic.Escape)])
            : null;
    }

    private Text Difference(WorksheetRow row) => WorksheetMessages.Difference(row.Name, row.Grade, Grades[row.Id]);

    private Text WhyEmpty(WorksheetRow row)
    {
        if (result.Latest.Any(each => each.Id == row.Id))
            return WorksheetMessages.ToReview;
        return result.Skipped.Count > 0 ? WorksheetMessages.NotGraded : WorksheetMessages.NotInTheDownload;
    }
}
