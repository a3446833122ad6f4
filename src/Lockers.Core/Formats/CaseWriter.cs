using System.Text.Unicode;

namespace Lockers.Formats;

/// <summary>Writes cases in the statement's format.</summary>
internal static class CaseWriter
{
    public const int LongestBoxLine = 15;

    public static void Write(Stream output, int count, IEnumerable<Case> cases)
    {
        WriteCount(output, count);
        foreach (var @case in cases)
        {
            WriteCount(output, @case.Lockers.Count);
            WriteCount(output, @case.Travellers.Count);
            WriteBoxes(output, @case.Lockers);
            foreach (var traveller in @case.Travellers)
            {
                WriteCount(output, traveller.Bags.Count);
                WriteTime(output, traveller.Arrival);
                WriteTime(output, traveller.Deadline);
                WriteBoxes(output, traveller.Bags);
            }
        }
    }

    public static byte[] ToBytes(IReadOnlyList<Case> cases)
    {
        using var bytes = new MemoryStream();
        Write(bytes, cases.Count, cases);
        return bytes.ToArray();
    }

    public static int LineCount(Case @case) => 2 + @case.Lockers.Count + @case.Travellers.Sum(t => 3 + t.Bags.Count);

    public static ReadOnlySpan<byte> Format(Box box, Span<byte> line)
    {
        Utf8.TryWrite(line, $"{box.Height} {box.Width} {box.Depth}\n", out var length);
        return line[..length];
    }

    private static void WriteBoxes(Stream output, IReadOnlyList<Box> boxes)
    {
        Span<byte> line = stackalloc byte[LongestBoxLine];
        foreach (var box in boxes)
            output.Write(Format(box, line));
    }

    private static void WriteCount(Stream output, int count)
    {
        Span<byte> line = stackalloc byte[12];
        Utf8.TryWrite(line, $"{count}\n", out var length);
        output.Write(line[..length]);
    }

    private static void WriteTime(Stream output, ClockTime time)
    {
        // The midnight that ends the day can only be written as "23 60".
        var hour = Math.Min(time.Minutes / 60, 23);
        Span<byte> line = stackalloc byte[6];
        Utf8.TryWrite(line, $"{hour} {time.Minutes - hour * 60}\n", out var length);
        output.Write(line[..length]);
    }
}
