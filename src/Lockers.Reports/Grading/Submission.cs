using System.Text.Json;
using System.Text.Json.Serialization;
using Lockers.Checking;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;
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
    [JsonIgnore]
    public string Verdict => JsonNamingPolicy.KebabCaseLower.ConvertName(Outcome.ToString());

    [JsonIgnore]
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

    /// <summary>One that never got as far as a test. Its report is the reason.</summary>
    public static Submission Untested(string name, string? language, Outcome outcome, string why) =>
        new(name, language, outcome, [], why, Layout.Wrap(Diagnostic.Escape(why)) + "\n");

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("name", Name);
        json.WriteString("language", Language);
        json.WriteString("verdict", Verdict);
        FindingRecord.WriteAll(json, Findings);
        json.WriteIfAny("note", Note);
    }
}
