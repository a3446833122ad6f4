using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Formats;

/// <summary>The diagnostics for the line just read, one method for each way in which it can be wrong.</summary>
internal sealed class FieldFaults(LineReader lines, ParserPosition position)
{
    public Diagnostic At(int offset, Field field, Text message, Text? hint = null) =>
        lines.At(offset, position.Locate(field, message), hint);

    /// <summary>A word that is no number, or that we cannot solve.</summary>
    public Diagnostic BadValue(Field field, Word word, Bounds bounds)
    {
        if (word.Value == Word.NotANumber)
            return NotANumber(field, word);
        var quoted = Quote(word);
        Text message = word.Value switch
        {
            Word.Overflow => InputMessages.TooManyDigits(quoted, bounds.Quantity, bounds.Most),
            0 => InputMessages.IsZero(bounds.Quantity),
            _ when field.IsTime => InputMessages.NoSuchTime(bounds.Quantity, word.Value, bounds.ContestMost),
            _ => InputMessages.OverTheLimit(bounds.Quantity, word.Value, bounds.Most),
        };
        return At(word.Start, field, message);
    }

    public Diagnostic BeyondContest(Field field, Word word, Bounds bounds) => At(
        word.Start,
        field,
        InputMessages.BeyondTheStatement(bounds.Quantity, word.Value, bounds.Least, bounds.ContestMost));

    /// <summary>Too few or too many words, of which only the first few are given.</summary>
    public Diagnostic WrongCount(Field field, ReadOnlySpan<Word> words, int found)
    {
        foreach (var word in words)
        {
            if (word.Value == Word.NotANumber)
                return Binary(field) ?? NotANumber(field, word);
        }
        var expected = field.Numbers.Length;
        var offset = found > expected ? words[expected].Start : words[found - 1].End;
        return At(offset, field, InputMessages.WrongNumberCount(field.Kind, found), position.Hint(field, found));
    }

    public Diagnostic EarlyEnd(Field field)
    {
        var end = lines.Line.Length;
        if (field != Field.CaseCount)
            return At(end, field, InputMessages.EndsEarly(field.Kind), position.Hint(field, 0));
        var isEmpty = lines.Number == 1 && lines.Line.IsEmpty;
        return lines.At(end, isEmpty ? InputMessages.Empty : InputMessages.OnlyBlankOrTitleLines);
    }

    public Diagnostic LongLine(Field field)
    {
        var hasManyWords = Word.Split(lines.Line, isTime: false, []) > 3;
        Text? hint = hasManyWords ? InputMessages.LostLineBreaks : null;
        return Binary(field) ?? At(Limits.LineBytes, field, InputMessages.LineTooLong(Limits.LineBytes), hint);
    }

    /// <summary>
    /// Null for text. A zero byte is never text, nor is a file that opens with other control characters.
    /// </summary>
    public Diagnostic? Binary(Field field)
    {
        var line = lines.Line;
        var isFirst = field == Field.CaseCount;
        var at = isFirst ? line.IndexOfAnyInRange((byte)0, (byte)8) : line.IndexOf((byte)0);
        var isPdfOrPng = line.StartsWith("%PDF"u8) || line is [0x89, (byte)'P', ..];
        if (at < 0 && isFirst && isPdfOrPng)
            at = 0;
        return at < 0 ? null : At(at, field, InputMessages.Binary, InputMessages.SaveAsText);
    }

    private Diagnostic NotANumber(Field field, Word word)
    {
        var (offset, character) = word.FirstBadCharacter(lines.Line);
        var quoted = Quote(word);
        return At(
            offset,
            field,
            InputMessages.NotANumber(field.Kind, character, quoted),
            field.IsTime ? InputMessages.TimeForms : InputMessages.AboutCharacter(character));
    }

    private string Quote(Word word) => Characters.Quote(lines.Line[word.Start..word.End]);
}
