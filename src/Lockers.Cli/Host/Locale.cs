using Lockers.Messages;

namespace Lockers.Cli.Host;

/// <summary>The user's language. It is looked up only when there is something to say.</summary>
internal static class Locale
{
    private const int WindowsDutch = 0x13;
    private const int WindowsLanguageBits = 0x3FF;

    /// <summary>The value of <c>--lang</c>. It is set before anything is said.</summary>
    public static string? Option { get; set; }

    /// <summary>The language that was asked for in so many words, if any.</summary>
    public static Catalogue? Chosen => Find(Option) ?? Find(Environment.GetEnvironmentVariable("LOCKERS_LANG"));

    /// <summary>
    /// The system's language counts only on a terminal, so that a script gets the same bytes everywhere.
    /// </summary>
    public static Catalogue Say
    {
        get => field ??= Chosen ?? (Terminal.OutputIsTerminal ? OfSystem() : Catalogue.English);
        private set;
    }

    /// <summary>For files that a judge reads, which are not a terminal whatever standard output is.</summary>
    public static Catalogue SayInFiles => Chosen ?? Catalogue.English;

    /// <summary>For a command whose every message, errors too, may end up in such a file.</summary>
    public static void IgnoreTheSystem() => Say = SayInFiles;

    private static Catalogue OfSystem()
    {
        if (OperatingSystem.IsWindows())
        {
            var isDutch = (Native.GetUserDefaultUILanguage() & WindowsLanguageBits) == WindowsDutch;
            return isDutch ? Catalogue.Dutch : Catalogue.English;
        }
        string[] variables = ["LC_ALL", "LC_MESSAGES", "LANG"];
        var locale = variables.Select(Environment.GetEnvironmentVariable).FirstOrDefault(text => text is [_, ..]);
        return Find(locale) ?? Catalogue.English;
    }

    /// <summary>Takes a code such as nl, NL or nl_BE.UTF-8.</summary>
    public static Catalogue? Find(string? name)
    {
        var code = name?.Split('_', '-', '.')[0];
        return Catalogue.All.FirstOrDefault(
            catalogue => catalogue.Code.Equals(code, StringComparison.OrdinalIgnoreCase));
    }
}
