namespace Lockers.Formats;

/// <summary>Notes every way in which a readable line departs from the statement's bytes.</summary>
internal static class StrictLayout
{
    public const string CarriageReturn = "carriage return";

    public static void Check(LineReader lines, Oddities faults)
    {
        var line = lines.Line;
        if (lines.Number == 1 && lines.Source.MarkBytes > 0)
            Note(0, "byte-order mark", "save the file as ASCII, or as UTF-8 without a mark");
        if (lines.Number == 1 && lines.Source.IsUtf16)
            Note(0, "UTF-16 encoding", "save the file as ASCII, or as UTF-8 without a mark");

        if (lines.HasWords)
            CheckSpacing(line);
        else if (lines.IsBlank)
            Note(0, "blank line");

        if (lines.End == LineEnd.CarriageReturn)
            Note(line.Length, CarriageReturn, @"end each line with \n alone");
        if (lines.End == LineEnd.EndOfFile && !line.IsEmpty)
            Note(line.Length, "no newline at the end");
        if (lines.EndsInCtrlZ)
            Note(line.Length, "Ctrl-Z at the end");

        void CheckSpacing(ReadOnlySpan<byte> line)
        {
            for (var at = 0; at < line.Length;)
            {
                var word = Characters.SkipBlanks(line, at);
                if (Spacing.Fault(line, at, word) is var (offset, kind))
                    Note(offset, kind);
                at = Characters.SkipWord(line, word);
            }
        }

        void Note(int offset, string kind, string? hint = null) => faults.Note(kind)?.Add(lines.At(offset, kind, hint));
    }

    public static void CheckNumbers(LineReader lines, ReadOnlySpan<Word> words, Oddities faults)
    {
        var line = lines.Line;
        foreach (var word in words)
        {
            if (word.Value == Word.NotANumber)
                continue;
            if (word.End - word.Start > 1 && line[word.Start] == '0')
                faults.Note("leading zero")?.Add(lines.At(word.Start, "leading zero"));
            if (line[word.End..] is [(byte)':' or (byte)'u', ..])
                faults.Note("time without a space")?.Add(lines.At(word.End, "write a time such as 8:05 as 8 5"));
        }
    }
}
