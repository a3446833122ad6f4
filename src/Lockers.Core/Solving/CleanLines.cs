using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lockers.Solving;

/// <summary>
/// The vector path. A clean line is three sizes of one to four digits, without leading zeros, with single spaces.
/// This finds where a run of them ends; it reports nothing, and leaves every other line to the general reader.
/// </summary>
/// <remarks>Vector128 only: that is all a native program may assume of an x86-64 or Arm64 processor.</remarks>
internal static class CleanLines
{
    // Windows overlap by the longest clean line, so that every line lies whole in one of them.
    private const int Overlap = 16;
    private const int Stride = 64 - Overlap;

    /// <summary>Measures the clean lines, <paramref name="wanted"/> at most, with which the text starts.</summary>
    public static (int Lines, int Bytes) Measure(ReadOnlySpan<byte> text, int wanted, bool crlf) =>
        crlf ? MeasureCrlf(text, wanted) : MeasureLf(text, wanted);

    /// <summary>The start of the text, enough for the lines wanted, in which no number is above 100.</summary>
    public static ReadOnlySpan<byte> WithinContest(ReadOnlySpan<byte> text, int wanted)
    {
        var at = 0;
        // A step loads three vectors, each a byte further on.
        var lastThatFits = text.Length - Vector128<byte>.Count - 2;
        var last = Math.Min(lastThatFits, wanted * "100 100 100\r\n".Length + Stride);
        var zero = Vector128.Create((byte)'0');
        var one = Vector128.Create((byte)'1');
        ref var start = ref MemoryMarshal.GetReference(text);
        for (; at <= last; at += 16)
        {
            var a = Load(ref start, at);
            var b = Load(ref start, at + 1);
            var c = Load(ref start, at + 2);
            // In a clean line, whatever is not a digit lies below them.
            var threeDigits = Vector128.GreaterThan(
                Vector128.Min(a, Vector128.Min(b, c)).AsSByte(), Vector128.Create((sbyte)('0' - 1)));
            if ((threeDigits.AsByte() & (a ^ one | b ^ zero | c ^ zero)) != Vector128<byte>.Zero)
                break;
        }
        return text[..at];

        static Vector128<byte> Load(ref byte start, int at) => Vector128.LoadUnsafe(ref start, (nuint)at);
    }

    // The loop is compiled once for each line ending, so that it does not test for it.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static (int, int) MeasureLf(ReadOnlySpan<byte> text, int wanted) => Run(text, wanted, crlf: false);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static (int, int) MeasureCrlf(ReadOnlySpan<byte> text, int wanted) => Run(text, wanted, crlf: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int, int) Run(ReadOnlySpan<byte> text, int wanted, bool crlf)
    {
        // Bit i of a mask stands for byte i of the 64 that end at "end". The text starts as if after a newline.
        var newlines = 1UL << 63;
        var returns = 0UL;
        var digits = 0UL;
        var spacesAndZeros = 0UL;
        var missing = wanted;
        nint end = 0;
        nint last = text.Length - Stride;
        while (end <= last)
        {
            var bytes = new Bytes(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), end));
            end += Stride;
            newlines = newlines >> Stride | bytes.Equal('\n');
            returns = crlf ? returns >> Stride | bytes.Equal('\r') : 0;
            digits = digits >> Stride | bytes.Digits();
            spacesAndZeros = spacesAndZeros >> Stride | bytes.SpacesAndZeros();

            // A CR in the last bit passes for now: the next window shows what follows it.
            var lineEnds = crlf ? returns & (newlines >> 1 | 1UL << 63) : newlines;
            var faults = Faults(newlines, lineEnds, digits, spacesAndZeros);
            if (faults != 0)
            {
                newlines &= (faults - 1) & ~faults;
                missing -= CountBits(newlines >> Overlap);
                break;
            }
            missing -= CountBits(newlines >> Overlap);
            if (missing <= 0)
                break;
        }

        for (; missing < 0; missing++)
            newlines ^= 1UL << BitOperations.Log2(newlines);
        return (wanted - missing, (int)end - BitOperations.LeadingZeroCount(newlines));
    }

    /// <summary>A mask whose lowest bit lies in the first line that is not clean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Faults(ulong newlines, ulong lineEnds, ulong digits, ulong spacesAndZeros)
    {
        // Adding a bit to the start of a run of digits carries it to the byte after: all lines advance at once.
        var others = ~digits;
        var lineStarts = newlines * 2;
        var afterHeights = (digits + lineStarts) & others;
        var afterWidths = (digits + afterHeights * 2) & others;
        var afterDepths = (digits + afterWidths * 2) & others;

        var gaps = afterHeights | afterWidths;
        var sizeStarts = lineStarts + gaps * 2;
        var pairs = digits & digits >> 1;
        var fiveDigits = pairs & pairs >> 2 & digits >> 4;
        var badStarts = sizeStarts & (others | spacesAndZeros);
        var badGaps = gaps & ~spacesAndZeros;
        var badEnds = afterDepths & ~lineEnds;
        return badStarts | badGaps | badEnds | fiveDigits;
    }

    // On x86-64 BitOperations calls out for old processors, and that call alone costs the loop its registers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountBits(ulong bits)
    {
        if (Popcnt.X64.IsSupported)
            return (int)Popcnt.X64.PopCount(bits);
        if (!X86Base.IsSupported)
            return BitOperations.PopCount(bits);
        var count = 0;
        for (; bits != 0; bits &= bits - 1)
            count++;
        return count;
    }

    /// <summary>A window's new bytes. Each mask has its bits for them above the overlap.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Bytes(ref byte start)
    {
        private readonly Vector128<byte> a = Vector128.LoadUnsafe(ref start);
        private readonly Vector128<byte> b = Vector128.LoadUnsafe(ref start, 16);
        private readonly Vector128<byte> c = Vector128.LoadUnsafe(ref start, 32);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Equal(char wanted) => Mask(Is(a, wanted), Is(b, wanted), Is(c, wanted));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Digits() => Mask(IsDigit(a), IsDigit(b), IsDigit(c));

        // The two bytes differ in one bit, and the mask of digits tells them apart.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong SpacesAndZeros()
        {
            var bit = Vector128.Create((byte)(' ' ^ '0'));
            return Mask(Is(a | bit, '0'), Is(b | bit, '0'), Is(c | bit, '0'));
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
        private static ulong Mask(Vector128<byte> a, Vector128<byte> b, Vector128<byte> c) =>
            a.ExtractMostSignificantBits() << 16
            | (ulong)(b.ExtractMostSignificantBits() | c.ExtractMostSignificantBits() << 16) << 32;
    }
}
