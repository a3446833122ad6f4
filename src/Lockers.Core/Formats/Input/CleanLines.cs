using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Lockers;

/// <summary>
/// The vector path. A clean line is three sizes of one to four digits, without leading zeros, with single spaces.
/// This finds where a run of them ends; it reports nothing, and leaves every other line to the general reader.
/// </summary>
/// <remarks>Vector128 only: that is all a native program may assume of an x86-64 or Arm64 processor.</remarks>
internal static class CleanLines
{
    private const int Window = 64;

    /// <summary>Measures the clean lines, <paramref name="wanted"/> at most, with which the text starts.</summary>
    public static (int Lines, int Bytes) Measure(ReadOnlySpan<byte> text, int wanted, bool crlf) =>
        crlf ? MeasureCrlf(text, wanted) : MeasureLf(text, wanted);

    /// <summary>Fills the boxes from the clean lines at an offset, and returns the offset after them.</summary>
    public static int Decode(byte[] text, int at, Span<Box> boxes)
    {
        foreach (ref var box in boxes)
        {
            box = Box.Trusted(Size(text, ref at), Size(text, ref at), Size(text, ref at));
            if (text[at - 1] == '\r')
                at++;
        }
        return at;
    }

    // The loop is compiled once for each line ending, so that it does not test for it.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static (int, int) MeasureLf(ReadOnlySpan<byte> text, int wanted) => Run(text, wanted, crlf: false);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static (int, int) MeasureCrlf(ReadOnlySpan<byte> text, int wanted) => Run(text, wanted, crlf: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int, int) Run(ReadOnlySpan<byte> text, int wanted, bool crlf)
    {
        var (missing, at, last) = (wanted, (nint)0, (nint)text.Length - Window);
        while (at <= last)
        {
            // Each window starts at the start of a line, and "last" keeps it inside the text.
            var window = new Bytes(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), at));
            var newlines = window.Equal('\n');
            var faults = Faults(window, newlines, crlf);
            if (faults == 0 && BitOperations.PopCount(newlines) is var count && count < missing)
            {
                missing -= count;
                at += BitOperations.Log2(newlines) + 1;
                continue;
            }

            var clean = newlines & (faults - 1) & ~faults;
            for (missing -= BitOperations.PopCount(clean); missing < 0; missing++)
                clean ^= 1UL << BitOperations.Log2(clean);
            at += Window - BitOperations.LeadingZeroCount(clean);
            break;
        }
        return (wanted - missing, (int)at);
    }

    /// <summary>A mask, bit i for byte i, whose lowest bit lies in the first line that is not clean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Faults(Bytes window, ulong newlines, bool crlf)
    {
        // A CR in the window's last byte counts as an end: its line is judged whole in the next window.
        var ends = crlf ? window.Equal('\r') & (newlines >> 1 | 1UL << 63) : newlines;
        var digits = window.Digits();
        var spacesAndZeros = window.SpacesAndZeros();

        // Adding a bit to the start of a run of digits carries it to the byte after: all lines advance at once.
        var others = ~digits;
        var lineStarts = newlines * 2 + 1;
        var afterHeights = (digits + lineStarts) & others;
        var afterWidths = (digits + afterHeights * 2) & others;
        var afterDepths = (digits + afterWidths * 2) & others;

        var gaps = afterHeights | afterWidths;
        var sizeStarts = lineStarts + gaps * 2;
        var pairs = digits & digits >> 1;
        var fiveDigits = pairs & pairs >> 2 & digits >> 4;
        return sizeStarts & (others | spacesAndZeros) | gaps & ~spacesAndZeros | afterDepths & ~ends | fiveDigits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Size(byte[] text, ref int at)
    {
        var size = text[at++] - '0';
        for (int digit; (digit = text[at++] - '0') >= 0;)
            size = size * 10 + digit;
        return size;
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Bytes(ref byte start)
    {
        private readonly Vector128<byte> a = Vector128.LoadUnsafe(ref start), b = Vector128.LoadUnsafe(ref start, 16),
            c = Vector128.LoadUnsafe(ref start, 32), d = Vector128.LoadUnsafe(ref start, 48);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Equal(char wanted) => Mask(Is(a, wanted), Is(b, wanted), Is(c, wanted), Is(d, wanted));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Digits() => Mask(IsDigit(a), IsDigit(b), IsDigit(c), IsDigit(d));

        // They differ in one bit, and the mask of digits tells them apart.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong SpacesAndZeros()
        {
            var bit = Vector128.Create((byte)(' ' ^ '0'));
            return Mask(Is(a | bit, '0'), Is(b | bit, '0'), Is(c | bit, '0'), Is(d | bit, '0'));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector128<byte> Is(Vector128<byte> bytes, char wanted) =>
            Vector128.Equals(bytes, Vector128.Create((byte)wanted));

        // Moves '0'..'9' to the ten highest signed bytes, so that one comparison finds them.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector128<byte> IsDigit(Vector128<byte> bytes) => Vector128.GreaterThan(
            bytes.AsSByte() + Vector128.Create((sbyte)(sbyte.MaxValue - '9')),
            Vector128.Create((sbyte)(sbyte.MaxValue - 10))).AsByte();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Mask(Vector128<byte> a, Vector128<byte> b, Vector128<byte> c, Vector128<byte> d) =>
            a.ExtractMostSignificantBits() | b.ExtractMostSignificantBits() << 16
            | (ulong)(c.ExtractMostSignificantBits() | d.ExtractMostSignificantBits() << 16) << 32;
    }
}
