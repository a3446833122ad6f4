using System.Text.Json;
using Lockers.Checking;
using Lockers.Formats;
using Lockers.Languages;
using Lockers.Measuring;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;
using Lockers.Stressing;

namespace Lockers.Web;

/// <summary>
/// Results as the site shows them. Each is given in every language, so that the switch needs no new test.
/// </summary>
internal static class Views
{
    private const int MostCharactersShown = 20_000;

    public static string Of(Upload upload) => Json(json =>
    {
        json.WriteString("kind", upload.Kind.ToString());
        json.WriteString("text", upload.Kind == UploadKind.Python ? upload.Text : "");
    });

    public static string Of(Text status) =>
        InEachLanguage((json, language) => json.WriteString("text", status.In(language)));

    public static string OfAnswers(string answers, List<Diagnostic> warnings, Diagnostic? error) =>
        InEachLanguage((json, language) =>
        {
            json.WriteString("answers", answers);
            json.WriteNumber("cases", answers.Count('\n'));
            json.WriteIfAny("error", error?.RenderError(language));
            WriteTexts(
                json,
                "warnings",
                warnings.Select(warning => warning.RenderWarning(language)));
        });

    public static string Of(Report report) => InEachLanguage((json, language) =>
    {
        json.WriteBoolean("isRight", report.Verdict == Verdict.Right);
        json.WriteString("headline", report.Describe().In(language));
        WriteTexts(json, "notes", [report.Advise()?.In(language)]);
        WriteConclusion(json, report.Conclusion, language);
        if (report.Findings.Count > 0)
            return;
        json.WriteIfAny("errors", report.Fault?.RenderError(language));
        if ((report.Cleaned ?? report).FirstDifference is { } first)
        {
            var printed = report.VerdictLines?.Lines.ElementAt(first.Case - 1) ?? [];
            WriteFailingInput(json, [first.WholeCase], AnswerWriter.Line(printed), @case: 1, first.Number);
        }
    });

    public static string Of(StressResult result) => InEachLanguage((json, language) =>
    {
        json.WriteBoolean("isRight", result.Failure is null);
        WriteConclusion(json, result.Failure?.Conclusion ?? Conclusion.None, language);
        if (result.Failure is { } failure)
        {
            WriteFailure(json, failure, language);
            return;
        }
        json.WriteString("headline", StressText.Passed(result, language));
        WriteTexts(
            json,
            "notes",
            result.Oddities.Select(
                oddity => ReportMessages.Note(StressMessages.Note(oddity)).In(language)));
    });

    private static void WriteFailure(Utf8JsonWriter json, Failure failure, Language language)
    {
        var smallest = failure.Smallest;
        json.WriteString("headline", failure.Summary().In(language));
        WriteTexts(json, "notes", [failure.Advise()?.In(language), failure.Timing?.Describe().In(language)]);
        if (!smallest.Run.EndedWell && smallest.Run.Errors != "")
            json.WriteString("errors", ErrorText.Gist(smallest.Run.Errors));
        else if (failure.Findings.Count == 0 && smallest.Run.EndedWell)
            json.WriteIfAny("errors", smallest.Report.Fault?.RenderError(language));

        if (failure.Findings.Count == 0 && failure.NotStarted is null)
        {
            var wrong = smallest.Report.FirstDifference;
            WriteFailingInput(json, smallest.Cases, smallest.Run.Output, wrong?.Case ?? 1, wrong?.Number);
        }
    }

    private static void WriteConclusion(Utf8JsonWriter json, Conclusion conclusion, Language language)
    {
        json.WriteIfAny("otherTopics", FindingsText.OtherTopics(conclusion, language));
        json.WriteObjects("findings", conclusion.Findings, finding =>
        {
            FindingRecord.Of(finding, language).Write(json);
            json.WriteNumber("case", finding.Example.WrongCase);
            json.WriteNumber("traveller", finding.Example.WrongTraveller ?? 0);
        });
    }

    private static void WriteFailingInput(
        Utf8JsonWriter json, IReadOnlyList<Case> cases, string output, int @case, int? traveller)
    {
        json.WriteStartObject("example");
        json.WriteString("input", CaseWriter.Text(cases));
        json.WriteString("expected", AnswerWriter.Text(cases));
        json.WriteString("output", output[..Math.Min(output.Length, MostCharactersShown)]);
        json.WriteNumber("case", @case);
        json.WriteNumber("traveller", traveller ?? 0);
        json.WriteEndObject();
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string?> texts) =>
        json.WriteStrings(name, texts.OfType<string>());

    private static string InEachLanguage(Action<Utf8JsonWriter, Language> write) => Json(json =>
    {
        foreach (var language in LanguageCodes.All)
        {
            json.WriteStartObject(language.Code());
            write(json, language);
            json.WriteEndObject();
        }
    });

    private static string Json(Action<Utf8JsonWriter> write)
    {
        using var text = new StringWriter();
        text.WriteJson(write);
        return text.ToString();
    }
}
