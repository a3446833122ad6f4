using System.Buffers;
using System.Text.Json;
using Lockers.Explaining;
using Lockers.Simulation;

namespace Lockers.Reports.Json;

/// <summary>One JSON document, passed on a traveller at a time.</summary>
internal sealed class JsonExplanation : IExplanation, IDisposable
{
    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly Stream output;
    private readonly Utf8JsonWriter json;
    private readonly int? traveller;
    private readonly bool withSteps;
    private bool started;

    public JsonExplanation(Stream output, int? traveller, bool withSteps)
    {
        this.output = output;
        this.traveller = traveller;
        this.withSteps = withSteps;
        json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteStartArray("cases");
    }

    /// <summary>The fields of a traveller's object.</summary>
    public static void WriteVisit(Utf8JsonWriter json, Visit visit)
    {
        json.WriteNumber("traveller", visit.Number);
        json.WriteNumber("arrival", visit.Traveller.Arrival.Minutes);
        json.WriteNumber("deadline", visit.Traveller.Deadline.Minutes);
        json.WriteNumber("entered", visit.Entered.Minutes);
        json.WriteNumber("left", visit.Left.Minutes);
        json.WriteNumber("bagsLeft", visit.BagsLeft);
        json.WriteNumber("margin", visit.Margin);
        json.WriteBoolean("catchesTrain", visit.CatchesTrain);
        json.WriteObjects("stored", visit.Stored, stored =>
        {
            json.WriteNumber("bag", stored.Bag);
            json.WriteNumber("locker", stored.Locker);
        });
    }

    public void Add(int number, Case @case)
    {
        started = true;
        json.WriteStartObject();
        json.WriteNumber("case", number);
        if (traveller is null && !withSteps)
            json.WriteObjects("travellers", Simulator.Visits(@case), visit => WriteVisit(json, visit));
        else
            json.WriteObjects("travellers", Story.Of(@case, traveller), WriteStory);
        json.WriteEndObject();
        PassOn();
    }

    /// <summary>Closes the document after bad input too, so that the complete cases can be used.</summary>
    public void Finish(bool isComplete)
    {
        if (!started)
            return;
        json.WriteEndArray();
        json.WriteEndObject();
        PassOn();
        output.Write("\n"u8);
    }

    public void Dispose() => json.Dispose();

    private void WriteStory(Story story)
    {
        WriteVisit(json, story.Visit);
        if (withSteps)
            json.WriteObjects("steps", story.Steps, WriteStep);
        PassOn();
    }

    private void WriteStep(Step step)
    {
        json.WriteNumber("locker", step.Locker);
        json.WriteNumber("start", step.Start.Minutes);
        json.WriteNumber("end", step.End.Minutes);
        json.WriteString("outcome", step switch
        {
            { WasTaken: true } => "taken",
            { Stored: true } => "stored",
            _ => "nothing-fits",
        });
        json.WriteNumber("tries", step.Tries);
        if (step.Stored)
            json.WriteNumber("bag", step.Bag);
    }

    private void PassOn()
    {
        json.Flush();
        output.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }
}
