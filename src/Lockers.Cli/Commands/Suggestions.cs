using System.CommandLine;
using Lockers.Cli.Host;

namespace Lockers.Cli.Commands;

/// <summary>What someone probably meant by a word that the command does not know.</summary>
internal static class Suggestions
{
    private static readonly char[] Dashes = ['\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2015', '\u2212'];

    public static bool HasPastedDash(string word) => Dashes.Contains(word.TrimStart('-').FirstOrDefault());

    public static string? For(Command command, string[] args)
    {
        if (args is ["help" or "?" or "/?", .. var topic])
            return $"Did you mean 'lockers {string.Concat(topic.Take(1).Select(name => name + " "))}--help'?";
        string[] options = [.. command.Options.Select(option => option.Name), "--help"];
        var commands = command.Subcommands.Select(sub => sub.Name).ToArray();
        foreach (var word in args.TakeWhile(word => word != "--").Select(word => word.Split('=')[0]))
        {
            var bare = word.TrimStart(['-', .. Dashes]);
            if (HasPastedDash(word) && !Path.Exists(word))
            {
                var meant = bare == "" ? "--" : Nearest($"--{bare}", options) ?? $"--{bare}";
                return $"\"{word}\" has a pasted dash. Did you mean {meant}, with plain hyphens?";
            }
            if (word is ['-', _, ..] && !options.Contains(word) && Nearest($"--{bare}", options) is { } option)
                return $"There is no option {word}. Did you mean {option}?";
        }

        if (commands.Length == 0 || args is not [[not '-', ..] first, ..])
            return null;
        return !Path.Exists(first) && Nearest(first, commands) is { } name
                ? $"There is no command {first}. Did you mean 'lockers {name}'?"
            : FileKind.IsCode(first) ? $"To test {first}, give the command that runs it to 'lockers stress --'."
            : Path.Exists(first) || Path.HasExtension(first) ? $"Did you mean 'lockers solve {first}'?"
            : $"There is no command {first}; there are {string.Join(", ", commands)}.";
    }

    private static string? Nearest(string word, string[] names) => names
        .Select(name => (Name: name, Edits: Edits(word.ToLowerInvariant(), name)))
        .Where(near => near.Edits <= 2 || word.Length > 2 && near.Name.StartsWith(word, StringComparison.Ordinal))
        .OrderBy(near => near.Edits).FirstOrDefault().Name;

    /// <summary>The Levenshtein distance.</summary>
    private static int Edits(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
                (diagonal, row[i]) = (row[i], Math.Min(replaced, Math.Min(row[i], row[i - 1]) + 1));
            }
        }
        return row[^1];
    }
}
