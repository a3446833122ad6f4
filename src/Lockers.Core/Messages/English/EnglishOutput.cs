using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishOutput : IOutputMessages
{
    public string InCase(int @case, string message) => $"case {@case}: {message}";
    public string NotAVerdict(string word) => $"expected JA or NEEN, found {word}";
    public string EndlessBlanks => "expected JA or NEEN, but the output has endless spaces or blank lines";
    public string LineTooLong(int mostBytes) => $"expected JA or NEEN, found a line of over {Number(mostBytes)} bytes";
    public string NotInCapitals(string word) => $"{word} must be in capitals";
}
