using System.Runtime.CompilerServices;
using Lockers.Model;
using Lockers.Simulation;

namespace Lockers.Formats;

/// <summary>The structure of the input: which line follows which. A view lasts until the next.</summary>
internal class CaseParser
{
    public const string AfterLastCase = "text after the last case";

    private readonly Outline outline = new();
    private readonly FieldReader fields;
    private readonly Dictionary<ClockTime, int>? arrivals;
    private TravellerView[] travellers = [];
    private bool ended;

    /// <summary>When strict, it also notes whatever the statement does not allow.</summary>
    public CaseParser(Stream input, string path, bool strict = false)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(path);
        Lines = new LineReader(input, path, Limits.LineBytes);
        if (strict)
            (Faults, arrivals) = (new Oddities(), []);
        fields = new FieldReader(Lines, outline, Warnings, Faults);
    }

    public LineReader Lines { get; }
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

    /// <summary>The next announced case, or null after the last.</summary>
    public CaseView? Next()
    {
        if (outline.Case < Count)
            return ReadCase();
        if (!ended && fields.HasMore())
        {
            (Faults ?? Warnings).Note(AfterLastCase)?.Add(Lines.At(
                Characters.SkipBlanks(Lines.Line, 0),
                $"the input goes on after the {Wording.Count(Count, "case")} that line {outline.Cases.Line} announces"
                    + (Faults is null ? "; the rest is ignored" : "")));
        }
        ended = true;
        return null;
    }

    /// <summary>After the announced cases: one more, or null if what follows is not a case.</summary>
    public CaseView? NextSurplus()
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
    public CaseView? NextUnannounced() => fields.HasMore() ? ReadCase() : null;

    protected virtual CaseView ReadCase()
    {
        outline.Case++;
        arrivals?.Clear();
        var lockerCount = fields.ReadCount(Field.LockerCount);
        outline.Travellers = fields.ReadCount(Field.TravellerCount);
        var lockers = ReadBoxes(Field.Locker, lockerCount);
        if (travellers.Length != outline.Travellers.Count)
            travellers = new TravellerView[outline.Travellers.Count];
        for (outline.Traveller = 1; outline.Traveller <= travellers.Length; outline.Traveller++)
            travellers[outline.Traveller - 1] = ReadTraveller();
        return new CaseView(lockers, travellers);
    }

    protected virtual TravellerView ReadTraveller()
    {
        var bagCount = fields.ReadCount(Field.BagCount);
        var arrival = fields.ReadTime(Field.Arrival);
        var arrivalIsReal = fields.TimeIsReal;
        if (arrivals is not null && arrivalIsReal && !arrivals.TryAdd(arrival, outline.Traveller))
            NoteEqualArrival(arrival, arrivals[arrival]);
        var deadline = fields.ReadTime(Field.Deadline);
        if (deadline <= arrival && arrivalIsReal && fields.TimeIsReal)
            NoteEarlyDeadline(arrival, deadline);
        return new TravellerView(arrival, deadline, ReadBoxes(Field.Bag, bagCount));
    }

    protected IReadOnlyList<Box> ReadBoxes(Field field, Announced count)
    {
        outline.Boxes = count;
        return ReadBoxes(field, count.Count);
    }

    protected virtual IReadOnlyList<Box> ReadBoxes(Field field, int count)
    {
        var boxes = new List<Box>();
        while (boxes.Count < count)
            boxes.Add(ReadBox(field, boxes.Count + 1));
        return boxes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Box ReadBox(Field field, int number)
    {
        outline.Box = number;
        return fields.ReadBox(field);
    }

    private void NoteEqualArrival(ClockTime arrival, int other) => Warnings.Note("equal arrivals")?.Add(fields.Here(
        Field.Arrival,
        $"traveller {other} also arrives at {arrival}",
        "the statement leaves the order of equal arrivals open, so correct programs disagree"));

    private void NoteEarlyDeadline(ClockTime arrival, ClockTime deadline) =>
        (Faults ?? Warnings).Note("deadline not after arrival")?.Add(
            fields.Here(Field.Deadline, $"{deadline} is not after the arrival at {arrival}"));
}
