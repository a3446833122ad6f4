using System.Text;
using System.Text.Json;
using Lockers.Checking;
using Lockers.Explaining;
using static Lockers.Formats.Wording;

namespace Lockers.Cli.Views;

/// <summary>What a comparison found: for its author, for a team that may not see the tests, and for programs.</summary>
internal static class CheckView
{
    public static string Text(Comparison comparison)
    {
        var parts = new List<string> { Headline(comparison) };
        if (comparison.Fault is { } fault)
            parts.Add(fault.Render("error"));
        if (comparison.FirstDifference is { } first)
        {
            var (visit, traveller) = (first.Visit, first.Visit.Traveller);
            var bags = Count(traveller.Bags.Count, "bag");
            parts.Add($"""
                {first.Place.Render("error")}
                That is traveller {visit.Number} of the input, who
                  arrived at {traveller.Arrival} with {bags} and entered at {visit.Entered}
                  {string.Join("\n  ", Story.Sum(visit))}
                """);
        }
        if (comparison.Diagnosis is { } diagnosis)
            parts.Add(Describe(diagnosis));
        return string.Join("\n\n", parts) + "\n";
    }

    /// <summary>Quotes nothing, not even the output: a program could print the test data.</summary>
    public static string ForTeam(Comparison comparison) => $"{Summary(comparison.Problem)}\n"
        + (comparison.Diagnosis is { } diagnosis ? $"\n{Describe(diagnosis)}\n" : "");

    public static string Headline(Comparison comparison)
    {
        var counts = $"{Number(comparison.WrongVerdicts)} of {Count(comparison.Verdicts, "verdict")} "
            + $"{(comparison.WrongVerdicts == 1 ? "differs" : "differ")}, "
            + $"in {Number(comparison.WrongCases.Count)} of {Count(comparison.Cases, "case")}.";
        return comparison.Problem switch
        {
            Problem.None => $"Right: {Count(comparison.Verdicts, "verdict")} in {Count(comparison.Cases, "case")}.",
            Problem.Verdicts => $"Wrong answer: {counts}",
            var problem => Summary(problem) + (comparison.WrongVerdicts > 0 ? $"\nBefore that, {counts}" : ""),
        };
    }

    public static string Describe(Diagnosis diagnosis)
    {
        var (sets, lines) = (diagnosis.Explanations, new List<string>());
        if (diagnosis.HangsOnEqualArrivals)
        {
            lines.Add("The only differences hang on equal arrivals, whose order the statement leaves");
            lines.Add("open. We let them in in input order; your program may well be correct.");
        }
        else if (sets.Count == 0)
        {
            lines.Add("Diagnosis: no known misreading, alone or with two others, gives this output.");
            if (diagnosis.SawEqualArrivals)
                lines.Add("Equal arrivals, whose order is open, may hide one: try an input without them.");
        }

        if (sets.Count > 0)
        {
            lines.Add(sets.Count > 1 ? $"Diagnosis: {sets.Count} explanations each give the whole output."
                : sets[0].Length > 1 ? "Diagnosis: these misreadings together give the whole output."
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

    public static string Json(Comparison comparison)
    {
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes);
        json.WriteStartObject();
        json.WriteString("verdict", comparison.Problem switch
        {
            Problem.None => "right",
            Problem.Layout => "layout",
            _ => "wrong",
        });
        json.WriteStartArray("explanations");
        foreach (var set in comparison.Diagnosis?.Explanations ?? [])
            json.WriteStrings(set.Select(misreading => misreading.Id));
        json.WriteEndArray();
        json.WriteBoolean("equalArrivalsOnly", comparison.Diagnosis?.HangsOnEqualArrivals ?? false);
        json.WriteNumber("cases", comparison.Cases);
        json.WriteNumber("differingCases", comparison.WrongCases.Count);
        json.WriteNumber("differingVerdicts", comparison.WrongVerdicts);
        if (comparison.Fault is { } fault)
            json.WriteString("fault", fault.ToString());
        if (comparison.FirstDifference is { } first)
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

    private static string Summary(Problem problem) => problem switch
    {
        Problem.None => "Right.",
        Problem.Layout => "Wrong layout: the words are right, but not their spacing, lines or capitals.",
        Problem.Verdicts => "Wrong answer: some verdicts differ.",
        Problem.Junk => "Wrong answer: the output holds something other than JA and NEEN.",
        Problem.MissingWords => "Wrong answer: a line has too few words.",
        Problem.ExtraWords => "Wrong answer: a line has too many words.",
        Problem.MissingLines => "Wrong answer: lines are missing.",
        Problem.ExtraLines => "Wrong answer: there are extra lines.",
        _ => "Wrong answer: extra lines answer more cases than the input announces.",
    };
}
