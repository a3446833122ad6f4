using System.Runtime.CompilerServices;
using System.Text;
using Lockers.Model;

namespace Lockers.Formats;

/// <summary>A run of bytes between blanks, and its value if they are all digits.</summary>
internal readonly record struct Word(int Start, int End, long Value)
{
    public const long NotANumber = -1;

    /// <summary>The value of every number that is too large for 32 bits.</summary>
    public const long Overflow = int.MaxValue + 1L;

    /// <summary>Counts a line's words, and stores as many as there is room for.</summary>
    public static int Split(ReadOnlySpan<byte> line, bool isTime, Span<Word> words)
    {
        var count = 0;
        for (var at = Characters.SkipBlanks(line, 0); at < line.Length; count++)
        {
            var start = at;
            var value = 0L;
            for (; at < line.Length && char.IsAsciiDigit((char)line[at]); at++)
                value = Math.Min(value * 10 + (line[at] - '0'), Overflow);

            var isHour = isTime && count == 0 && at > start
                && line[at..] is [(byte)':' or (byte)'u', >= (byte)'0' and <= (byte)'9', ..];
            var end = isHour ? at : Characters.SkipWord(line, at);
            if (count < words.Length)
                words[count] = new Word(start, end, end == at ? value : NotANumber);
            at = isHour ? end + 1 : Characters.SkipBlanks(line, end);
        }
        return count;
    }

    /// <summary>
    /// A faster way for a text that starts with a whole line of short numbers, spaces and tabs, as nearly all do. It
    /// finds
    /// the end of the line as it goes. The length is -1 for any other text.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Count, int Length) SplitPlain(ReadOnlySpan<byte> text, Span<Word> words)
    {
        var count = 0;
        var start = 0;
        var value = 0u;
        for (var at = 0; at < text.Length; at++)
        {
            var digit = (uint)(text[at] - '0');
            if (digit <= 9)
            {
                value = value * 10 + digit;
                continue;
            }
            if (at - start > 9)
                break;
            if (at > start)
            {
                if ((uint)count < (uint)words.Length)
                    words[count] = new Word(start, at, value);
                count++;
            }
            if (text[at] != ' ' && text[at] != '\t')
                return (count, text[at] == '\n' || text[at] == '\r' ? at : -1);
            start = at + 1;
            value = 0;
        }
        return (0, -1);
    }

    /// <summary>Why this is not a number.</summary>
    public (int Offset, BadCharacter Character) FirstBadCharacter(ReadOnlySpan<byte> line)
    {
        var word = line[Start..End];
        var at = word.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        var (rune, bytes) = Characters.First(word[at..]);
        var rest = word[(at + bytes)..];
        var digitsFollow = !rest.IsEmpty && !rest.ContainsAnyExceptInRange((byte)'0', (byte)'9');
        var character = rune.Value switch
        {
            '+' or '-' or '\u2212' when at == 0 => BadCharacter.Sign,
            '.' or ',' when digitsFollow => BadCharacter.DecimalMark,
            _ when Rune.IsControl(rune) => BadCharacter.Control,
            _ when Rune.IsLetter(rune) => BadCharacter.Letter,
            ',' or ';' or ':' or '.' or '-' or '/' or '|' or '*' or '\u00D7' => BadCharacter.Separator,
            _ => BadCharacter.Other,
        };
        return (Start + at, character);
    }
}
