using Lockers.Languages;

namespace Lockers.Cli.Host;

/// <summary>The user's language. It is looked up only when there is something to say.</summary>
internal sealed class Locale(CommandHost host)
{
    private const int WindowsDutch = 0x13;
    private const int WindowsLanguageBits = 0x3FF;

    private Language? language;

    /// <summary>The value of <c>--lang</c>. It is set before anything is said.</summary>
    public string? Option { get; set; }

    /// <summary>The language that was asked for in so many words, if any.</summary>
    public Language? Chosen => Find(Option) ?? Find(host.Computer.Variable("LOCKERS_LANG"));

    /// <summary>
    /// The system's language counts only on a terminal, so that a script gets the same bytes everywhere.
    /// </summary>
    public Language Language =>
        language ??= Chosen ?? (host.Terminal.OutputIsTerminal ? OfSystem() : Language.English);

    /// <summary>For files that a judge reads, which are not a terminal whatever standard output is.</summary>
    public Language InFiles => Chosen ?? Language.English;

    /// <summary>For a command whose every message, errors too, may end up in such a file.</summary>
    public void IgnoreTheSystem() => language = InFiles;

    /// <summary>Takes a code such as nl, NL or nl_BE.UTF-8.</summary>
    public static Language? Find(string? name)
    {
        var code = name?.Split('_', '-', '.')[0];
        foreach (var known in LanguageCodes.All)
        {
            if (known.Code().Equals(code, StringComparison.OrdinalIgnoreCase))
                return known;
        }

        return null;
    }

    private Language OfSystem()
    {
        if (OperatingSystem.IsWindows())
        {
            var isDutch = (SystemCalls.GetUserDefaultUILanguage() & WindowsLanguageBits) == WindowsDutch;
            return isDutch ? Language.Dutch : Language.English;
        }

        string[] variables = ["LC_ALL", "LC_MESSAGES", "LANG"];
        var locale = variables.Select(host.Computer.Variable).FirstOrDefault(text => text is not null);
        return Find(locale) ?? Language.English;
    }
}
