using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Languages;

namespace Lockers.Cli.Commands;

internal enum Format { Text, Json }

/// <summary>The options and arguments that several commands have.</summary>
internal sealed class Options(CommandHost host)
{
    public Argument<string> InputFile() => File(Placeholder.File, HelpMessages.InputFile, optional: true);

    public Argument<string> File(Text name, Text description, bool optional = false)
    {
        return new(host.Say(name))
        {
            Description = host.Say(description),
            Arity = optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
            CustomParser = Parse,
        };

        string Parse(ArgumentResult result)
        {
            var path = result.Tokens[0].Value;
            if (LooksLikeAnOption(path) && !IsForKattis(result))
                result.AddError(host.Say(UsageMessages.NoSuchOption(path)));
            return path;
        }
    }

    /// <summary>The last arguments. Kattis may pass any number of its own, which mean nothing to us.</summary>
    public Argument<string[]> More(string name, Text description, int most) => new(name)
    {
        Description = host.Say(description),
        Hidden = most == 0,
        Arity = ArgumentArity.ZeroOrMore,
        CustomParser = result =>
        {
            string[] words = [.. result.Tokens.Select(token => token.Value)];
            var unexpected = words.Where((word, i) => i >= most || LooksLikeAnOption(word)).FirstOrDefault();
            if (unexpected is not null && !IsForKattis(result))
                result.AddError(host.Say(UsageMessages.Unexpected(unexpected)));
            return words;
        },
    };

    public Option<string> Output() => NamedFile("--output", Placeholder.File, HelpMessages.OutputOption);

    public Option<string> Save() => NamedFile("--save", Placeholder.File, HelpMessages.SaveOption);

    public Option<string> NamedFile(string name, Text value, Text description) => new(name)
    {
        Description = host.Say(description),
        HelpName = host.Say(value),
        CustomParser = result =>
        {
            var path = result.Tokens[0].Value;
            if (path is "" or ['-', _, ..] || Suggestions.HasPastedDash(path))
                result.AddError(host.Say(UsageMessages.TakesAFile(name, path)));
            return path;
        },
    };

    public Option<TravellerOrder> Order() => Choice<TravellerOrder>("--order", HelpMessages.OrderOption);

    public Option<string> Language()
    {
        const string Name = "--lang";
        string[] codes = [.. LanguageCodes.All.Select(language => language.Code())];
        var option = OneOf(Name, HelpMessages.LanguageOption, codes);
        option.Recursive = true;
        option.CustomParser = result =>
            Locale.Find(result.Tokens[0].Value)?.Code() ?? codes[IndexOfChoice(Name, codes, result)];
        return option;
    }

    public Option<string> OneOf(string name, Text description, string[] choices) => new(name)
    {
        Description = host.Say(description),
        HelpName = string.Join('|', choices),
        CustomParser = result => choices[IndexOfChoice(name, choices, result)],
    };

    public Option<Format> Format() => Choice<Format>("--format", HelpMessages.FormatOption);

    public Option<ulong?> Seed() => Number<ulong>("--seed", "S", HelpMessages.SeedOption, (0, ulong.MaxValue));

    public Option<int?> Runs() =>
        Number<int>(
            "--runs", "N", HelpMessages.WithDefault(HelpMessages.StressRuns, $"{StressTest.UsualRuns}"),
            (1, 1_000_000));

    public Option<double?> Timeout() => Number<double>(
        "--timeout",
        host.Say(Placeholder.Seconds),
        HelpMessages.WithDefault(HelpMessages.StressTimeout, $"{StressTest.UsualSeconds}"),
        (0.01, 86_400));

    /// <summary>Short enough to type again.</summary>
    public static ulong AnySeed() => (ulong)Random.Shared.Next(1_000_000_000);

    /// <summary>An option whose values are an enum's names in lower case. The first is the default.</summary>
    public Option<T> Choice<T>(string name, Text description) where T : struct, Enum
    {
        var names = Names<T>();
        var option = new Option<T>(name)
        {
            Description = host.Say(HelpMessages.WithDefault(description, names[0])),
            HelpName = string.Join('|', names),
            CustomParser = result => Choose<T>(name, result),
        };
        option.CompletionSources.Clear();
        option.CompletionSources.Add(names);
        return option;
    }

    public T Choose<T>(string name, ArgumentResult result) where T : struct, Enum =>
        Enum.GetValues<T>()[IndexOfChoice(name, Names<T>(), result)];

    /// <summary>After an error it is the first.</summary>
    private int IndexOfChoice(string name, IReadOnlyList<string> choices, ArgumentResult result)
    {
        var given = result.Tokens[0].Value;
        var index = choices.ToList().IndexOf(given);
        if (index < 0)
            result.AddError(host.Say(UsageMessages.TakesOneOf(name, choices, given)));
        return Math.Max(index, 0);
    }

    public Option<T?> Number<T>(string name, string value, Text description, (T Least, T Most)? range)
        where T : struct, IParsable<T>, IComparable<T>
    {
        return new Option<T?>(name) { Description = host.Say(description), HelpName = value, CustomParser = Parse };

        T? Parse(ArgumentResult result)
        {
            var text = result.Tokens[0].Value;
            // A decimal comma would be read as a thousands separator.
            if (text.Contains(','))
            {
                result.AddError(host.Say(UsageMessages.TakesNoComma(name, text)));
                return null;
            }
            if (T.TryParse(text, CultureInfo.InvariantCulture, out var number) && IsInRange(number))
                return number;
            var fault = range is { } limits
                ? UsageMessages.TakesANumberBetween(name, $"{limits.Least}", $"{limits.Most}", text)
                : UsageMessages.TakesANumber(name, text);
            result.AddError(host.Say(fault));
            return null;
        }

        bool IsInRange(T number) =>
            range is not { } limits || (number.CompareTo(limits.Least) >= 0 && number.CompareTo(limits.Most) <= 0);
    }

    public static bool LooksLikeAnOption(string word) =>
        (word is ['-', _, ..] || Suggestions.HasPastedDash(word)) && !Path.Exists(word);

    private static string[] Names<T>() where T : struct, Enum =>
        Array.ConvertAll(Enum.GetNames<T>(), value => value.ToLowerInvariant());

    private static bool IsForKattis(ArgumentResult result) => result.Parent is CommandResult command
        && command.Children.Any(child => child is OptionResult { Option.Name: "--kattis", Implicit: false });
}
