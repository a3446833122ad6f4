using System.Text.Json;
using Lockers.Checking;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;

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

    public static string Of(Judgement judgement) => InEachLanguage((json, language) =>
    {
        Text?[] notes = [judgement.Advice, .. judgement.Observations, .. judgement.Notes.Select(ReportMessages.Note)];
        json.WriteBoolean("isRight", judgement.Verdict == Verdict.Right);
        json.WriteString("headline", judgement.Summary.In(language));
        WriteTexts(json, "notes", notes.Select(note => note?.In(language)));
        json.WriteIfAny("otherTopics", FindingsText.OtherTopics(judgement.Conclusion, language));
        json.WriteObjects("findings", judgement.Findings, finding =>
        {
            FindingRecord.Of(finding, language).Write(json);
            WritePlace(json, FailingInput.Of(finding));
        });

        var hasFindings = judgement.Findings.Count > 0;
        json.WriteIfAny("errors", judgement.Errors ?? (hasFindings ? null : judgement.FaultInOutput(language)));
        if (!hasFindings && judgement.Example is { } example)
            WriteExample(json, example);
    });

    private static void WriteExample(Utf8JsonWriter json, FailingInput example)
    {
        json.WriteStartObject("example");
        json.WriteString("input", example.Input);
        json.WriteString("expected", example.Expected);
        json.WriteString("output", example.Output[..Math.Min(example.Output.Length, MostCharactersShown)]);
        WritePlace(json, example);
        json.WriteEndObject();
    }

    private static void WritePlace(Utf8JsonWriter json, FailingInput example)
    {
        json.WriteNumber("case", example.Case);
        json.WriteNumber("traveller", example.Traveller ?? 0);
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
