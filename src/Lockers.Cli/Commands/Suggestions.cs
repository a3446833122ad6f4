using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Languages;

namespace Lockers.Cli.Commands;

/// <summary>What someone probably meant by a word that the command does not know.</summary>
internal sealed class Suggestions(CommandHost host)
{
    private static readonly char[] Dashes = ['\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2015', '\u2212'];

    public static bool HasPastedDash(string word) => Dashes.Contains(word.TrimStart('-').FirstOrDefault());

    public Text? For(Command command, string[] args)
    {
        var inherited = command.Parents.OfType<Command>().SelectMany(parent => parent.Options).Where(o => o.Recursive);
        string[] options = [.. command.Options.Concat(inherited).Select(option => option.Name)];
        var words = args.TakeWhile(word => word != "--").Select(word => word.Split('=')[0]);
        var aboutAnOption = words.Select(word => ForOption(word, options)).FirstOrDefault(text => text is not null);
        if (aboutAnOption is not null)
            return aboutAnOption;

        string[] commands = [.. command.Subcommands.OfType<LockersCommand>().Select(other => other.Name)];
        return commands.Length > 0 && args is [[not '-', ..] first, ..] ? ForCommand(first, commands) : null;
    }

    private Text? ForOption(string word, string[] options)
    {
        var plain = "--" + word.TrimStart(['-', .. Dashes]);
        if (HasPastedDash(word) && !Path.Exists(word))
        {
            var nearest = plain == "--" ? null : Nearest(plain, options);
            return UsageMessages.PastedDash(word, nearest ?? plain);
        }
        if (word is ['-', _, ..] && !options.Contains(word) && Nearest(plain, options) is { } option)
            return UsageMessages.NoSuchOptionButThis(word, option);
        return null;
    }

    private Text ForCommand(string word, string[] commands)
    {
        if (!Path.Exists(word) && Nearest(word, commands) is { } name)
            return UsageMessages.NoSuchCommandButThis(word, $"{host.Executable.AsTyped} {name}");
        if (FileSniffer.KindOf(word) == FileKind.Program)
            return UsageMessages.DidYouMean($"{host.Executable.AsTyped} stress {word}");
        if (Path.Exists(word) || Path.HasExtension(word))
            return UsageMessages.DidYouMean($"{host.Executable.AsTyped} solve {word}");
        return UsageMessages.NoSuchCommand(word, commands);
    }

    private string? Nearest(string word, string[] names)
    {
        return names.Where(name => Distance(name) <= 2 || IsAbbreviationOf(name)).MinBy(Distance);

        int Distance(string name) => Edits(word.ToLowerInvariant(), name);
        bool IsAbbreviationOf(string name) => word.Length > 2 && name.StartsWith(word, StringComparison.Ordinal);
    }

    /// <summary>The Levenshtein distance.</summary>
    private static int Edits(string from, string to)
    {
        var previous = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var row = new int[previous.Length];
            row[0] = previous[0] + 1;
            for (var i = 1; i < row.Length; i++)
            {
                var byReplacing = previous[i - 1] + (letter == to[i - 1] ? 0 : 1);
                var byAddingOrDropping = Math.Min(previous[i], row[i - 1]) + 1;
                row[i] = Math.Min(byReplacing, byAddingOrDropping);
            }
            previous = row;
        }
        return previous[^1];
    }
}
