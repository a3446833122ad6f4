using System.Runtime.CompilerServices;
using Lockers.Model;
using Lockers.Simulation;

namespace Lockers.Formats;

/// <summary>The structure of the input: which line follows which. A case lasts until the next is read.</summary>
internal class CaseParser
{
    private readonly ParserPosition position = new();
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
        {
            Faults = new FaultTally();
            arrivals = [];
        }
        fields = new FieldReader(Lines, position, Warnings, Faults);
    }

    public LineReader Lines { get; }
    public FaultTally Warnings { get; } = new();

    /// <summary>Null unless the reading is strict.</summary>
    public FaultTally? Faults { get; }

    /// <summary>How many cases the first line announces; 0 until that line has been read.</summary>
    public Announced Cases => position.Cases;

    /// <summary>The number, from 1, of the case last read.</summary>
    public int Number => position.Case;

    /// <summary>Reads the first line, unless that was done, and returns how many cases it announces.</summary>
    public int ReadCaseCount()
    {
        if (position.Cases.Line == 0)
            position.Cases = fields.ReadCount(Field.CaseCount);
        return position.Cases.Count;
    }

    /// <summary>The next announced case, or null after the last.</summary>
    public CaseView? Next()
    {
        if (position.Case < ReadCaseCount())
            return ReadCase();
        if (!ended && fields.HasMore())
            NoteTextAfterLastCase();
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
            var start = Lines.BytesRead;
            var surplus = NextUnannounced();
            Lines.CountSkipped(Lines.BytesRead - start);
            return surplus;
        }
        catch (InputException) when (!Lines.SeemsEndless)
        {
            return null;
        }
    }

    /// <summary>The next case whatever the first line announced, or null at the end.</summary>
    public CaseView? NextUnannounced() => fields.HasMore() ? ReadCase() : null;

    protected virtual CaseView ReadCase()
    {
        position.Case++;
        arrivals?.Clear();
        var lockerCount = fields.ReadCount(Field.LockerCount);
        position.Travellers = fields.ReadCount(Field.TravellerCount);
        var lockers = ReadBoxes(Field.Locker, lockerCount);
        if (travellers.Length != position.Travellers.Count)
            travellers = new TravellerView[position.Travellers.Count];
        for (position.Traveller = 1; position.Traveller <= travellers.Length; position.Traveller++)
            travellers[position.Traveller - 1] = ReadTraveller();
        return new CaseView(lockers, travellers);
    }

    protected virtual TravellerView ReadTraveller()
    {
        var bagCount = fields.ReadCount(Field.BagCount);
        var arrival = fields.ReadTime(Field.Arrival);
        var arrivalIsReal = fields.TimeIsReal;
        if (arrivals is not null && arrivalIsReal && !arrivals.TryAdd(arrival, position.Traveller))
            NoteEqualArrival(arrival, arrivals[arrival]);
        var deadline = fields.ReadTime(Field.Deadline);
        if (deadline <= arrival && arrivalIsReal && fields.TimeIsReal)
            NoteEarlyDeadline(arrival, deadline);
        return new TravellerView(arrival, deadline, ReadBoxes(Field.Bag, bagCount));
    }

    protected IReadOnlyList<Box> ReadBoxes(Field field, Announced count)
    {
        position.Boxes = count;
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
        position.Box = number;
        return fields.ReadBox(field);
    }

    private void NoteTextAfterLastCase()
    {
        var (count, line) = Cases;
        var offset = Characters.SkipBlanks(Lines.Line, 0);
        var kind = FaultKind.TextAfterLastCase;
        if (Faults is null)
            Warnings.Note(kind)?.Add(Lines.At(offset, InputMessages.IgnoredRest(count, line)));
        else
            Faults.Note(kind)?.Add(Lines.At(offset, InputMessages.GoesOn(count, line)));
    }

    private void NoteEqualArrival(ClockTime arrival, int other) => Warnings.Note(FaultKind.EqualArrivals)?.Add(
        fields.Here(Field.Arrival, InputMessages.AlsoArrives(other, arrival), InputMessages.OrderIsOpen));

    private void NoteEarlyDeadline(ClockTime arrival, ClockTime deadline) =>
        (Faults ?? Warnings).Note(FaultKind.EarlyDeadline)?.Add(
            fields.Here(Field.Deadline, InputMessages.DeadlineNotAfter(deadline, arrival)));
}
