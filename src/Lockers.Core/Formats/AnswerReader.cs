using System.Text;
using Lockers.Model;

namespace Lockers.Formats;

/// <summary>Reads a program's output line by line, noting junk and the first fault of layout.</summary>
internal sealed class AnswerReader(Stream stream, string path)
{
    // Holds all the answers to a contest input on one line.
    private const int LongestLine = 1024 * 1024;

    // An output may be endless, also in blanks.
    private const int MostBlankLines = 10_000, MostIdleBytes = 32 * 1024 * 1024;

    private readonly LineReader lines = new(stream, path, LongestLine);
    private readonly List<int> starts = [];
    private long idleBytes;

    /// <summary>What the line just read holds besides verdicts, if anything.</summary>
    public Diagnostic? Junk { get; private set; }

    public Diagnostic? Layout { get; private set; }

    /// <summary>The verdicts on the next line that is not blank, or null at the end.</summary>
    public bool[]? ReadLine()
    {
        (Junk, var verdicts) = (null, new List<bool>());
        starts.Clear();
        for (var blankLines = 0; lines.Read(); blankLines++)
        {
            if (blankLines > MostBlankLines || idleBytes > MostIdleBytes)
                Junk = lines.At(0, "expected JA or NEEN, but the output goes on and on with blanks");
            else if (lines.End == LineEnd.TooLong)
                Junk = lines.At(0, $"expected JA or NEEN, found a line of over {Wording.Number(LongestLine)} bytes");
            else if (lines.HasWords)
                ReadWords(lines.Line, verdicts);
            else if (lines.IsBlank)
                Layout ??= lines.At(0, "blank line");
            idleBytes += lines.Line.Length + 1 - "NEEN ".Length * verdicts.Count;
            if (Junk is not null || verdicts.Count > 0)
                return [.. verdicts];
        }
        return null;
    }

    /// <summary>The line just read and those after it, as they are, up to a limit in bytes.</summary>
    public IEnumerable<string> Rest()
    {
        do
            yield return Encoding.UTF8.GetString(lines.Line);
        while ((idleBytes += lines.Line.Length + 1) < MostIdleBytes && lines.Read());
    }

    /// <summary>A diagnostic at a word of the line just read, or past its last.</summary>
    public Diagnostic At(int word, string message) =>
        lines.At(word < starts.Count ? starts[word] : lines.Line.Length, message);

    private void ReadWords(ReadOnlySpan<byte> line, List<bool> verdicts)
    {
        for (var at = 0; at < line.Length && Junk is null;)
        {
            var start = Characters.SkipBlanks(line, at);
            if (Layout is null && Spacing.Fault(line, at, start) is var (offset, kind))
                Layout = lines.At(offset, kind);
            at = Characters.SkipWord(line, start);
            var word = line[start..at];
            if (word.IsEmpty)
                return;
            var isYes = Ascii.EqualsIgnoreCase(word, "JA"u8);
            if (!isYes && !Ascii.EqualsIgnoreCase(word, "NEEN"u8))
                Junk = lines.At(start, $"expected JA or NEEN, found {Characters.Quote(word)}");
            else if (word.ContainsAnyInRange((byte)'a', (byte)'z'))
                Layout ??= lines.At(start, $"{Characters.Quote(word)} must be in capitals");
            starts.Add(start);
            verdicts.Add(isYes);
        }
    }
}
