using System.Text;
using System.Text.Unicode;

namespace Lockers.Formats;

/// <summary>Writes cases in the statement's format.</summary>
public static class CaseWriter
{
    internal const int LongestLine = 15;

    /// <summary>Writes a whole input, a line at a time: give it a buffered stream. It is left open.</summary>
    public static void Write(Stream output, IReadOnlyCollection<Case> cases)
    {
        var line = new byte[LongestLine];
        Count(cases.Count);
        foreach (var @case in cases)
        {
            Count(@case.Lockers.Count);
            Count(@case.Travellers.Count);
            Boxes(@case.Lockers);
            foreach (var traveller in @case.Travellers)
            {
                Count(traveller.Bags.Count);
                Time(traveller.Arrival.Minutes);
                Time(traveller.Deadline.Minutes);
                Boxes(traveller.Bags);
            }
        }

        void Count(int count) => output.Write(line, 0, Utf8.TryWrite(line, $"{count}\n", out var length) ? length : 0);

        void Time(long minutes)
        {
            // The midnight that ends the day can only be written as "23 60".
            var hour = Math.Min(minutes / 60, 23);
            Utf8.TryWrite(line, $"{hour} {minutes - hour * 60}\n", out var length);
            output.Write(line, 0, length);
        }

        void Boxes(IReadOnlyList<Box> boxes)
        {
            foreach (var box in boxes)
                output.Write(Format(box, line));
        }
    }

    /// <summary>A whole input as text.</summary>
    public static string Text(params IReadOnlyCollection<Case> cases)
    {
        using var bytes = new MemoryStream();
        Write(bytes, cases);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    internal static ReadOnlySpan<byte> Format(Box box, Span<byte> line)
    {
        Utf8.TryWrite(line, $"{box.Height} {box.Width} {box.Depth}\n", out var length);
        return line[..length];
    }
}
