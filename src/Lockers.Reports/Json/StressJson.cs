using System.Text.Json;
using Lockers.Checking;
using Lockers.Formats;
using Lockers.Stressing;

namespace Lockers.Reports.Json;

/// <summary>What a stress test found, for programs: the fields of a check, and the small input.</summary>
internal static class StressJson
{
    public static void Write(TextWriter writer, StressResult result, Language language) => writer.WriteJson(json =>
    {
        if (result.Failure is { } failure)
            WriteFailure(json, failure, language);
        else
            WritePass(json, result, language);
    });

    private static void WritePass(Utf8JsonWriter json, StressResult result, Language language)
    {
        CheckJson.WriteFindings(json, Verdict.Right, findings: [], language);
        CheckJson.WriteCounts(json, result.Cases, report: null);
        json.WriteNumber("seed", result.Seed);
        json.WriteStrings("notes", result.Oddities.Select(oddity => StressMessages.Note(oddity).In(language)));
    }

    private static void WriteFailure(Utf8JsonWriter json, Failure failure, Language language)
    {
        var first = failure.First;
        var smallest = failure.Smallest;
        CheckJson.WriteFindings(json, first.Report.Verdict, failure.Findings, language);
        CheckJson.WriteCounts(json, first.Cases.Count, first.Run.EndedWell ? first.Report : null);
        if (first.Run.EndedWell)
            CheckJson.WritePlaces(json, smallest.Report, language);
        else
            json.WriteString("fault", failure.Summary().In(language));
        json.WriteIfAny("advice", failure.Advise()?.In(language));
        json.WriteIfAny("measurement", failure.Timing?.Describe().In(language));
        json.WriteNumber("seed", failure.Seed);
        json.WriteString("input", smallest.Input);
        json.WriteString("expected", AnswerWriter.Text(smallest.Cases));
        json.WriteString("output", smallest.Run.Output);
    }
}
