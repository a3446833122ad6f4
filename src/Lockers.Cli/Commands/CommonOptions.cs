using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Lockers.Cli.Commands;

internal enum Format { Text, Json }

/// <summary>The options and arguments that several commands have.</summary>
internal static class CommonOptions
{
    public static Argument<string> InputFile() =>
        File("FILE", "The input; standard input if - or absent", optional: true);

    public static Argument<string> File(string name, string description, bool optional = false) => new(name)
    {
        Description = description,
        Arity = optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            var path = result.Tokens[0].Value;
            if (IsOption(path) && !IsForKattis(result))
                result.AddError($"There is no option {path}.");
            return path;
        },
    };

    /// <summary>The last arguments. Kattis may pass any number of its own, which mean nothing to us.</summary>
    public static Argument<string[]> More(string name, string description, int most) => new(name)
    {
        Description = description,
        Hidden = most == 0,
        Arity = ArgumentArity.ZeroOrMore,
        CustomParser = result =>
        {
            string[] words = [.. result.Tokens.Select(token => token.Value)];
            var odd = words.Where((word, i) => i >= most || IsOption(word)).FirstOrDefault();
            if (odd is not null && !IsForKattis(result))
                result.AddError($"Unrecognized command or argument '{odd}'.");
            return words;
        },
    };

    public static Option<string> Output() =>
        FileToWrite("--output", "FILE", "Write here; the > of Windows PowerShell would write UTF-16");

    public static Option<string> FileToWrite(string name, string value, string description) => new(name)
    {
        Description = description,
        HelpName = value,
        CustomParser = result =>
        {
            var path = result.Tokens[0].Value;
            if (path is "" or ['-', _, ..] || Suggestions.HasPastedDash(path))
                result.AddError($"{name} takes the name of a file, not \"{path}\".");
            return path;
        },
    };

    public static Option<TravellerOrder> Order() =>
        Choice<TravellerOrder>("--order", "The order of the answers; the jury's is by arrival");

    public static Option<Format> Format() => Choice<Format>("--format", "Text for people or JSON for programs");

    public static Option<ulong?> Seed() =>
        Number<ulong>("--seed", "S", "The same seed gives the same input", 0, ulong.MaxValue);

    /// <summary>Short enough to type again.</summary>
    public static ulong AnySeed() => (ulong)Random.Shared.Next(1_000_000_000);

    /// <summary>An option whose values are an enum's names in lower case. The first is the default.</summary>
    public static Option<T> Choice<T>(string name, string description) where T : struct, Enum
    {
        var names = Names<T>();
        var option = new Option<T>(name)
        {
            Description = $"{description} [default: {names[0]}]",
            HelpName = string.Join('|', names),
            CustomParser = result => Choose<T>(name, result),
        };
        option.CompletionSources.Clear();
        option.CompletionSources.Add(names);
        return option;
    }

    public static T Choose<T>(string name, ArgumentResult result) where T : struct, Enum
    {
        var index = Array.IndexOf(Names<T>(), result.Tokens[0].Value);
        if (index < 0)
            result.AddError($"{name} takes {string.Join(" or ", Names<T>())}, not \"{result.Tokens[0].Value}\".");
        return Enum.GetValues<T>()[Math.Max(index, 0)];
    }

    public static Option<T?> Number<T>(string name, string value, string description, T least, T most)
        where T : struct, IParsable<T>, IComparable<T> => new(name)
        {
            Description = description,
            HelpName = value,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                // A decimal comma would be read as a thousands separator.
                if (!text.Contains(',') && T.TryParse(text, CultureInfo.InvariantCulture, out var number)
                    && number.CompareTo(least) >= 0 && number.CompareTo(most) <= 0)
                {
                    return number;
                }
                var range = least is int.MinValue ? "" : $" from {least} to {most}";
                result.AddError($"{name} takes a number{range}, not \"{text}\".");
                return null;
            },
        };

    private static string[] Names<T>() where T : struct, Enum =>
        Array.ConvertAll(Enum.GetNames<T>(), value => value.ToLowerInvariant());

    private static bool IsOption(string word) =>
        (word is ['-', _, ..] || Suggestions.HasPastedDash(word)) && !Path.Exists(word);

    private static bool IsForKattis(ArgumentResult result) => result.Parent is CommandResult command
        && command.Children.Any(child => child is OptionResult { Option.Name: "--kattis", Implicit: false });
}
