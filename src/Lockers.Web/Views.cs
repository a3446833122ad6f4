using System.Text.Json;
using Lockers.Checking;
using Lockers.Formats;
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
        json.WriteString("text", upload.Kind is UploadKind.Input or UploadKind.Output ? "" : upload.Text);
    });

    public static string Of(Text status) =>
        InEachLanguage((json, language) => json.WriteString("text", status.In(language)));

    public static string OfAnswers(string answers, List<Diagnostic> warnings, Diagnostic? error) =>
        InEachLanguage((json, language) =>
        {
            json.WriteString("answers", answers);
            json.WriteNumber("cases", answers.Count('\n'));
            json.WriteIfAny("error", error?.RenderError(language));
            WriteTexts(json, "warnings", warnings.Select(warning => warning.RenderWarning(language)));
        });

    public static string Of(Judgement judgement) => InEachLanguage((json, language) =>
    {
        Text?[] notes = [judgement.Advice, .. judgement.Observations, .. judgement.Notes.Select(ReportMessages.Note)];
        json.WriteBoolean("isRight", judgement.Verdict == Verdict.Right);
        json.WriteString("headline", judgement.Summary.In(language));
        WriteTexts(json, "notes", notes.Select(note => note?.In(language)));
        json.WriteIfAny("worksOn", judgement.WorksOn);
        json.WriteObjects("findings", judgement.Findings, finding =>
        {
            FindingRecord.Of(finding, language).Write(json);
            WritePlace(json, FailingInput.Of(finding), language);
        });

        var hasFindings = judgement.Findings.Count > 0;
        json.WriteIfAny("otherTopics", hasFindings ? FindingsText.OtherTopics(judgement.Conclusion, language) : null);
        json.WriteIfAny("errors", judgement.Errors ?? (hasFindings ? null : judgement.FaultInOutput(language)));
        if (!hasFindings && judgement.Example is { } example)
            WriteExample(json, example, language);
    });

    private static void WriteExample(Utf8JsonWriter json, FailingInput example, Language language)
    {
        json.WriteStartObject("example");
        json.WriteString("input", example.Input);
        json.WriteString("expected", example.Expected);
        json.WriteString("output", example.Output[..Math.Min(example.Output.Length, MostCharactersShown)]);
        WritePlace(json, example, language);
        json.WriteEndObject();
    }

    private static void WritePlace(Utf8JsonWriter json, FailingInput example, Language language)
    {
        json.WriteNumber("case", example.Case);
        json.WriteNumber("traveller", example.Traveller ?? 0);
        WriteTexts(json, "labels", InputLabels.Of(example.Cases).Select(label => label.In(language)));
        if (example.Verdicts() is var (printed, right))
        {
            json.WriteString("printedWord", AnswerWriter.Word(printed));
            json.WriteString("rightWord", AnswerWriter.Word(right));
        }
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
