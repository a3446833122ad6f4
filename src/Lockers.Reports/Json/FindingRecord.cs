using System.Text.Json;
using Lockers.Measuring;

namespace Lockers.Reports.Json;

/// <summary>A finding in one language, with the fields that it has in JSON.</summary>
internal sealed record FindingRecord(
    string Topic, string Message, string Rule, string Evidence, string? Id,
    string Input, string Expected, string Output)
{
    /// <summary>The program's own times on the input, where they are not the right ones.</summary>
    public string? Measurement { get; init; }

    public static FindingRecord Of(Finding finding, Language language) => new(
        finding.Topic,
        finding.MessageIn(language),
        finding.RuleIn(language),
        finding.EvidenceIn(language),
        finding.Misreading?.Id,
        finding.Input,
        finding.Expected,
        finding.Output)
    {
        Measurement = finding.Example.DescribeWrongTimes()?.In(language),
    };

    public static void WriteAll(Utf8JsonWriter json, IEnumerable<FindingRecord> findings) =>
        json.WriteObjects("findings", findings, finding => finding.Write(json));

    public void Write(Utf8JsonWriter json)
    {
        json.WriteString("topic", Topic);
        json.WriteString("message", Message);
        json.WriteString("rule", Rule);
        json.WriteString("evidence", Evidence);
        json.WriteIfAny("measurement", Measurement);
        json.WriteIfAny("id", Id);
        json.WriteString("input", Input);
        json.WriteString("expected", Expected);
        json.WriteString("output", Output);
    }
}
