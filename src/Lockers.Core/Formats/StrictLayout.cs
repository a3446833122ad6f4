namespace Lockers.Formats;

/// <summary>Notes every way in which a readable line departs from the statement's bytes.</summary>
internal sealed class StrictLayout(LineReader lines, FaultTally faults)
{
    public void CheckLine()
    {
        var line = lines.Line;
        if (lines.Number == 1 && lines.Source.MarkBytes > 0)
            Note(0, FaultKind.ByteOrderMark);
        if (lines.Number == 1 && lines.Source.IsUtf16)
            Note(0, FaultKind.Utf16);

        if (lines.HasWords)
            CheckSpacing(line);
        else if (lines.IsBlank)
            Note(0, FaultKind.BlankLine);

        if (lines.End == LineEnd.CarriageReturn)
            Note(line.Length, FaultKind.CarriageReturn);
        if (lines.End == LineEnd.EndOfFile && !line.IsEmpty)
            Note(line.Length, FaultKind.NoFinalNewline);
        if (lines.EndsInCtrlZ)
            Note(line.Length, FaultKind.CtrlZ);
    }

    public void CheckNumbers(ReadOnlySpan<Word> words)
    {
        var line = lines.Line;
        foreach (var word in words)
        {
            if (word.Value == Word.NotANumber)
                continue;
            if (word.End - word.Start > 1 && line[word.Start] == '0')
                Note(word.Start, FaultKind.LeadingZero);
            if (line[word.End..] is [(byte)':' or (byte)'u', ..])
                faults.Note(FaultKind.TimeWithoutSpace)?.Add(lines.At(word.End, InputMessages.WriteTimeWithSpace));
        }
    }

    private void CheckSpacing(ReadOnlySpan<byte> line)
    {
        var at = 0;
        while (at < line.Length)
        {
            var word = Characters.SkipBlanks(line, at);
            if (Spacing.Fault(line, at, word) is { } fault)
                Note(fault.Offset, fault.Kind);
            at = Characters.SkipWord(line, word);
        }
    }

    private void Note(int offset, FaultKind kind) => faults.Note(kind)?.Add(lines.At(offset, kind.Name, kind.Hint));
}
