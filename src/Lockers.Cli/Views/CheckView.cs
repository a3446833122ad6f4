using System.Text;
using System.Text.Json;
using Lockers.Checking;
using Lockers.Explaining;

namespace Lockers.Cli.Views;

/// <summary>What a comparison found: for its author, for a team that may not see the tests, and for programs.</summary>
internal static class CheckView
{
    public static string Text(Report report)
    {
        var parts = new List<string> { $"{report}" };
        if (report.Fault is { } fault)
            parts.Add(fault.Render("error"));
        if (report.FirstDifference is { } first)
        {
            parts.Add($"""
                {first.Place.Render("error")}
                That is traveller {first.Visit.Number} of the input, who
                  {first.Visit.Traveller}
                  enters at {first.Visit.Entered}
                  {string.Join("\n  ", Story.Sum(first.Visit))}
                """);
        }
        if (report.Diagnosis is { } diagnosis)
            parts.Add(Describe(diagnosis));
        return string.Join("\n\n", parts) + "\n";
    }

    /// <summary>Quotes nothing, not even the output: a program could print the test data.</summary>
    public static string ForTeam(Report report) => $"{report.Summary}\n"
        + (report.Diagnosis is { } diagnosis ? $"\n{Describe(diagnosis)}\n" : "");

    public static string Describe(Diagnosis diagnosis)
    {
        var (sets, lines) = (diagnosis.Explanations, new List<string>());
        if (diagnosis.EqualArrivalsOnly)
        {
            lines.Add("The only differences hang on equal arrivals, whose order the statement leaves");
            lines.Add("open. We let them in in input order; your program may well be correct.");
        }
        else if (sets.Count == 0)
        {
            lines.Add("Diagnosis: no known misreading, alone or with two others, gives this output.");
            if (diagnosis.HasEqualArrivals)
                lines.Add("Equal arrivals, whose order is open, may hide one: try an input without them.");
        }

        if (sets.Count > 0)
        {
            lines.Add(sets.Count > 1 ? $"Diagnosis: {sets.Count} explanations each give the whole output."
                : sets[0].Count > 1 ? "Diagnosis: these misreadings together give the whole output."
                : "Diagnosis: this misreading gives the whole output.");
        }
        foreach (var (index, set) in sets.Index())
        {
            if (sets.Count > 1)
                lines.Add(index == 0 ? "Either" : "or");
            foreach (var misreading in set)
                lines.AddRange([$"  {misreading.Id}", $"    {misreading.Mistake}", $"    Rule: {misreading.Rule}"]);
        }
        return string.Join('\n', lines);
    }

    public static string Json(Report report)
    {
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes);
        json.WriteStartObject();
        json.WriteString("verdict", report.Verdict.ToString().ToLowerInvariant());
        json.WriteStartArray("explanations");
        foreach (var set in report.Diagnosis?.Explanations ?? [])
            json.WriteStrings(set.Select(misreading => misreading.Id));
        json.WriteEndArray();
        json.WriteBoolean("equalArrivalsOnly", report.Diagnosis?.EqualArrivalsOnly ?? false);
        json.WriteNumber("cases", report.Cases);
        json.WriteNumber("differingCases", report.WrongCases.Count);
        json.WriteNumber("differingVerdicts", report.WrongVerdicts);
        if (report.Fault is { } fault)
            json.WriteString("fault", fault.ToString());
        if (report.FirstDifference is { } first)
        {
            json.WriteStartObject("firstDifference");
            json.WriteNumber("case", first.Case);
            JsonExplanation.WriteVisit(json, first.Visit);
            json.WriteEndObject();
        }
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }
}
