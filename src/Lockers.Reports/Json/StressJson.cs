using System.Text.Json;
using Lockers.Checking;
using Lockers.Formats;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Json;

/// <summary>What a stress test found, for programs: the fields of a check, and the small input.</summary>
internal static class StressJson
{
    public static void Write(TextWriter writer, StressResult result, ProgramResult? program, Language language) =>
        writer.WriteJson(json =>
        {
            WriteFields(json, result, program?.Name, language);
            json.WriteIfAny("leftOut", program?.LeftOut);
            json.WriteIfAny("warnings", program?.Warnings);
        });

    private static void WriteFields(Utf8JsonWriter json, StressResult result, string? program, Language language)
    {
        var judgement = Judgement.Of(result);
        CheckJson.WriteJudgement(json, judgement, CountsOf(result), language);
        json.WriteIfAny("program", program);
        json.WriteNumber("seed", result.Failure?.Seed ?? result.Seed);
        json.WriteIfAny("worksOn", judgement.WorksOn);
        if (result.Failure is { } failure)
            WriteFailure(json, failure, language);
        else
            json.WriteStrings("notes", judgement.Notes.Select(note => note.In(language)));
    }

    private static Counts CountsOf(StressResult result) =>
        result.Failure is { } failure ? Counts.Of(failure.First.Report) : new Counts(result.Cases);

    private static void WriteFailure(Utf8JsonWriter json, Failure failure, Language language)
    {
        var smallest = failure.Smallest;
        if (!smallest.Run.EndedWell)
            json.WriteString("fault", failure.Summary().In(language));
        var shown = failure.Findings is [var first, ..] ? first.Example : failure.WrongAnswer;
        json.WriteIfAny("measurement", shown?.DescribeWrongTimes()?.In(language));
        json.WriteString("input", smallest.Input);
        json.WriteString("expected", AnswerWriter.Text(smallest.Cases));
        json.WriteString("output", smallest.Run.Output);
    }
}
