using Lockers.Formats;
using Lockers.Simulation;

namespace Lockers.Solving;

/// <summary>
/// Takes clean lines many at a time, and leaves the others to the general reader, which alone reports faults.
/// </summary>
internal sealed class FastParser(Stream input, string path, bool strict = false) : CaseParser(input, path, strict)
{
    // The last few lines of every block miss, but more than that means that the file is not clean.
    private const int MostMisses = 8;
    private const int LinesBetweenTries = 64;

    // When strict nobody looks at the boxes.
    private readonly BoxText? boxes = strict ? null : new();
    private int misses;

    // A guess from the last line that the general reader saw; a wrong one only sends it another line.
    private bool IsCrlf => Lines.End == LineEnd.CarriageReturn;

    protected override CaseView ReadCase()
    {
        boxes?.Clear();
        return base.ReadCase();
    }

    protected override TravellerView ReadTraveller()
    {
        if (Faults is not null || !CleanHeader.TryRead(Lines.Buffered, IsCrlf, out var header))
            return base.ReadTraveller();
        var bags = new Announced(header.Bags, Lines.Number + 1);
        Lines.Skip(CleanHeader.Lines, header.Bytes);
        return new TravellerView(header.Arrival, header.Deadline, ReadBoxes(Field.Bag, bags));
    }

    protected override IReadOnlyList<Box> ReadBoxes(Field field, int count)
    {
        var read = 0;
        while (read < count)
        {
            var clean = TakeClean(count - read);
            read += clean;
            misses = clean == 0 ? misses + 1 : 0;

            var oneByOne = misses > MostMisses ? LinesBetweenTries : 1;
            var end = Math.Min(count, read + oneByOne);
            for (; read < end; read++)
            {
                var box = ReadBox(field, read + 1);
                boxes?.Add(box);
            }
        }
        return boxes?.Take(count) ?? [];
    }

    private int TakeClean(int wanted)
    {
        var text = Lines.Buffered;
        if (Faults is not null)
        {
            // Once the first carriage returns have their places, the others need only be counted.
            var carriageReturns = Faults.Find(FaultKind.CarriageReturn)?.Count ?? 0;
            if (IsCrlf && carriageReturns <= FaultTally.PlacesKept)
                return 0;
            text = CleanLines.WithinContest(text, wanted);
        }
        var (lines, bytes) = CleanLines.Measure(text, wanted, IsCrlf);
        if (IsCrlf)
            Faults?.Note(FaultKind.CarriageReturn, lines);
        boxes?.Add(text[..bytes]);
        Lines.Skip(lines, bytes);
        return lines;
    }
}
