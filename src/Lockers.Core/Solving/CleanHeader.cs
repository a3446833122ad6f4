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
        header = default;
        if (text.Length < Longest)
            return false;

        var at = 0;
        var end = crlf ? '\r' : '\n';
        var bags = Number(text, ref at, end);
        var arrival = Minutes(text, ref at, end);
        var deadline = Minutes(text, ref at, end);
        if (bags < 0 || arrival < 0 || deadline <= arrival)
            return false;
        header = new CleanHeader(bags, new ClockTime(arrival), new ClockTime(deadline), at);
        return true;
    }

    /// <summary>A line with a time that the statement allows, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Minutes(ReadOnlySpan<byte> text, ref int at, char end)
    {
        var hour = Number(text, ref at, ' ');
        var minute = Number(text, ref at, end);
        return (uint)hour < 24 && (uint)minute < 60 ? hour * 60 + minute : -1;
    }

    /// <summary>One to three digits before the given byte, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Number(ReadOnlySpan<byte> text, ref int at, char end)
    {
        var value = text[at++] - '0';
        if ((uint)value > 9)
            return -1;
        var next = text[at++];
        for (var digits = 1; digits < 3 && char.IsAsciiDigit((char)next); digits++)
        {
            value = value * 10 + next - '0';
            next = text[at++];
        }
        if (next != end)
            return -1;
        if (end == '\r' && text[at++] != '\n')
            return -1;
        return value;
    }
}
