using System.Net;
using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Languages;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Grading;

/// <summary>
/// A class on one page: the students to review, a chart of the mistakes, and then everyone, with equal mistakes
/// together. The page has no script, so it needs nothing, keeps nothing, and nothing in it can run.
/// </summary>
internal sealed class ClassPage(TextWriter writer, ClassResult result, Language language)
{
    private readonly ILookup<string, Submission> attempts = result.Submissions.ToLookup(each => each.Student);
    private readonly List<Submission> students = [.. result.Latest];

    public void Write(string name)
    {
        var title = Say(ClassPageMessages.Title(name));
        var style = Resource.Text(typeof(ClassPage), "theme.css") + Resource.Text(typeof(ClassPage), "class.css");
        writer.Write($"""
            <!doctype html>
            <html lang="{language.Code()}">
            <head>
            <meta charset="utf-8">
            <meta name="generator" content="{ClassResult.PageGenerator}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{title}</title>
            <style>{style}</style>
            </head>
            <body>
            <header><h1>{title}</h1><p>{Say(ClassText.Totals(result))} {Say(ClassText.Scheme(result))}</p>
            <p><a href="#everyone">{Say(ClassPageMessages.Everyone)}</a></p></header>
            <main>

            """);
        WriteReview();
        WriteChart();
        WriteEveryone();
        writer.Write("</main>\n</body>\n</html>\n");
    }

    /// <summary>Control characters are made visible, and then all markup is escaped.</summary>
    private static string AsText(string text) => WebUtility.HtmlEncode(Diagnostic.Escape(text.Replace("\t", "    ")));

    private void WriteReview()
    {
        var toReview = students.FindAll(student => student.NeedsReview);
        writer.Write($"<section><h2>{Say(ClassPageMessages.ToReview)} {Count(toReview.Count)}</h2>\n");
        if (toReview.Count == 0)
            writer.Write($"<p>{Say(ClassPageMessages.NobodyToReview)}</p>\n");
        toReview.ForEach(WriteStudent);
        writer.Write("</section>\n");
    }

    private void WriteChart()
    {
        var mistakes = result.Mistakes.ToList();
        if (mistakes.Count == 0)
            return;

        writer.Write($"<section><h2>{Say(ClassPageMessages.Mistakes)}</h2>\n<table class=\"chart\">\n");
        writer.Write($"<caption>{Say(ClassPageMessages.AboutTheChart(students.Count))}</caption>\n");
        foreach (var mistake in mistakes)
        {
            WriteBar("topic", Say(TopicMessages.Title(mistake.Topic)), mistake.Count);
            foreach (var (rule, count) in mistake.Rules)
                WriteBar("rule", AsText(rule), count);
        }

        writer.Write("</table></section>\n");

        void WriteBar(string kind, string label, int count) => writer.Write($"""
            <tr class="{kind}"><th scope="row">{label}</th>
            <td><span class="bar" style="width: {90 * count / mistakes[0].Count}%"></span> {count}</td></tr>

            """);
    }

    private void WriteEveryone()
    {
        writer.Write($"<section id=\"everyone\"><h2>{Say(ClassPageMessages.Everyone)} {Count(students.Count)}</h2>\n");
        var groups = students.Where(student => !student.NeedsReview)
            .GroupBy(HeadingFor)
            .OrderByDescending(group => group.First().Mark)
            .ThenByDescending(group => group.Count());
        foreach (var group in groups)
        {
            writer.Write($"<h3>{group.Key} {Count(group.Count())}</h3>\n");
            group.ToList().ForEach(WriteStudent);
        }

        // These students' sources are at the top of the page already.
        var links = students.Where(student => student.NeedsReview)
            .Select(student => $"<a href=\"#{AnchorOf(student)}\">{AsText(student.Student)}</a>")
            .ToList();
        if (links.Count > 0)
        {
            writer.Write($"<h3>{Say(ClassPageMessages.ToReview)} {Count(links.Count)}</h3>");
            writer.Write($"<p>{string.Join(" · ", links)}</p>");
        }

        writer.Write("</section>\n");
    }

    /// <summary>Students with the same heading have the same mistakes, and so the same mark.</summary>
    private string HeadingFor(Submission student)
    {
        var score = student.Result.Score!;
        var parts = student.Result.Findings
            .Select(finding => finding.Rule == ""
                ? Say(TopicMessages.Title(finding.Topic))
                : $"{Say(TopicMessages.Title(finding.Topic))}: <span>{AsText(finding.Rule.TrimEnd('.'))}</span>")
            .Order(StringComparer.Ordinal)
            .ToList();
        if (parts.Count < score.Mistakes)
            parts.Add(Say(ClassPageMessages.UnknownMistake));
        if (score.HasAFormFault)
            parts.Add(Say(ClassPageMessages.Form));
        return parts.Count == 0 ? Say(ClassPageMessages.Right) : string.Join(" + ", parts);
    }

    private void WriteStudent(Submission student)
    {
        var view = student.Result;
        var mark = student.Mark is { } proposed ? MarkText.Number(proposed, language) : "?";
        var outcome = ClassMessages.Describe(view.Outcome);
        var facts = Text.Join(" · ", [.. new[]
        {
            view.Language is null ? null : Text.Verbatim(view.Language),
            outcome,
            view.Score is null ? null : Text.Verbatim($"{view.Score.CasesRight}/{view.Cases}"),
            student.IsLate == true ? ClassMessages.Late : null,
        }.OfType<Text>()]);
        var mayHideMore = !student.NeedsReview && view.Score is { IsExplained: false, CasesRight: < Score.Cases };
        var note = $"{AsText(view.Note ?? "")} {(mayHideMore ? Say(ClassPageMessages.MayHideMore) : "")}".Trim();
        writer.Write($"""
            <details class="student{(student.NeedsReview ? " review" : "")}" id="{AnchorOf(student)}">
            <summary><b class="mark">{mark}</b><span class="name">{AsText(student.Student)}</span>
            <span class="facts">{Say(facts)}</span><span class="note">{note}</span></summary>

            """);
        WriteAttempt(student);
        foreach (var other in attempts[student.Student].Where(attempt => !attempt.IsLatest).Reverse())
        {
            writer.Write($"<details><summary>{Say(ClassPageMessages.OtherAttempt(other.Name))}</summary>\n");
            WriteAttempt(other);
            writer.Write("</details>\n");
        }

        writer.Write("</details>\n");
    }

    private void WriteAttempt(Submission attempt)
    {
        writer.Write("<div class=\"attempt\"><div class=\"sources\" tabindex=\"0\">\n");
        if (attempt.Files.Count == 0)
            writer.Write($"<p>{Say(ClassPageMessages.NoFiles)}</p>\n");
        foreach (var file in attempt.Files)
            WriteFile(file);

        var report = string.Join('\n', Layout.Lines(attempt.Result.Report).Select(AsText));
        writer.Write($"</div><pre class=\"report\" tabindex=\"0\">{report}</pre></div>\n");
    }

    private void WriteFile(ShownFile file)
    {
        if (file.Text is null)
        {
            writer.Write($"<p>{Say(ClassPageMessages.NotShown(file.Name))}</p>\n");
            return;
        }

        var lines = Layout.Lines(file.Text).Select(line => $"<span>{AsText(line)}\n</span>");
        writer.Write($"<h4>{AsText(file.Name)}</h4><pre class=\"source\">{string.Concat(lines)}</pre>\n");
    }

    private static string Count(int count) => $"<span class=\"count\">{count}</span>";

    private string AnchorOf(Submission student) => $"student-{students.IndexOf(student) + 1}";

    private string Say(Text text) => AsText(text.In(language));
}
