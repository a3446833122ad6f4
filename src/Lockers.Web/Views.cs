using System.Text.Json;
using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;

namespace Lockers.Web;

/// <summary>Results as the site shows them, in every language, so that the switch needs no new test.</summary>
internal static class Views
{
    private const int MostCharactersShown = 20_000;

    public static string Of(Text status) =>
        InEachLanguage((json, language) => json.WriteString("text", status.In(language)));

    public static string OfAnswers(string answers, List<Diagnostic> warnings, Diagnostic? error) =>
        InEachLanguage((json, language) =>
        {
            json.WriteString("answers", answers);
            json.WriteNumber("cases", answers.Count('\n'));
            json.WriteIfAny("error", error?.RenderError(language));
            WriteMark(json, error);
            WriteTexts(json, "warnings", warnings.Select(warning => warning.RenderWarning(language)));
        });

    public static string OfTest(StressResult result, string[] filesLeftOut)
    {
        var judgement = Judgement.Of(result);
        return InEachLanguage((json, language) =>
        {
            json.WriteIfAny("leftOut", ResultWriter.LeftOut(filesLeftOut)?.In(language));
            WriteTest(json, judgement, result.Failure, language);
        });
    }

    public static string OfCheck(Report report, bool passesEveryRule)
    {
        var judgement = Judgement.Of(report);
        var seemsForAnotherInput = report.SeemsToAnswerAnotherInput;
        return InEachLanguage((json, language) =>
        {
            json.WriteBoolean("passesEveryRule", passesEveryRule);
            json.WriteBoolean("seemsForAnotherInput", seemsForAnotherInput);
            WriteCheck(json, judgement, language);
        });
    }

    private static void WriteTest(Utf8JsonWriter json, Judgement judgement, Failure? failure, Language language)
    {
        var hasFindings = judgement.Findings.Count > 0;
        WriteJudgement(json, judgement, language);
        json.WriteIfAny("errors", judgement.Errors ?? (hasFindings ? null : judgement.FaultInOutput(language)));
        json.WriteBoolean("wasOnlySlow", failure?.WasOnlySlow ?? false);
        json.WriteBoolean("hangs", failure?.Smallest.Run.NeverEnded ?? false);
        json.WriteIfAny("worksOn", judgement.WorksOn);
        if (hasFindings || judgement.Example is not { } example)
            return;

        json.WriteStartObject("example");
        json.WriteString("input", example.Input);
        json.WriteString("expected", example.Expected);
        json.WriteString("output", example.Output[..Math.Min(example.Output.Length, MostCharactersShown)]);
        WriteAboutInput(json, example, language);
        json.WriteEndObject();
    }

    /// <summary>The input is in view, so a wrong word is given by its place in the whole output.</summary>
    private static void WriteCheck(Utf8JsonWriter json, Judgement judgement, Language language)
    {
        WriteJudgement(json, judgement, language);
        WriteMark(json, judgement.PlaceOfDifference ?? judgement.Fault);
        if (judgement.Findings.Count > 0)
            return;

        string?[] faults = [judgement.Fault?.RenderError(language), CheckText.Difference(judgement, language)];
        json.WriteString("errors", Layout.Paragraphs(faults).Trim());
        if (judgement.Diagnosis is { } diagnosis)
            json.WriteString("possibilities", CheckText.Possibilities(diagnosis, language, width: int.MaxValue));
        if (judgement.Difference is not { } difference)
            return;

        json.WriteStartObject("wrongAt");
        json.WriteNumber("case", difference.Case);
        json.WriteNumber("traveller", difference.Number);
        json.WriteEndObject();
    }

    private static void WriteJudgement(Utf8JsonWriter json, Judgement judgement, Language language)
    {
        Text?[] notes = [judgement.Advice, .. judgement.Observations, .. judgement.Notes.Select(ReportMessages.Note)];
        json.WriteBoolean("isRight", judgement.Verdict == Verdict.Right);
        json.WriteString("headline", judgement.Summary.In(language));
        WriteTexts(json, "notes", notes.Select(note => note?.In(language)));
        json.WriteObjects("findings", judgement.Findings, finding =>
        {
            FindingRecord.Of(finding, language).Write(json);
            json.WriteString("title", TopicMessages.Title(finding.Topic).In(language));
            WriteAboutInput(json, FailingInput.Of(finding), language);
        });
        if (judgement.Findings.Count > 0)
            json.WriteString("otherTopics", FindingsText.OtherTopics(judgement.Conclusion, language));
    }

    private static void WriteMark(Utf8JsonWriter json, Diagnostic? place)
    {
        if (place is null)
            return;

        json.WriteStartObject("mark");
        json.WriteNumber("line", place.Line);
        json.WriteNumber("column", place.Column);
        json.WriteEndObject();
    }

    private static void WriteAboutInput(Utf8JsonWriter json, FailingInput example, Language language)
    {
        json.WriteNumber("case", example.Case);
        json.WriteNumber("traveller", example.IsOrderInDoubt ? 0 : example.Traveller ?? 0);
        if (example.IsTooLongToShow)
            json.WriteString("tooLongToShow", ReportMessages.TooLongToShow(example.Input.Count('\n')).In(language));
        json.WriteString("steps", string.Join('\n', example.Visits(language)));
        json.WriteBoolean("needsItsSteps", example.NeedsItsSteps);
        if (example.Verdicts() is var (printed, right))
        {
            json.WriteString("printedWord", AnswerWriter.Word(printed));
            json.WriteString("rightWord", AnswerWriter.Word(right));
        }

        var visits = example.Cases.SelectMany(@case => Simulator.Visits(@case)).ToList();
        json.WriteNumber("firstMinute", visits.Min(visit => visit.Entered.Minutes));
        json.WriteNumber("lastMinute", visits.Max(LastMinuteOf));
    }

    private static long LastMinuteOf(Visit visit) => Math.Max(visit.ReadyMinute, visit.Traveller.Deadline.Minutes);

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string?> texts) =>
        json.WriteStrings(name, texts.OfType<string>());

    private static string InEachLanguage(Action<Utf8JsonWriter, Language> write)
    {
        using var text = new StringWriter();
        text.WriteJson(json =>
        {
            foreach (var language in LanguageCodes.All)
            {
                json.WriteStartObject(language.Code());
                write(json, language);
                json.WriteEndObject();
            }
        });
        return text.ToString();
    }
}
