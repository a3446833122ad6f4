using Lockers.Formats;
using Lockers.Simulation;

namespace Lockers.Solving;

/// <summary>
/// Takes clean lines many at a time, and leaves the others to the general reader, which alone reports faults.
/// </summary>
internal sealed class FastParser(Stream input, string path) : CaseParser(input, path)
{
    private readonly BoxText boxes = new();

    // A guess from the last line that the general reader saw; a wrong one only sends it another line.
    private bool IsCrlf => Lines.End == LineEnd.CarriageReturn;

    protected override Lineup ReadCase()
    {
        boxes.Clear();
        return base.ReadCase();
    }

    protected override Ticket ReadTraveller()
    {
        if (!CleanHeader.TryRead(Lines.Buffered, IsCrlf, out var header))
            return base.ReadTraveller();
        var bags = new Announced(header.Bags, Lines.Number + 1);
        Lines.Skip(CleanHeader.Lines, header.Bytes);
        return new Ticket(header.Arrival, header.Deadline, ReadBoxes(Field.Bag, bags));
    }

    protected override IReadOnlyList<Box> ReadBoxes(Field field, int count)
    {
        for (var read = 0; read < count;)
        {
            var buffered = Lines.Buffered;
            var clean = CleanLines.Measure(buffered, count - read, IsCrlf);
            boxes.Add(buffered[..clean.Bytes]);
            Lines.Skip(clean.Lines, clean.Bytes);
            read += clean.Lines;
            if (read < count)
                boxes.Add(ReadBox(field, ++read));
        }
        return boxes.Take(count);
    }
}
