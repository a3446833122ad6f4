using Lockers.Languages;

namespace Lockers.Formats;

/// <summary>What is wrong with a line of a program's output, without a capital or a full stop.</summary>
internal static class AnswerMessages
{
    public static Text NotAVerdict(string word) => new(
        english: $"expected JA or NEEN, found {word}",
        dutch: $"we verwachten JA of NEEN, maar vinden {word}");

    public static Text EndlessBlanks => new(
        english: "expected JA or NEEN, but the output has endless spaces or blank lines",
        dutch: "we verwachten JA of NEEN, maar er komen eindeloos veel spaties of lege regels");

    public static Text LineTooLong(int mostBytes) => new(
        english: $"expected JA or NEEN, found a line of over {English.Number(mostBytes)} bytes",
        dutch: $"we verwachten JA of NEEN, maar vinden een regel van meer dan {Dutch.Number(mostBytes)} bytes");

    public static Text NotInCapitals(string word) => new(
        english: $"{word} must be in capitals",
        dutch: $"{word} moet in hoofdletters");
}
