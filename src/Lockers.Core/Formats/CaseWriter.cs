using System.Globalization;
using System.Text;

namespace Lockers.Formats;

/// <summary>Writes cases in the statement's format.</summary>
public static class CaseWriter
{
    /// <summary>Writes a whole input, a line at a time: give it a buffered stream. It is left open.</summary>
    public static void Write(Stream output, IReadOnlyCollection<Case> cases)
    {
        WriteLine(output, cases.Count);
        foreach (var @case in cases)
        {
            WriteLine(output, @case.Lockers.Count);
            WriteLine(output, @case.Travellers.Count);
            WriteBoxes(output, @case.Lockers);
            foreach (var traveller in @case.Travellers)
            {
                WriteLine(output, traveller.Bags.Count);
                WriteTime(output, (int)traveller.Arrival.Minutes);
                WriteTime(output, (int)traveller.Deadline.Minutes);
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

    private static void WriteBoxes(Stream output, IReadOnlyList<Box> boxes)
    {
        foreach (var box in boxes)
            WriteLine(output, box.Height, box.Width, box.Depth);
    }

    // The midnight that ends the day can only be written as "23 60".
    private static void WriteTime(Stream output, int minutes) =>
        WriteLine(output, minutes == ClockTime.Day ? [23, 60] : [minutes / 60, minutes % 60]);

    private static void WriteLine(Stream output, params ReadOnlySpan<int> numbers)
    {
        Span<byte> line = stackalloc byte[16];
        var length = 0;
        foreach (var number in numbers)
        {
            number.TryFormat(line[length..], out var digits, provider: CultureInfo.InvariantCulture);
            line[length += digits] = (byte)' ';
            length++;
        }
        line[length - 1] = (byte)'\n';
        output.Write(line[..length]);
    }
}
