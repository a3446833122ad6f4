using System.Runtime.CompilerServices;
using System.Text;
using Lockers.Languages;

namespace Lockers.Formats;

/// <summary>
/// The general reader: finds the next line with content and holds it to the numbers expected there.
/// When strict, it notes in <c>faults</c> whatever leaves the structure readable, and goes on.
/// </summary>
internal sealed class FieldReader(LineReader lines, ParserPosition position, FaultTally warnings, FaultTally? faults)
{
    private readonly FieldFaults describe = new(lines, position);
    private readonly StrictLayout? layout = faults is null ? null : new(lines, faults);

    // One more than a line may hold, to point at the first number too many.
    private readonly Word[] words = new Word[4];
    private int found;

    public Announced ReadCount(Field field)
    {
        Read(field);
        return new Announced(Value(field, 0), lines.Number);
    }

    public ClockTime ReadTime(Field field)
    {
        Read(field);
        return new ClockTime(Value(field, 0), Value(field, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box ReadBox(Field field)
    {
        Read(field);
        return new Box(Value(field, 0), Value(field, 1), Value(field, 2));
    }

    /// <summary>Whether the time just read is real, and not a stand-in for a fault that was noted.</summary>
    public bool TimeIsReal => words[0].Value is >= 0 and <= 23 && words[1].Value is >= 0 and <= 60;

    /// <summary>Whether anything but blank lines is left. That line stays unread.</summary>
    public bool HasMore()
    {
        while (lines.Read())
        {
            if (lines.HasWords || lines.End == LineEnd.TooLong)
            {
                lines.Unread();
                return true;
            }
            layout?.CheckLine();
            lines.CountSkipped(lines.Line.Length + 1);
        }
        return false;
    }

    /// <summary>A diagnostic at the first word of the line just read.</summary>
    public Diagnostic Here(Field field, Text message, Text? hint = null) =>
        describe.At(words[0].Start, field, message, hint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Read(Field field)
    {
        if (layout is not null || !TryReadPlain(field))
            ReadCarefully(field);
    }

    /// <summary>Nearly every line has just the numbers that are expected, and needs no remark.</summary>
    private bool TryReadPlain(Field field)
    {
        var (count, length) = Word.SplitPlain(lines.Buffered, words);
        return count == field.Numbers.Length && lines.TryRead(length);
    }

    private void ReadCarefully(Field field)
    {
        do
        {
            var (count, length) = Word.SplitPlain(lines.Buffered, words);
            found = count;
            if (!lines.TryRead(length))
                ReadAnyLine(field);
            layout?.CheckLine();
            if (field == Field.CaseCount && found > 0 && IsTitle())
            {
                NoteTitle();
                found = 0;
            }
            if (found == 0)
                lines.CountSkipped(lines.Line.Length + 1);
        }
        while (found == 0);

        var stored = words.AsSpan(0, Math.Min(found, words.Length));
        if (found != field.Numbers.Length)
            throw new InputException(describe.WrongCount(field, stored, found));
        layout?.CheckNumbers(stored);
    }

    private void ReadAnyLine(Field field)
    {
        if (!lines.Read())
            throw new InputException(describe.EarlyEnd(field));
        if (lines.End == LineEnd.TooLong)
            throw new InputException(describe.LongLine(field));
        found = Word.Split(lines.Line, field.IsTime, words);
    }

    private bool IsTitle()
    {
        var (first, _) = Characters.First(lines.Line[words[0].Start..]);
        return Rune.IsLetter(first) || first.Value is '#' or '`';
    }

    private void NoteTitle()
    {
        if (describe.Binary(Field.CaseCount) is { } binary)
            throw new InputException(binary);
        if (faults is null)
            warnings.Note(FaultKind.TitleLine)?.Add(Here(Field.CaseCount, InputMessages.SkippedTitle));
        else
            faults.Note(FaultKind.TitleLine)?.Add(Here(Field.CaseCount, FaultKind.TitleLine.Name));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Value(Field field, int index)
    {
        var value = words[index].Value;
        var bounds = field.Numbers[index];
        return value >= bounds.Least && value <= bounds.ContestMost ? (int)value : Unusual(field, index);
    }

    private int Unusual(Field field, int index)
    {
        var word = words[index];
        var bounds = field.Numbers[index];
        var isSolvable = word.Value >= bounds.Least && word.Value <= bounds.Most;
        if (isSolvable && faults is null)
            return (int)word.Value;
        if (word.Value == Word.NotANumber && describe.Binary(field) is { } binary)
            throw new InputException(binary);

        // Without a count there is no telling what the next lines are.
        var isKnown = isSolvable || (field.IsCount && word.Value == 0);
        if (faults is null || (field.IsCount && !isKnown))
            throw new InputException(describe.BadValue(field, word, bounds));

        faults.Note(KindOf(word, bounds))?.Add(
            isSolvable ? describe.BeyondContest(field, word, bounds) : describe.BadValue(field, word, bounds));
        return isKnown ? (int)word.Value : bounds.Least;
    }

    private FaultKind KindOf(Word word, Bounds bounds)
    {
        if (word.Value == Word.NotANumber)
            return FaultKind.InNumber(word.FirstBadCharacter(lines.Line).Character);
        return word.Value < bounds.Least ? bounds.TooLow : bounds.TooHigh;
    }
}
