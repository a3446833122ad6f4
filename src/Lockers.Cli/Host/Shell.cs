using System.Text;

namespace Lockers.Cli.Host;

/// <summary>Quotes words for the shell that the user is probably in.</summary>
internal sealed class Shell(bool isPowerShell)
{
    public string Quote(string word) => isPowerShell ? ForPowerShell(word) : ForPosix(word);

    /// <summary>PowerShell takes a quoted first word for text, unless it is told to run it.</summary>
    public string QuoteProgram(string path) =>
        isPowerShell && Quote(path) != path ? $"& {Quote(path)}" : Quote(path);

    public string Join(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    private static string ForPosix(string word)
    {
        if (IsPlain(word, "_-+=./:,@"))
            return word;
        if (IsPrintable(word))
            return $"'{word.Replace("'", @"'\''")}'";
        return $"$'{string.Concat(Encoding.UTF8.GetBytes(word).Select(EscapeByte))}'";
    }

    // PowerShell splits -a.b in two. Double quotes, where nothing in them needs escaping, suit cmd as well.
    private static string ForPowerShell(string word) => IsPlain(word, word.StartsWith('-') ? "_-=" : @"_-+=./:\")
        ? word
        : $"\"{string.Concat(word.EnumerateRunes().Select(EscapeRune))}\"";

    private static bool IsPlain(string word, string marks) =>
        word != "" && word.All(c => char.IsAsciiLetterOrDigit(c) || marks.Contains(c));

    private static string EscapeByte(byte b) =>
        b is < 32 or > 126 or (byte)'\'' or (byte)'\\' ? $@"\x{b:X2}" : $"{(char)b}";

    private static string EscapeRune(Rune rune)
    {
        if (rune.Value is '$' or '`' or '"' or (>= '\u201C' and <= '\u201E'))
            return $"`{rune}";
        return IsPrintable($"{rune}") ? $"{rune}" : $"$([char]::ConvertFromUtf32({rune.Value}))";
    }

    private static bool IsPrintable(string text) => Diagnostic.Escape(text) == text;
}
