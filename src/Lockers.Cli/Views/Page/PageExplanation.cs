using System.Buffers;
using System.Text;
using System.Text.Json;
using Lockers.Cli.Host;
using Lockers.Explaining;

namespace Lockers.Cli.Views.Page;

/// <summary>One page with its style, script and data inside. The script only draws; it simulates nothing.</summary>
internal sealed class PageExplanation : IExplanation, IDisposable
{
    // Beyond these a browser is slow to open or redraw the page.
    private const int MostMegabytes = 8, MostLockers = 5_000, MostTravellers = 1_000;

    private readonly ArrayBufferWriter<byte> data = new();
    private readonly Utf8JsonWriter json;
    private readonly string path;
    private int cases;

    public PageExplanation(string path, string inputName, int? traveller)
    {
        // The writer escapes < and &, so no text can end the script element that holds the data.
        (json, this.path) = (new Utf8JsonWriter(data), path);
        json.WriteStartObject();
        json.WriteString("name", Diagnostic.Escape(Path.GetFileName(inputName)));
        json.WriteNumber("chosen", traveller ?? 0);
        json.WriteStartArray("cases");
    }

    public void Add(int number, Case @case)
    {
        cases++;
        if (@case.Lockers.Count > MostLockers || @case.Travellers.Count > MostTravellers)
        {
            throw new CommandException(
                $"case {number} is too big for a page, which holds {MostLockers:N0} lockers and "
                + $"{MostTravellers:N0} travellers; choose another with --case N, or leave out --html");
        }
        json.WriteStartObject();
        json.WriteNumber("case", number);
        json.WritePropertyName("lockers");
        json.WriteStrings(@case.Lockers.Select(locker => locker.ToString()));
        json.WriteObjects("travellers", Story.Of(@case), WriteTraveller);
        json.WriteEndObject();
    }

    public void Finish(bool isComplete)
    {
        if (!isComplete)
            return;
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        // The data goes in last: it holds the user's text, in which nothing may be replaced.
        var page = Resource.Text("page.html")
            .Replace("/* style */", Resource.Text("page.css"), StringComparison.Ordinal)
            .Replace("/* script */", Resource.Text("page.js"), StringComparison.Ordinal)
            .Replace("/* data */", Encoding.UTF8.GetString(data.WrittenSpan), StringComparison.Ordinal);
        OutputFile.Replace(path, page);
    }

    public void Dispose() => json.Dispose();

    private void WriteTraveller(Story story)
    {
        var visit = story.Visit;
        JsonExplanation.WriteVisit(json, visit);
        json.WriteNumber("penalty", visit.Traveller.Deadline.Minutes - visit.LeaveBy.Minutes);
        json.WriteObjects("filled", story.Steps.Where(s => s.Stored), step => json.WriteNumber("at", step.End.Minutes));
        json.WriteString("heading", $"Traveller {visit.Number} {visit.Traveller}");
        json.WritePropertyName("closing");
        json.WriteStrings(Story.Sum(visit));
        json.WriteObjects("story", story.Lines, line =>
        {
            json.WriteNumber("at", line.Start.Minutes);
            json.WriteNumber("from", line.FirstLocker);
            json.WriteNumber("to", line.LastLocker);
            json.WriteString("text", $"{line}");
        });

        if (json.BytesCommitted + json.BytesPending > MostMegabytes * 1_000_000)
        {
            throw new CommandException($"the selection is too big for a page (over {MostMegabytes} MB); "
                + (cases > 1 ? "choose one case with --case N" : "choose another with --case N, or leave out --html"));
        }
    }
}
