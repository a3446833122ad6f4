using System.Buffers;
using System.Globalization;
using System.Text;

namespace Lockers.Formats;

/// <summary>Reads single characters from users' bytes, and makes users' text safe to print.</summary>
internal static class Characters
{
    /// <summary>The first character. A byte that is not UTF-8 is read as Windows-1252 writes its letters.</summary>
    public static (Rune Rune, int Bytes) First(ReadOnlySpan<byte> text) =>
        Rune.DecodeFromUtf8(text, out var rune, out var bytes) == OperationStatus.Done
            ? (rune, bytes)
            : (new Rune(text[0]), 1);

    /// <summary>The length of the space, tab, form feed or no-break space at an offset, or 0.</summary>
    public static int BlankAt(ReadOnlySpan<byte> line, int at) => line[at] switch
    {
        (byte)' ' or (byte)'\t' or (byte)'\f' or (byte)'\v' or 0xA0 => 1,
        0xC2 when at + 1 < line.Length && line[at + 1] == 0xA0 => 2,
        _ => 0,
    };

    public static int SkipBlanks(ReadOnlySpan<byte> line, int at)
    {
        while (at < line.Length)
        {
            var bytes = BlankAt(line, at);
            if (bytes == 0)
                break;
            at += bytes;
        }
        return at;
    }

    /// <summary>The offset of the next blank, or the end of the line.</summary>
    public static int SkipWord(ReadOnlySpan<byte> line, int at)
    {
        while (at < line.Length && BlankAt(line, at) == 0)
            at += line[at] < 0x80 ? 1 : First(line[at..]).Bytes;
        return at;
    }

    public static string Escape(Rune rune) => Rune.GetUnicodeCategory(rune) switch
    {
        _ when rune.Value == ' ' => " ",
        _ when rune.Value == '\t' => @"\t",
        UnicodeCategory.Control => $@"\x{rune.Value:X2}",
        UnicodeCategory.Format or UnicodeCategory.SpaceSeparator or UnicodeCategory.LineSeparator
            or UnicodeCategory.ParagraphSeparator or UnicodeCategory.PrivateUse
            or UnicodeCategory.OtherNotAssigned => $@"\u{rune.Value:X4}",
        _ => rune.ToString(),
    };

    /// <summary>A word in quotes, escaped and cut short.</summary>
    public static string Quote(ReadOnlySpan<byte> word)
    {
        var quoted = new StringBuilder("\"");
        while (!word.IsEmpty && quoted.Length <= 24)
        {
            var (rune, bytes) = First(word);
            quoted.Append(Escape(rune));
            word = word[bytes..];
        }
        return quoted.Append(word.IsEmpty ? "\"" : "...\"").ToString();
    }
}
