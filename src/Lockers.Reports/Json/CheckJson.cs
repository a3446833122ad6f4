using System.Text.Json;
using Lockers.Checking;
using Lockers.Languages;

namespace Lockers.Reports.Json;

/// <summary>How much was compared, and how much of that differs.</summary>
internal sealed record Counts(int Cases, int DifferingCases = 0, int DifferingVerdicts = 0)
{
    public static Counts Of(Report report) => new(report.Cases, report.WrongCases.Count, report.WrongVerdicts);
}

/// <summary>What a check found, for programs.</summary>
internal static class CheckJson
{
    public static void Write(TextWriter writer, Report report, Language language) =>
        writer.WriteJson(json => WriteJudgement(json, Judgement.Of(report), Counts.Of(report), language));

    /// <summary>When there was no output to judge. Without a verdict, the judging itself has failed.</summary>
    public static void WriteFault(
        TextWriter writer, Verdict? verdict, string fault, Language language, string? program = null) =>
        writer.WriteJson(json =>
        {
            if (verdict is { } judged)
                WriteJudgement(json, new Judgement(judged, Text.Verbatim(fault)), new Counts(Cases: 0), language);
            json.WriteString("fault", fault);
            json.WriteIfAny("program", program);
        });

    public static void WriteJudgement(Utf8JsonWriter json, Judgement judgement, Counts counts, Language language)
    {
        json.WriteString("verdict", judgement.Verdict.ToString().ToLowerInvariant());
        FindingRecord.WriteAll(json, judgement.Findings.Select(finding => FindingRecord.Of(finding, language)));
        WriteDiagnosis(json, judgement.Diagnosis);
        json.WriteNumber("cases", counts.Cases);
        json.WriteNumber("differingCases", counts.DifferingCases);
        json.WriteNumber("differingVerdicts", counts.DifferingVerdicts);
        json.WriteIfAny("fault", judgement.Fault?.ToString(language));
        if (judgement.Difference is { } first)
            WriteDifference(json, first);
        json.WriteIfAny("advice", judgement.Advice?.In(language));
    }

    private static void WriteDiagnosis(Utf8JsonWriter json, Diagnosis? diagnosis)
    {
        json.WriteStartArray("explanations");
        foreach (var set in diagnosis?.Explanations ?? [])
            json.WriteStrings(set.Select(misreading => misreading.Id));
        json.WriteEndArray();
        json.WriteBoolean("conclusive", diagnosis?.IsConclusive ?? false);
        json.WriteBoolean("equalArrivalsOnly", diagnosis?.EqualArrivalsOnly ?? false);
    }

    private static void WriteDifference(Utf8JsonWriter json, Difference first)
    {
        json.WriteStartObject("firstDifference");
        json.WriteNumber("case", first.Case);
        JsonExplanation.WriteVisit(json, first.Visit);
        json.WriteEndObject();
    }
}
