using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lockers.Solving;

/// <summary>
/// Holds a case's checked boxes as clean lines. Most boxes of a large case lie past the cut-off, so a lent list
/// decodes a line only when the simulation gets to it.
/// </summary>
internal sealed class BoxText
{
    // Several times the largest contest case. Beyond it boxes are decoded at once, which takes less memory.
    private const int MostLent = 1024 * 1024;
    private const int Packed = 1 + 3 * sizeof(ushort);

    private readonly List<LentBoxes> lists = [];
    private byte[] text = new byte[4096];
    private Box[] decoded = new Box[256];
    private int start, length, listsUsed, decodedUsed;

    /// <summary>Reuses the memory, which spoils the lists that were lent.</summary>
    public void Clear()
    {
        start = 0;
        length = 0;
        listsUsed = 0;
        decodedUsed = 0;
    }

    /// <summary>Kept as a zero byte and the box itself, which is quicker than making it a line again.</summary>
    public void Add(Box box)
    {
        var room = Grow(Packed);
        room[0] = 0;
        MemoryMarshal.Write(room[1..], box);
    }

    public void Add(ReadOnlySpan<byte> cleanLines) => cleanLines.CopyTo(Grow(cleanLines.Length));

    /// <summary>The boxes added since the last call.</summary>
    public IReadOnlyList<Box> Take(int count)
    {
        if (length <= MostLent)
        {
            if (listsUsed == lists.Count)
                lists.Add(new LentBoxes(this));
            var lent = lists[listsUsed];
            listsUsed++;
            lent.Reset(start, count);
            start = length;
            return lent;
        }

        var boxes = new Box[count];
        Decode(start, boxes);
        length = start;
        return boxes;
    }

    private Span<byte> Grow(int bytes)
    {
        length += bytes;
        if (length > text.Length)
            Array.Resize(ref text, 2 * length);
        return text.AsSpan(length - bytes, bytes);
    }

    /// <summary>Fills the boxes from an offset, and returns the offset after them.</summary>
    private int Decode(int at, Span<Box> boxes)
    {
        var bytes = text;
        foreach (ref var box in boxes)
        {
            if (bytes[at] == 0)
            {
                box = MemoryMarshal.Read<Box>(bytes.AsSpan(at + 1));
                at += Packed;
                continue;
            }
            box = new Box(Size(bytes, ref at), Size(bytes, ref at), Size(bytes, ref at));
            if (bytes[at - 1] == '\r')
                at++;
        }
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Size(byte[] text, ref int at)
    {
        var size = text[at++] - '0';
        // The space or line end after the digits lies below them, and is passed too.
        for (var digit = text[at++] - '0'; digit >= 0; digit = text[at++] - '0')
            size = size * 10 + digit;
        return size;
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

        public void Reset(int offset, int count)
        {
            at = offset;
            Count = count;
            ready = 0;
        }

        public IEnumerator<Box> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private void DecodeUpTo(int index)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            if (ready == 0)
                first = owner.Reserve(Count);
            var end = Math.Min(index + Batch, Count);
            at = owner.Decode(at, owner.decoded.AsSpan(first + ready, end - ready));
            ready = end;
        }
    }
}
