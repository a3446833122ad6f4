using System.Text.Json.Nodes;

namespace Lockers.CSharp;

/// <summary>The steps of a run, as types.js describes them.</summary>
/// <param name="values">Turns the values of the running program into text.</param>
/// <param name="mostSteps">How many it may take.</param>
/// <param name="stop">Ends the run after that.</param>
internal sealed class Recorder(Values values, int mostSteps, Action stop)
{
    // Steps are left out once so many have followed each other on lines that have run often. tracer.py does the same.
    private const int MostRepeats = 300;
    private const int Often = 30;
    private const int ManySteps = 12_000;

    private readonly JsonArray calls = [];
    private readonly JsonArray steps = [];
    private readonly Dictionary<(string File, int Line), (int Turns, Call Last)> reached = [];
    private int taken;
    private int repeats;

    private bool IsCutShort => taken > mostSteps;

    public static object NewCall(string function) => new Call(function);

    /// <summary>Takes names and values in turn. Without them the line is only about to run.</summary>
    public void Record(object function, string file, int line, string assigned, object?[]? namesAndValues)
    {
        taken++;
        if (IsCutShort)
            stop();

        var call = (Call)function;
        var turns = reached.GetValueOrDefault((file, line)).Turns + 1;
        reached[(file, line)] = (turns, call);
        repeats = turns <= (steps.Count < ManySteps ? Often : 1) ? 0 : repeats + 1;
        if (repeats > MostRepeats)
        {
            call.LeftOut = namesAndValues is null ? call.LeftOut : (file, line, namesAndValues);
            return;
        }

        EndTheGapOf(call);
        if (namesAndValues is not null)
            Add(call, file, line, namesAndValues, assigned.Split(' '), isAGap: false);
    }

    /// <summary>The line of a crash never comes to its end.</summary>
    public void EndAt(string file, int line)
    {
        var call = reached.GetValueOrDefault((file, line)).Last ?? new Call("");
        EndTheGapOf(call);
        steps.Add((JsonNode)new JsonArray(file, line, NumberOf(call), new JsonObject()));
    }

    public string AsJson(IEnumerable<(string File, int Line)> lines) => new JsonObject
    {
        ["isCutShort"] = IsCutShort,
        ["calls"] = calls,
        ["neverRun"] = new JsonArray([.. lines.Except(reached.Keys).Select(each => $"{each.Line} {each.File}")]),
        ["steps"] = steps,
    }.ToJsonString();

    private void EndTheGapOf(Call call)
    {
        if (call.LeftOut is var (file, line, namesAndValues))
            Add(call, file, line, namesAndValues, assigned: [], isAGap: true);

        call.LeftOut = null;
    }

    private void Add(Call call, string file, int line, object?[] namesAndValues, string[] assigned, bool isAGap)
    {
        var before = call.Variables;
        var now = assigned is ["return"] ? new Dictionary<string, string>(before) : [];
        for (var i = 0; i < namesAndValues.Length; i += 2)
            values.Add((string)namesAndValues[i]!, namesAndValues[i + 1], now);

        var changes = new JsonObject();
        foreach (var name in now.Keys.Union(before.Keys))
        {
            if (now.GetValueOrDefault(name) != before.GetValueOrDefault(name) || assigned.Contains(name))
                changes[name] = now.GetValueOrDefault(name);
        }

        steps.Add((JsonNode)new JsonArray(file, line, NumberOf(call), changes, isAGap));
        call.Variables = now;
    }

    /// <summary>Most calls of a long run are left out, and get none.</summary>
    private int NumberOf(Call call)
    {
        if (call.Number is null)
            calls.Add((JsonNode)call.Function);

        return call.Number ??= calls.Count - 1;
    }

    private sealed class Call(string function)
    {
        public string Function => function;

        public int? Number { get; set; }

        public Dictionary<string, string> Variables { get; set; } = [];

        /// <summary>Adds the program's last step, if that was not recorded.</summary>
        public (string File, int Line, object?[] NamesAndValues)? LeftOut { get; set; }
    }
}
