using Lockers.Checking;
using Lockers.Cli.Running;
using Lockers.Formats;

namespace Lockers.Cli.Views;

/// <summary>A stress test for programs: the fields of check, and the small input.</summary>
internal static class StressJson
{
    public static string Passed(ulong seed, int runs, IReadOnlyList<string> notes) => JsonWriting.Document(json =>
    {
        CheckView.WriteFields(json, Verdict.Right, cases: 200 * runs, report: null, shown: null, findings: []);
        json.WriteNumber("seed", seed);
        json.WritePropertyName("notes");
        json.WriteStrings(notes);
    });

    public static string Failed(Failure failure, UserProgram program) => JsonWriting.Document(json =>
    {
        var (first, small) = (failure.First, failure.Smallest);
        var (report, shown) = first.Crash is null ? (first.Report, small.Report) : (null, null);
        CheckView.WriteFields(json, first.Report.Verdict, first.Cases.Count, report, shown, failure.Findings);
        json.WriteIfAny("fault", first.Crash is null ? null : Mishap.Headline(first, program));
        json.WriteIfAny("advice", Mishap.Advice(failure, program));
        json.WriteIfAny("measurement", failure.Measurement);
        json.WriteNumber("seed", failure.Seed);
        json.WriteString("input", small.Input);
        json.WriteString("expected", AnswerWriter.Text(small.Cases));
        json.WriteString("output", program.RunOf(small).Output);
    });
}
