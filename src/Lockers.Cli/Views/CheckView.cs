using System.Text.Json;
using Lockers.Checking;
using Lockers.Explaining;
using Lockers.Measuring;

namespace Lockers.Cli.Views;

/// <summary>What a check found: for its author, for a team that may not see the tests, and for programs.</summary>
internal static class CheckView
{
    public static string Text(Report report)
    {
        List<string> parts = [$"{report}", .. FindingsView.Findings(report.Findings, report.RightTopics)];
        if (report.Fault is { } fault)
            parts.Add(fault.Render("error"));
        // An experiment shows a mistake better than the first wrong word does.
        if (report.FirstDifference is { } first && report.Findings.All(finding => finding.Evidence is null))
        {
            // The minute itself would take walking everyone before them to the end.
            string[] rest = first.EntersTooLate
                ? ["gets into the room only after that deadline: NEEN"]
                : [$"enters at {first.Visit.Entered}", .. Story.Sum(first.Visit)];
            parts.Add($"""
                {first.Place.Render("error")}
                That is traveller {first.Number} of the input, who
                  {first.Traveller}
                  {string.Join("\n  ", rest)}
                """);
        }
        return Join([.. parts, .. Next(report)]);
    }

    /// <summary>Quotes nothing but the experiments, not even the output: a program could print the test data.</summary>
    public static string ForTeam(Report report) =>
        Join([report.Summary, .. FindingsView.Findings(report.Findings, report.RightTopics), .. Next(report)]);

    public static string Json(Report report) => JsonWriting.Document(json =>
    {
        WriteFields(json, report.Verdict, report.Cases, report, report, report.Findings);
        json.WriteIfAny("advice", report.Advice);
    });

    /// <summary>The places are those of the input that is shown, which for stress is the small one.</summary>
    public static void WriteFields(
        Utf8JsonWriter json, Verdict verdict, int cases, Report? report, Report? shown, IReadOnlyList<Finding> findings)
    {
        json.WriteString("verdict", verdict.ToString().ToLowerInvariant());
        json.WriteObjects("findings", findings, finding =>
        {
            json.WriteString("topic", finding.Topic);
            json.WriteString("message", finding.Message);
            json.WriteIfAny("evidence", finding.Evidence);
            json.WriteIfAny("id", finding.Misreading?.Id);
        });
        json.WriteStartArray("explanations");
        foreach (var set in report?.Diagnosis?.Explanations ?? [])
            json.WriteStrings(set.Select(misreading => misreading.Id));
        json.WriteEndArray();
        json.WriteBoolean("conclusive", report?.Diagnosis?.IsConclusive ?? false);
        json.WriteBoolean("equalArrivalsOnly", report?.Diagnosis?.EqualArrivalsOnly ?? false);
        json.WriteNumber("cases", cases);
        json.WriteNumber("differingCases", report?.WrongCases.Count ?? 0);
        json.WriteNumber("differingVerdicts", report?.WrongVerdicts ?? 0);
        json.WriteIfAny("fault", shown?.Fault?.ToString());
        if (shown?.FirstDifference is { } first)
        {
            json.WriteStartObject("firstDifference");
            json.WriteNumber("case", first.Case);
            JsonExplanation.WriteVisit(json, first.Visit);
            json.WriteEndObject();
        }
    }

    public static string Join(IEnumerable<string> parts) => string.Join("\n\n", parts) + "\n";

    private static IEnumerable<string> Next(Report report) =>
        report.Advice is { } advice ? [FindingsView.Wrap(advice)]
        : report.Findings.Count > 0 ? [$"Next: mend {(report.Findings.Count > 1 ? "these" : "this")}, and check again."]
        : report.Diagnosis is { } diagnosis ? FindingsView.Possibilities(diagnosis)
        : [];
}
