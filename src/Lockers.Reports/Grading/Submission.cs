using System.Text.Json;
using Lockers.Checking;
using Lockers.Reports.Json;
using Lockers.Stressing;

namespace Lockers.Reports.Grading;

/// <summary>The verdict of a submission. Its name in JSON is made from this.</summary>
internal enum Outcome { Right, Wrong, Layout, Crash, Timeout, DoesNotBuild, NoProgram }

/// <summary>What came of one student's program.</summary>
/// <param name="Name">That of its file or folder.</param>
/// <param name="Language">The id of its programming language, unless there is no program.</param>
/// <param name="Outcome">Its verdict.</param>
/// <param name="Findings">Its mistakes in the rules.</param>
/// <param name="Note">What else the teacher should know, if anything.</param>
/// <param name="Report">The text to hand back.</param>
internal sealed record Submission(
    string Name, string? Language, Outcome Outcome, IReadOnlyList<FindingRecord> Findings, string? Note, string Report)
{
    /// <summary>As in <c>does-not-build</c>, in every language.</summary>
    public string Verdict => JsonNamingPolicy.KebabCaseLower.ConvertName(Outcome.ToString());

    public IEnumerable<string> Topics => Findings.Select(finding => finding.Topic).Distinct();

    /// <summary>The program was never tested, because this machine lacks its compiler.</summary>
    public bool LacksTool { get; init; }

    public static Outcome OutcomeOf(Failure? failure) => failure?.First switch
    {
        null => Outcome.Right,
        { Run.Ending: Ending.TimedOut } => Outcome.Timeout,
        { Run.Ending: Ending.TooMuchOutput } => Outcome.Wrong,
        { Run.EndedWell: false } => Outcome.Crash,
        { Report.Verdict: Lockers.Checking.Verdict.Layout } => Outcome.Layout,
        _ => Outcome.Wrong,
    };

    /// <summary>Reads what <see cref="WriteWhole"/> wrote.</summary>
    public static Submission Read(string text)
    {
        using var document = JsonDocument.Parse(text);
        var json = document.RootElement;
        return new Submission(
            json.StringOf("name")!,
            json.StringOf("language"),
            (Outcome)json.GetProperty("outcome").GetInt32(),
            [.. json.GetProperty("findings").EnumerateArray().Select(FindingRecord.Read)],
            json.StringOf("note"),
            json.StringOf("report")!)
        {
            LacksTool = json.GetProperty("lacksTool").GetBoolean(),
        };
    }

    /// <summary>For passing it from one process to another.</summary>
    public void WriteWhole(TextWriter writer) => writer.WriteJson(json =>
    {
        WriteFields(json);
        json.WriteNumber("outcome", (int)Outcome);
        json.WriteBoolean("lacksTool", LacksTool);
        json.WriteString("report", Report);
    });

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("name", Name);
        json.WriteString("language", Language);
        json.WriteString("verdict", Verdict);
        FindingRecord.WriteAll(json, Findings);
        json.WriteIfAny("note", Note);
    }
}
