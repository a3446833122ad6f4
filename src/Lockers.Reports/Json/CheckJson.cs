using System.Text.Json;
using Lockers.Checking;
using Lockers.Measuring;

namespace Lockers.Reports.Json;

/// <summary>What a check found, for programs.</summary>
internal static class CheckJson
{
    public static void Write(TextWriter writer, Report report, Language language) => writer.WriteJson(json =>
    {
        WriteFindings(json, report.Verdict, report.Findings, language);
        WriteCounts(json, report.Cases, report);
        WritePlaces(json, report, language);
        json.WriteIfAny("advice", report.Advise()?.In(language));
    });

    /// <summary>When there was no output to judge. Without a verdict, the judging itself has failed.</summary>
    public static void WriteFault(TextWriter writer, Verdict? verdict, string fault, Language language) =>
        writer.WriteJson(json =>
        {
            if (verdict is { } judged)
            {
                WriteFindings(json, judged, findings: [], language);
                WriteCounts(json, cases: 0, report: null);
            }
            json.WriteString("fault", fault);
        });

    public static void WriteFindings(
        Utf8JsonWriter json, Verdict verdict, IReadOnlyList<Finding> findings, Language language)
    {
        json.WriteString("verdict", verdict.ToString().ToLowerInvariant());
        FindingRecord.WriteAll(json, findings.Select(finding => FindingRecord.Of(finding, language)));
    }

    /// <summary>Without a report, nothing differs.</summary>
    public static void WriteCounts(Utf8JsonWriter json, int cases, Report? report)
    {
        json.WriteStartArray("explanations");
        foreach (var set in report?.Diagnosis?.Explanations ?? [])
            json.WriteStrings(set.Select(misreading => misreading.Id));
        json.WriteEndArray();
        json.WriteBoolean("conclusive", report?.Diagnosis?.IsConclusive ?? false);
        json.WriteBoolean("equalArrivalsOnly", report?.Diagnosis?.EqualArrivalsOnly ?? false);
        json.WriteNumber("cases", cases);
        json.WriteNumber("differingCases", report?.WrongCases.Count ?? 0);
        json.WriteNumber("differingVerdicts", report?.WrongVerdicts ?? 0);
    }

    public static void WritePlaces(Utf8JsonWriter json, Report report, Language language)
    {
        json.WriteIfAny("fault", report.Fault?.ToString(language));
        if (report.FirstDifference is not { } first)
            return;
        json.WriteStartObject("firstDifference");
        json.WriteNumber("case", first.Case);
        JsonExplanation.WriteVisit(json, first.Visit);
        json.WriteEndObject();
    }
}
