using System.Text;
using System.Text.Json;

namespace Lockers.CSharp;

/// <summary>The steps of a run, as types.js describes them.</summary>
/// <param name="values">Of the program that runs.</param>
/// <param name="mostSteps">How many there may be.</param>
/// <param name="stop">Ends the run after that.</param>
internal sealed class Recorder(Values values, int mostSteps, Action stop)
{
    private readonly List<(string Function, Dictionary<string, string> Variables)> calls = [];
    private readonly List<Step> steps = [];
    private readonly Dictionary<(string File, int Line), int> lastCallAt = [];

    private bool IsCutShort => steps.Count >= mostSteps;

    public int NewCall(string function)
    {
        calls.Add((function, []));
        return calls.Count - 1;
    }

    /// <summary>Takes names and values in turn. Without them the line is only about to run.</summary>
    public void Record(int call, string file, int line, object?[]? namesAndValues)
    {
        if (IsCutShort)
            stop();

        lastCallAt[(file, line)] = call;
        if (namesAndValues is null)
            return;

        var before = calls[call].Variables;
        var now = namesAndValues is ["return", _] ? new Dictionary<string, string>(before) : [];
        for (var i = 0; i < namesAndValues.Length; i += 2)
            values.Add((string)namesAndValues[i]!, namesAndValues[i + 1], now);

        var changed = now.Keys.Union(before.Keys)
            .Where(name => now.GetValueOrDefault(name) != before.GetValueOrDefault(name));
        steps.Add(new Step(file, line, call, changed.ToDictionary(name => name, now.GetValueOrDefault)));
        calls[call] = calls[call] with { Variables = now };
    }

    /// <summary>The line of a crash never comes to its end.</summary>
    public void EndAt(string file, int line)
    {
        if (steps.Count > 0)
            steps.Add(new Step(file, line, lastCallAt.GetValueOrDefault((file, line), steps[^1].Call), []));
    }

    public string AsJson(IEnumerable<(string File, int Line)> lines)
    {
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes);
        json.WriteStartObject();
        json.WriteBoolean("isCutShort", IsCutShort);
        json.WriteStartArray("calls");
        calls.ForEach(call => json.WriteStringValue(call.Function));
        json.WriteEndArray();
        json.WriteStartArray("lines");
        foreach (var (file, line) in lines)
            json.WriteStringValue($"{line} {file}");
        json.WriteEndArray();
        json.WriteStartArray("steps");
        steps.ForEach(step => step.Write(json));
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private sealed record Step(string File, int Line, int Call, Dictionary<string, string?> Changes)
    {
        public void Write(Utf8JsonWriter json)
        {
            json.WriteStartArray();
            json.WriteStringValue(File);
            json.WriteNumberValue(Line);
            json.WriteNumberValue(Call);
            json.WriteStartObject();
            foreach (var (name, value) in Changes)
                json.WriteString(name, value);
            json.WriteEndObject();
            json.WriteEndArray();
        }
    }
}
