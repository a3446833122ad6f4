using System.Collections;
using Lockers.Formats;

namespace Lockers.Solving;

/// <summary>
/// Holds a case's checked boxes as clean lines. Most boxes of a large case lie past the cut-off, so a lent list
/// decodes a line only when the simulation gets to it.
/// </summary>
internal sealed class BoxText
{
    // Several times the largest contest case. Beyond it boxes are decoded at once, which takes less memory.
    private const int MostLent = 1024 * 1024;

    private readonly List<LentBoxes> lists = [];
    private byte[] text = new byte[4096];
    private Box[] decoded = new Box[256];
    private int start, length, listsUsed, decodedUsed;

    /// <summary>Reuses the memory, which spoils the lists that were lent.</summary>
    public void Clear() => start = length = listsUsed = decodedUsed = 0;

    public void Add(Box box) => Add(CaseWriter.Format(box, stackalloc byte[CaseWriter.LongestLine]));

    public void Add(ReadOnlySpan<byte> cleanLines)
    {
        if (length + cleanLines.Length > text.Length)
            Array.Resize(ref text, 2 * (length + cleanLines.Length));
        cleanLines.CopyTo(text.AsSpan(length));
        length += cleanLines.Length;
    }

    /// <summary>The boxes added since the last call.</summary>
    public IReadOnlyList<Box> Take(int count)
    {
        if (length <= MostLent)
        {
            if (listsUsed == lists.Count)
                lists.Add(new LentBoxes(this));
            var lent = lists[listsUsed++];
            lent.Reset(start, count);
            start = length;
            return lent;
        }

        var boxes = new Box[count];
        CleanLines.Decode(text, start, boxes);
        length = start;
        return boxes;
    }

    private int Reserve(int count)
    {
        decodedUsed += count;
        if (decodedUsed > decoded.Length)
            Array.Resize(ref decoded, 2 * decodedUsed);
        return decodedUsed - count;
    }

    private sealed class LentBoxes(BoxText owner) : IReadOnlyList<Box>
    {
        private const int Batch = 32;

        private int at, first, ready;

        public int Count { get; private set; }

        public Box this[int index]
        {
            get
            {
                if (index >= ready)
                    DecodeUpTo(index);
                return owner.decoded[first + index];
            }
        }

        public void Reset(int offset, int count) => (at, Count, ready) = (offset, count, 0);

        public IEnumerator<Box> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private void DecodeUpTo(int index)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            if (ready == 0)
                first = owner.Reserve(Count);
            var end = Math.Min(index + Batch, Count);
            at = CleanLines.Decode(owner.text, at, owner.decoded.AsSpan(first + ready, end - ready));
            ready = end;
        }
    }
}
