using System.Buffers;
using System.Text;
using System.Text.Json;
using Lockers.Explaining;
using Lockers.Languages;
using Lockers.Reports.Json;

namespace Lockers.Reports.Page;

/// <summary>The cases would make a page that a browser cannot handle.</summary>
internal sealed class PageTooBigException(Text reason) : Exception(reason.English)
{
    public Text Reason => reason;
}

/// <summary>One page with its style, script and data inside. The script only draws; it simulates nothing.</summary>
internal sealed class PageExplanation : IExplanation, IDisposable
{
    // Beyond these a browser is slow to open or redraw the page.
    private const int MostMegabytes = 8;
    private const int MostLockers = 5_000;
    private const int MostTravellers = 1_000;

    // A longer run of tries is shown as its first try only.
    private const int MostTriesDrawn = 8;

    private static readonly string[] Modules =
        ["data", "dom", "language", "words", "frames", "boxes", "room", "detail", "story", "timeline", "page"];

    private readonly ArrayBufferWriter<byte> data = new();
    private readonly Utf8JsonWriter json;
    private readonly TextWriter writer;

    private int cases;
    private long translatedBytes;

    /// <summary>Without a language, the page opens in the browser's.</summary>
    public PageExplanation(TextWriter writer, string inputName, int? traveller, Language? language)
    {
        this.writer = writer;

        // The JSON writer escapes < and &, so no text can end the script element that holds the data.
        json = new Utf8JsonWriter(data);
        json.WriteStartObject();
        json.WriteString("name", Diagnostic.Escape(inputName));
        json.WriteString("language", language?.Code());
        json.WriteNumber("chosen", traveller ?? 0);
        json.WriteNumber("minutesATry", StoryLine.MinutesATry);
        json.WriteStartArray("cases");
    }

    private long Bytes => json.BytesCommitted + json.BytesPending;

    public void Add(int number, Case @case)
    {
        cases++;
        if (@case.Lockers.Count > MostLockers || @case.Travellers.Count > MostTravellers)
            throw new PageTooBigException(PageMessages.CaseTooBigForPage(number, MostLockers, MostTravellers));
        json.WriteStartObject();
        json.WriteNumber("case", number);
        WriteBoxes("lockers", @case.Lockers);
        json.WriteObjects("travellers", Story.Of(@case), story => WriteTraveller(@case, story));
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
        var page = Text("page.html")
            .Replace("/* style */", Text("theme.css") + Text("page.css") + Text("room.css"), StringComparison.Ordinal)
            .Replace(
                "/* noscript */",
                string.Join(' ', LanguageCodes.All.Select(each => PageMessages.PageNeedsJavaScript.In(each))),
                StringComparison.Ordinal)
            .Replace("/* script */", Script(), StringComparison.Ordinal)
            .Replace("/* data */", Encoding.UTF8.GetString(data.WrittenSpan), StringComparison.Ordinal);
        writer.Write(page);
    }

    public void Dispose() => json.Dispose();

    /// <summary>As data.js describes it.</summary>
    private void WriteTraveller(Case @case, Story story)
    {
        var visit = story.Visit;
        JsonExplanation.WriteVisit(json, visit);
        json.WriteNumber("penalty", visit.Traveller.Deadline.Minutes - visit.LeaveBy.Minutes);
        WriteBoxes("bags", visit.Traveller.Bags);
        WriteWords(story);
        json.WriteStartArray("story");
        foreach (var line in story.Lines)
        {
            json.WriteStartArray();
            json.WriteStringValue($"{line.Doing}");
            WriteNumbers(line.Start.Minutes, line.Minutes, line.Lockers.First, line.Lockers.Last);
            foreach (var bag in line.Bags.Take(line.Bags.Count <= MostTriesDrawn ? MostTriesDrawn : 1))
                WriteTry(bag, visit.Traveller.Bags[bag - 1], @case.Lockers[line.Lockers.First - 1]);
            json.WriteEndArray();
        }
        json.WriteEndArray();

        if (Bytes - translatedBytes > MostMegabytes * 1_000_000)
        {
            throw new PageTooBigException(
                cases > 1
                    ? PageMessages.TooManyCasesForPage(MostMegabytes)
                    : PageMessages.CaseTooLongForPage(MostMegabytes));
        }
    }

    private void WriteWords(Story story)
    {
        json.WriteStartObject("told");
        foreach (var language in LanguageCodes.All)
        {
            var start = Bytes;
            json.WriteStartObject(language.Code());
            json.WriteStrings("lines", story.Tell(language).Select(line => line.Text.TrimStart()));
            json.WriteStrings("closing", Story.Sum(story.Visit, language));
            json.WriteEndObject();
            // Only one language is drawn at a time, so the others do not count towards the limit.
            translatedBytes += language == Language.English ? 0 : Bytes - start;
        }
        json.WriteEndObject();
    }

    private void WriteTry(int number, Box bag, Box locker)
    {
        var turned = new Fit(bag, locker).Turned;
        json.WriteStartArray();
        WriteNumbers(number, turned.Height, turned.Width, turned.Depth);
        var tooHigh = turned.Height > locker.Height ? "h" : "";
        var tooWide = turned.Width > locker.Width ? "w" : "";
        var tooDeep = turned.Depth > locker.Depth ? "d" : "";
        json.WriteStringValue(tooHigh + tooWide + tooDeep);
        json.WriteEndArray();
    }

    private void WriteBoxes(string name, IReadOnlyList<Box> boxes) =>
        json.WriteStrings(name, boxes.Select(box => $"{box}"));

    private void WriteNumbers(params ReadOnlySpan<long> numbers)
    {
        foreach (var number in numbers)
            json.WriteNumberValue(number);
    }

    /// <summary>The modules as one script, since a page that loads nothing cannot import.</summary>
    private static string Script() => string.Join('\n', Modules
        .SelectMany(name => Text($"{name}.js").Split('\n'))
        .Where(line => !line.StartsWith("import ", StringComparison.Ordinal))
        .Select(line => line.StartsWith("export ", StringComparison.Ordinal) ? line["export ".Length..] : line));

    private static string Text(string name) => Resource.Text(typeof(PageExplanation), name);
}
