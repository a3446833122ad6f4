using System.Text.Json;
using System.Text.Json.Serialization;
using Lockers.Checking;
using Lockers.Reports.Json;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Grading;

/// <summary>The result of a submission, or of one version of its program, put into words.</summary>
/// <param name="Outcome">The verdict.</param>
/// <param name="Findings">The program's mistakes in the rules.</param>
/// <param name="Note">What else the teacher should know, on one line.</param>
/// <param name="Report">The text to hand back.</param>
internal sealed record ResultView(Outcome Outcome, IReadOnlyList<FindingRecord> Findings, string? Note, string Report)
{
    /// <summary>The file that was run, if one was found.</summary>
    public string? Program { get; init; }

    /// <summary>The id of its programming language.</summary>
    public string? Language { get; init; }

    /// <summary>The sources without which the program was built.</summary>
    public IReadOnlyList<string>? LeftOut { get; init; }

    /// <summary>Null if it answered no case.</summary>
    public Score? Score { get; init; }

    /// <summary>What came of each version, if there are several.</summary>
    public IReadOnlyList<ResultView>? Candidates { get; init; }

    /// <summary>Whether the score may be unfair. The note says why.</summary>
    public bool IsInDoubt { get; init; }

    /// <summary>Whether this computer, or a fault of ours, kept the program from being tested.</summary>
    public bool IsThisComputersFault { get; init; }

    /// <summary>Whether a mark should not be given unseen.</summary>
    [JsonIgnore]
    public bool NeedsReview => Score is null || IsInDoubt;

    [JsonIgnore]
    public int? Cases => Score is null ? null : Score.Cases;

    /// <summary>As in <c>does-not-build</c>, in every language.</summary>
    [JsonIgnore]
    public string Verdict => JsonNamingPolicy.KebabCaseLower.ConvertName(Outcome.ToString());

    [JsonIgnore]
    public IEnumerable<string> Topics => Findings.Select(finding => finding.Topic).Distinct();

    public ResultView WithDoubt(string note) => WithNote(note) with { IsInDoubt = true };

    public ResultView WithNote(string note) => this with { Note = $"{Note} {note}".TrimStart() };

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("language", Language);
        json.WriteString("program", Program);
        json.WriteIfAny("leftOut", LeftOut);
        json.WriteString("verdict", Verdict);
        FindingRecord.WriteAll(json, Findings);
        json.WriteIfAny("note", Note);
        json.WriteOrNull("casesRight", Score?.CasesRight);
        json.WriteOrNull("cases", Cases);
        json.WriteOrNull("explained", Score?.IsExplained);
        if (Candidates is not null)
            json.WriteObjects("candidates", Candidates, candidate => candidate.WriteFields(json));
    }
}
