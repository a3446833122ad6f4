using System.Text;
using Lockers.Languages;

namespace Lockers.Formats;

/// <summary>Reads a program's output line by line, noting other text and the first fault of layout.</summary>
internal sealed class AnswerReader(Stream stream, string path)
{
    // Holds all the answers to a contest input on one line.
    private const int LongestLine = 1024 * 1024;

    // An output may be endless, also in blanks.
    private const int MostBlankLines = 10_000;
    private const int MostIdleBytes = 32 * 1024 * 1024;

    private readonly LineReader lines = new(stream, path, LongestLine);
    private readonly List<int> wordStarts = [];
    private long idleBytes;

    /// <summary>What the line just read holds besides verdicts, if anything.</summary>
    public Diagnostic? OtherText { get; private set; }

    public Diagnostic? Layout { get; private set; }

    /// <summary>The verdicts on the next line that is not blank, or null at the end.</summary>
    public bool[]? ReadLine()
    {
        var verdicts = new List<bool>();
        OtherText = null;
        wordStarts.Clear();
        for (var blankLines = 0; lines.Read(); blankLines++)
        {
            if (blankLines > MostBlankLines || idleBytes > MostIdleBytes)
                OtherText = lines.At(0, AnswerMessages.EndlessBlanks);
            else if (lines.End == LineEnd.TooLong)
                OtherText = lines.At(0, AnswerMessages.LineTooLong(LongestLine));
            else if (lines.HasWords)
                ReadWords(lines.Line, verdicts);
            else if (lines.IsBlank)
                Layout ??= lines.At(0, FaultKind.BlankLine.Name);
            idleBytes += lines.Line.Length + 1 - "NEEN ".Length * verdicts.Count;
            if (OtherText is not null || verdicts.Count > 0)
                return [.. verdicts];
        }
        return null;
    }

    /// <summary>The line just read and those after it, as they are, up to a limit in bytes.</summary>
    public IEnumerable<string> Rest()
    {
        do
        {
            yield return Encoding.UTF8.GetString(lines.Line);
            idleBytes += lines.Line.Length + 1;
        }
        while (idleBytes < MostIdleBytes && lines.Read());
    }

    /// <summary>A diagnostic at a word of the line just read, or past its last.</summary>
    public Diagnostic At(int word, Text message) =>
        lines.At(word < wordStarts.Count ? wordStarts[word] : lines.Line.Length, message);

    private void ReadWords(ReadOnlySpan<byte> line, List<bool> verdicts)
    {
        var at = 0;
        while (at < line.Length && OtherText is null)
        {
            var start = Characters.SkipBlanks(line, at);
            if (Layout is null && Spacing.Fault(line, at, start) is { } fault)
                Layout = lines.At(fault.Offset, fault.Kind.Name);
            at = Characters.SkipWord(line, start);
            var word = line[start..at];
            if (word.IsEmpty)
                return;
            var isJa = Ascii.EqualsIgnoreCase(word, "JA"u8);
            if (!isJa && !Ascii.EqualsIgnoreCase(word, "NEEN"u8))
                OtherText = NotAVerdict(start, Characters.Quote(word));
            else if (word.ContainsAnyInRange((byte)'a', (byte)'z'))
                Layout ??= NotInCapitals(start, Characters.Quote(word));
            wordStarts.Add(start);
            verdicts.Add(isJa);
        }
    }

    private Diagnostic NotAVerdict(int offset, string word) => lines.At(offset, AnswerMessages.NotAVerdict(word));

    private Diagnostic NotInCapitals(int offset, string word) =>
        lines.At(offset, AnswerMessages.NotInCapitals(word));
}
