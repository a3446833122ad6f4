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
        var count = 0;
        for (var at = Characters.SkipBlanks(line, 0); at < line.Length; count++)
        {
            var (start, value) = (at, 0L);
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
    /// The same for a text that starts with a whole line of short numbers, spaces and tabs, as nearly all do. It finds
    /// the end of the line as it goes. The length is -1 for any other text.
    /// </summary>
    public static (int Count, int Length) SplitPlain(ReadOnlySpan<byte> text, Span<Word> words)
    {
        var (count, start, value) = (0, 0, 0u);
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
            if (at > start && (uint)count++ < (uint)words.Length)
                words[count - 1] = new Word(start, at, value);
            if (text[at] != ' ' && text[at] != '\t')
                return (count, text[at] == '\n' || text[at] == '\r' ? at : -1);
            (start, value) = (at + 1, 0);
        }
        return (0, -1);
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
