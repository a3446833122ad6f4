using System.Runtime.CompilerServices;

namespace Lockers.Solving;

/// <summary>A traveller's first three lines, when they hold nothing that the general reader would remark on.</summary>
internal readonly record struct CleanHeader(int Bags, ClockTime Arrival, ClockTime Deadline, int Bytes)
{
    public const int Lines = 3;

    // Five numbers of three digits, each followed by a space or a line end.
    private const int Longest = 5 * 5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> text, bool crlf, out CleanHeader header)
    {
        var (at, end) = (0, crlf ? '\r' : '\n');
        if (text.Length >= Longest
            && Number(text, ref at, end) is >= 0 and var bags
            && Number(text, ref at, ' ') is >= 0 and < 24 and var hour
            && Number(text, ref at, end) is >= 0 and < 60 and var minute
            && Number(text, ref at, ' ') is >= 0 and < 24 and var lastHour
            && Number(text, ref at, end) is >= 0 and < 60 and var lastMinute)
        {
            header = new(bags, new ClockTime(hour * 60 + minute), new ClockTime(lastHour * 60 + lastMinute), at);
            return header.Arrival < header.Deadline;
        }
        header = default;
        return false;
    }

    /// <summary>One to three digits before the given byte, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Number(ReadOnlySpan<byte> text, ref int at, char end)
    {
        var value = text[at++] - '0';
        if ((uint)value > 9)
            return -1;
        var next = text[at++];
        for (var digits = 1; digits < 3 && char.IsAsciiDigit((char)next); digits++, next = text[at++])
            value = value * 10 + next - '0';
        return next == end && (end != '\r' || text[at++] == '\n') ? value : -1;
    }
}
