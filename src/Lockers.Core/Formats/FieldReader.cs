using System.Runtime.CompilerServices;
using System.Text;
using Lockers.Model;
using static Lockers.Model.Wording;

namespace Lockers.Formats;

/// <summary>
/// The general reader: finds the next line with content and holds it to the numbers expected there.
/// When strict, it notes in <c>faults</c> whatever leaves the structure readable, and goes on.
/// </summary>
internal sealed class FieldReader(LineReader lines, Outline outline, Oddities warnings, Oddities? faults)
{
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
            if (faults is not null)
                StrictLayout.Check(lines, faults);
        }
        return false;
    }

    /// <summary>A diagnostic at the first word of the line just read.</summary>
    public Diagnostic Here(Field field, string message, string? hint = null) =>
        lines.At(words[0].Start, outline.Describe(field) + message, hint);

    private void Read(Field field)
    {
        do
        {
            (found, var length) = Word.SplitPlain(lines.Buffered, words);
            if (!lines.TryRead(length))
            {
                if (!lines.Read())
                    throw EarlyEnd(field);
                if (lines.End == LineEnd.TooLong)
                    throw Binary(field) ?? LongLine(field);
                found = Word.Split(lines.Line, field.IsTime, words);
            }
            if (faults is not null)
                StrictLayout.Check(lines, faults);
            if (field == Field.CaseCount && found > 0 && SkipTitle())
                found = 0;
        }
        while (found == 0);

        if (found != field.Numbers.Length)
            throw WrongCount(field);
        if (faults is not null)
            StrictLayout.CheckNumbers(lines, words.AsSpan(0, found), faults);
    }

    private bool SkipTitle()
    {
        var (first, _) = Characters.First(lines.Line[words[0].Start..]);
        if (!Rune.IsLetter(first) && first.Value is not ('#' or '`'))
            return false;
        if (Binary(Field.CaseCount) is { } binary)
            throw binary;
        (faults ?? warnings).Note("title line")?.Add(
            Here(Field.CaseCount, faults is null ? "skipped a title line before the first number" : "title line"));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Value(Field field, int index)
    {
        var (value, quantity) = (words[index].Value, field.Numbers[index]);
        return value >= quantity.Least && value <= quantity.ContestMost ? (int)value : Unusual(field, index);
    }

    private int Unusual(Field field, int index)
    {
        var (word, quantity) = (words[index], field.Numbers[index]);
        var isSolvable = word.Value >= quantity.Least && word.Value <= quantity.Most;
        if (isSolvable && faults is null)
            return (int)word.Value;
        if (word.Value == Word.NotANumber && Binary(field) is { } binary)
            throw binary;

        // Without a count there is no telling what the next lines are.
        var isKnown = isSolvable || (field.IsCount && word.Value == 0);
        if (faults is null || (field.IsCount && !isKnown))
            throw new InputException(Fault(field, word, quantity));
        var kind = word.Value == Word.NotANumber ? $"{word.Fault(lines.Line).Kind} in a number"
            : word.Value < quantity.Least ? $"{quantity.Name} of 0"
            : quantity.TooHigh;
        faults.Note(kind)?.Add(isSolvable ? BeyondContest(field, word, quantity) : Fault(field, word, quantity));
        return isKnown ? (int)word.Value : quantity.Least;
    }

    private Diagnostic Fault(Field field, Word word, Quantity quantity)
    {
        if (word.Value == Word.NotANumber)
            return NotANumber(field, word);
        var (name, most) = (quantity.Name, Number(quantity.Most));
        return lines.At(word.Start, outline.Describe(field) + word.Value switch
        {
            Word.Overflow => $"{Quote(word)} is too large a number; the limit for the {name} is {most}",
            0 => $"the {name} is 0, but must be at least 1",
            _ when field.IsTime => $"there is no {name} {word.Value}; {name}s run from 0 to {quantity.ContestMost}",
            _ => $"the {name} is {Number(word.Value)}, over the limit of {most}",
        });
    }

    private Diagnostic BeyondContest(Field field, Word word, Quantity quantity) => lines.At(
        word.Start,
        $"{outline.Describe(field)}{quantity.Name} {word.Value}, where the statement allows "
            + $"{quantity.Least} to {quantity.ContestMost}");

    private Diagnostic NotANumber(Field field, Word word)
    {
        var (offset, kind, hint) = word.Fault(lines.Line);
        return lines.At(
            offset,
            $"{outline.Describe(field)}expected {field.Expected}, found {kind} in {Quote(word)}",
            field.IsTime ? "write a time as 8 5, 8:05 or 8u05" : hint);
    }

    private InputException WrongCount(Field field)
    {
        foreach (var word in words.AsSpan(0, Math.Min(found, words.Length)))
        {
            if (word.Value == Word.NotANumber)
                return Binary(field) ?? new InputException(NotANumber(field, word));
        }
        var expected = field.Numbers.Length;
        var numbers = expected == 3 ? Number(found) : Count(found, "number");
        return new InputException(lines.At(
            found > expected ? words[expected].Start : words[found - 1].End,
            $"{outline.Describe(field)}expected {field.Expected}, found {numbers}",
            outline.Hint(field, found)));
    }

    private InputException EarlyEnd(Field field) => new(lines.At(
        lines.Line.Length,
        field != Field.CaseCount ? $"{outline.Describe(field)}expected {field.Expected}, but the input ends here"
            : lines.Number == 1 && lines.Line.IsEmpty ? "the input is empty; expected the number of cases"
            : "the input is empty but for blank or title lines; expected the number of cases",
        outline.Hint(field, 0)));

    private InputException LongLine(Field field) => new(lines.At(
        Limits.LineBytes,
        $"{outline.Describe(field)}the line is longer than the limit of {Number(Limits.LineBytes)} bytes",
        Word.Split(lines.Line, isTime: false, words) > 3 ? Outline.LostLineBreaks : null));

    /// <summary>A zero byte is never text, nor is a file that opens with other control characters.</summary>
    private InputException? Binary(Field field)
    {
        var line = lines.Line;
        var at = field == Field.CaseCount ? line.IndexOfAnyInRange((byte)0, (byte)8) : line.IndexOf((byte)0);
        if (at < 0 && field == Field.CaseCount && (line.StartsWith("%PDF"u8) || line is [0x89, (byte)'P', ..]))
            at = 0;
        return at < 0 ? null : new InputException(lines.At(
            at, $"{outline.Describe(field)}this is binary data, not text", "save the input as a plain text file"));
    }

    private string Quote(Word word) => Characters.Quote(lines.Line[word.Start..word.End]);
}
