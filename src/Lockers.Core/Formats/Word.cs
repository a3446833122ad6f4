using System.Text;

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
        var (count, at) = (0, 0);
        while (at < line.Length)
        {
            if (line[at] is (byte)' ' or (byte)'\t')
            {
                at++;
                continue;
            }
            var (start, value) = (at, 0L);
            for (; at < line.Length && line[at] - '0' is >= 0 and <= 9 and var digit; at++)
                value = value > Overflow ? value : value * 10 + digit;

            // Nearly every word ends here, and the rest is slow.
            var (end, next) = at == line.Length || line[at] is (byte)' ' or (byte)'\t' ? (at, at + 1)
                : EndOfOdd(line, at, mayBeHour: isTime && count == 0 && at > start);
            if (end > start && count++ < words.Length)
                words[count - 1] = new Word(start, end, end == at ? Math.Min(value, Overflow) : NotANumber);
            at = next;
        }
        return count;
    }

    /// <summary>Where a word ends whose digits stop at something other than a space, and where to go on.</summary>
    private static (int End, int Next) EndOfOdd(ReadOnlySpan<byte> line, int at, bool mayBeHour)
    {
        if (mayBeHour && line[at..] is [(byte)':' or (byte)'u', >= (byte)'0' and <= (byte)'9', ..])
            return (at, at + 1);
        var end = Characters.SkipWord(line, at);
        return (end, Characters.SkipBlanks(line, end));
    }

    /// <summary>Why this is not a number: the offset of the first wrong byte, the kind of fault, and advice.</summary>
    public (int Offset, string Kind, string Hint) Fault(ReadOnlySpan<byte> line)
    {
        var word = line[Start..End];
        var at = word.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        var (rune, bytes) = Characters.First(word[at..]);
        var rest = word[(at + bytes)..];
        var (kind, hint) = rune.Value switch
        {
            '+' or '-' or '\u2212' when at == 0 => ("a sign", "no number is negative, and none has a sign"),
            '.' or ',' when !rest.IsEmpty && !rest.ContainsAnyExceptInRange((byte)'0', (byte)'9') =>
                ("a decimal mark", "all numbers are whole, and have no marks between their digits"),
            _ when Rune.IsControl(rune) => ("a control character", "delete it, and save the file as plain text"),
            _ when Rune.IsLetter(rune) => ("a letter", "only the lines before the first number may hold text"),
            ',' or ';' or ':' or '.' or '-' or '/' or '|' or '*' or '\u00D7' =>
                ("a separator other than a space", "put spaces between the numbers"),
            _ => ("an unexpected character", "a line holds only the digits 0 to 9 and spaces"),
        };
        return (Start + at, kind, hint);
    }
}
