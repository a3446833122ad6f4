using System.Text;
using System.Text.Unicode;

namespace Lockers.Formats;

/// <summary>Writes cases in the statement's format.</summary>
public static class CaseWriter
{
    private const int LongestLine = 15;

    /// <summary>Writes a whole input, a line at a time: give it a buffered stream. It is left open.</summary>
    public static void Write(Stream output, IReadOnlyCollection<Case> cases)
    {
        WriteCount(output, cases.Count);
        foreach (var @case in cases)
        {
            WriteCount(output, @case.Lockers.Count);
            WriteCount(output, @case.Travellers.Count);
            WriteBoxes(output, @case.Lockers);
            foreach (var traveller in @case.Travellers)
            {
                WriteCount(output, traveller.Bags.Count);
                WriteTime(output, traveller.Arrival.Minutes);
                WriteTime(output, traveller.Deadline.Minutes);
                WriteBoxes(output, traveller.Bags);
            }
        }
    }

    /// <summary>A whole input as text.</summary>
    public static string Text(params IReadOnlyCollection<Case> cases)
    {
        using var bytes = new MemoryStream();
        Write(bytes, cases);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>How many lines a case takes.</summary>
    internal static int LineCount(Case @case) => 2 + @case.Lockers.Count + @case.Travellers.Sum(t => 3 + t.Bags.Count);

    private static void WriteBoxes(Stream output, IReadOnlyList<Box> boxes)
    {
        Span<byte> line = stackalloc byte[LongestLine];
        foreach (var box in boxes)
        {
            Utf8.TryWrite(line, $"{box.Height} {box.Width} {box.Depth}\n", out var length);
            output.Write(line[..length]);
        }
    }

    private static void WriteCount(Stream output, int count)
    {
        Span<byte> line = stackalloc byte[LongestLine];
        Utf8.TryWrite(line, $"{count}\n", out var length);
        output.Write(line[..length]);
    }

    private static void WriteTime(Stream output, long minutes)
    {
        // The midnight that ends the day can only be written as "23 60".
        var hour = Math.Min(minutes / 60, 23);
        Span<byte> line = stackalloc byte[LongestLine];
        Utf8.TryWrite(line, $"{hour} {minutes - hour * 60}\n", out var length);
        output.Write(line[..length]);
    }
}
