using System.Runtime.InteropServices;
using Lockers.Model;
using Lockers.Solving;

namespace Lockers.Formats;

internal enum Reading
{
    /// <summary>With the vector path, into cases that may be kept.</summary>
    Keep,

    /// <summary>With the vector path, and fastest: a case is valid only until the next is read.</summary>
    Borrow,

    /// <summary>With the general reader alone.</summary>
    General,

    /// <summary>With the general reader alone, noting whatever the statement does not allow.</summary>
    Strict,
}

/// <summary>The structure of the input: which line follows which.</summary>
internal sealed class CaseParser
{
    public const string AfterLastCase = "text after the last case";

    private readonly Outline outline = new();
    private readonly List<Traveller> travellers = [];
    private readonly LineReader lines;
    private readonly FieldReader fields;
    private readonly BoxText? boxText;
    private readonly Dictionary<ClockTime, int>? arrivals;
    private readonly bool lends;
    private bool ended;

    public CaseParser(Stream input, string path, Reading reading)
    {
        lines = new LineReader(input, path, Limits.LineBytes);
        lends = reading == Reading.Borrow;
        if (reading == Reading.Strict)
            (Faults, arrivals) = (new Oddities(), []);
        else if (reading != Reading.General)
            boxText = new BoxText(lends);
        fields = new FieldReader(lines, outline, Warnings, Faults);
    }

    public Oddities Warnings { get; } = new();

    /// <summary>Null unless the reading is strict.</summary>
    public Oddities? Faults { get; }

    /// <summary>How many cases the first line announces.</summary>
    public int Count
    {
        get
        {
            if (outline.Cases.Line == 0)
                outline.Cases = fields.ReadCount(Field.CaseCount);
            return outline.Cases.Count;
        }
    }

    /// <summary>The number, from 1, of the case last read.</summary>
    public int Number => outline.Case;

    /// <inheritdoc cref="LineReader.Offset"/>
    public long Offset => lines.Offset;

    // A guess from the last line that the general reader saw; a wrong one only sends it another line.
    private bool IsCrlf => lines.End == LineEnd.CarriageReturn;

    /// <summary>The next announced case, or null after the last.</summary>
    public Case? Next()
    {
        if (outline.Case < Count)
            return ReadCase();
        if (!ended && fields.HasMore())
        {
            (Faults ?? Warnings).Note(AfterLastCase)?.Add(lines.At(
                Characters.SkipBlanks(lines.Line, 0),
                $"the input goes on after the {Wording.Count(Count, "case")} that line {outline.Cases.Line} announces"
                    + (Faults is null ? "; the rest is ignored" : "")));
        }
        ended = true;
        return null;
    }

    /// <summary>After the announced cases: one more, or null if what follows is not a case.</summary>
    public Case? NextSurplus()
    {
        Warnings.IsMuted = true;
        Faults?.IsMuted = true;
        try
        {
            return NextUnannounced();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The next case whatever the first line announced, or null at the end.</summary>
    public Case? NextUnannounced() => fields.HasMore() ? ReadCase() : null;

    private Case ReadCase()
    {
        outline.Case++;
        boxText?.Clear();
        arrivals?.Clear();
        var lockerCount = fields.ReadCount(Field.LockerCount);
        outline.Travellers = fields.ReadCount(Field.TravellerCount);
        var lockers = ReadBoxes(Field.Locker, lockerCount);
        if (!lends)
            travellers.Clear();
        for (outline.Traveller = 1; outline.Traveller <= outline.Travellers.Count; outline.Traveller++)
        {
            if (travellers.Count < outline.Traveller)
                travellers.Add(new Traveller());
            ReadTraveller(travellers[outline.Traveller - 1]);
        }
        return Case.Trusted(lockers, [.. CollectionsMarshal.AsSpan(travellers)[..outline.Travellers.Count]]);
    }

    private void ReadTraveller(Traveller traveller)
    {
        if (boxText is not null && CleanHeader.TryRead(lines.Buffered, IsCrlf, out var header))
        {
            var bags = new Announced(header.Bags, lines.Number + 1);
            lines.Skip(CleanHeader.Lines, header.Bytes);
            traveller.Fill(header.Arrival, header.Deadline, ReadBoxes(Field.Bag, bags));
            return;
        }

        var bagCount = fields.ReadCount(Field.BagCount);
        var arrival = fields.ReadTime(Field.Arrival);
        var arrivalIsReal = fields.TimeIsReal;
        if (arrivals is not null && arrivalIsReal && !arrivals.TryAdd(arrival, outline.Traveller))
            NoteEqualArrival(arrival, arrivals[arrival]);
        var deadline = fields.ReadTime(Field.Deadline);
        if (deadline <= arrival && arrivalIsReal && fields.TimeIsReal)
            NoteEarlyDeadline(arrival, deadline);
        traveller.Fill(arrival, deadline, ReadBoxes(Field.Bag, bagCount));
    }

    private IReadOnlyList<Box> ReadBoxes(Field field, Announced count)
    {
        outline.Boxes = count;
        if (boxText is null)
        {
            var boxes = new List<Box>();
            for (outline.Box = 1; outline.Box <= count.Count; outline.Box++)
                boxes.Add(fields.ReadBox(field));
            return boxes;
        }

        for (var read = 0; read < count.Count;)
        {
            var buffered = lines.Buffered;
            var clean = CleanLines.Measure(buffered, count.Count - read, IsCrlf);
            boxText.Add(buffered[..clean.Bytes]);
            lines.Skip(clean.Lines, clean.Bytes);
            read += clean.Lines;
            if (read < count.Count)
            {
                outline.Box = ++read;
                boxText.Add(fields.ReadBox(field));
            }
        }
        return boxText.Take(count.Count);
    }

    private void NoteEqualArrival(ClockTime arrival, int other) => Warnings.Note("equal arrivals")?.Add(fields.Here(
        Field.Arrival,
        $"traveller {other} also arrives at {arrival}",
        "the statement leaves the order of equal arrivals open, so correct programs disagree"));

    private void NoteEarlyDeadline(ClockTime arrival, ClockTime deadline) =>
        (Faults ?? Warnings).Note("deadline not after arrival")?.Add(
            fields.Here(Field.Deadline, $"{deadline} is not after the arrival at {arrival}"));
}
