using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Lockers.Cli.Grading;
using Lockers.Cli.Host;
using Lockers.Languages;

namespace Lockers.Cli.Commands;

/// <summary>Puts the commands together, and turns bad usage into exit code 3.</summary>
internal sealed class CommandLine(CommandHost host)
{
    public int Run(string[] args)
    {
        var options = new Options(host);
        args = WithHelpAsAnOption(args);
        host.Locale.Option = LanguageIn(args);
        var order = options.Order();
        var root = new RootCommand(host.Say(HelpMessages.Program))
        {
            order,
            options.Language(),
            new SolveCommand(host).Create(),
            new ValidateCommand(host).Create(),
            new ExplainCommand(host).Create(),
            new CheckCommand(host).Create(),
            new GenerateCommand(host).Create(),
            new StressCommand(host).Create(),
            new GradeCommand(host).Create(),
            new PackageCommand(host).Create(),
            new Worker(host).CreateCommand(),
        };
        var help = new Help(host);
        var helpOption = root.Options.OfType<HelpOption>().Single();
        helpOption.Action = help;
        helpOption.Description = host.Say(HelpMessages.HelpOption);
        root.Options.OfType<VersionOption>().Single().Description = host.Say(HelpMessages.VersionOption);
        root.SetAction(result =>
            host.Terminal.InputIsTerminal
                ? help.Invoke(result)
                : new SolveCommand(host).Run("-", result.GetValue(order)));

        // "@name" is a file name or an argument of the user's program, never a file of more options.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command;
        if (parsed.Action is ParseErrorAction)
        {
            throw new CommandException(
                UsageMessages.SeeHelp(new Suggestions(host).For(command, args) ?? Describe(parsed), HelpCommand()));
        }

        if (command != root && parsed.GetResult(order) is { Implicit: false })
            throw new CommandException(UsageMessages.SeeHelp(UsageMessages.OptionsGoAfterCommand, HelpCommand()));

        // The library itself prints only the version, and completions for shells.
        using var text = new StringWriter { NewLine = "\n" };
        var exitCode = parsed.Invoke(new() { Output = text, EnableDefaultExceptionHandler = false });
        host.Terminal.Write(text.ToString());
        return exitCode;

        string HelpCommand() =>
            command == root ? $"{host.Executable.AsTyped} --help" : $"{host.Executable.AsTyped} {command.Name} --help";
    }

    /// <summary>Someone who types "help" or "/?" for the command wants what --help gives.</summary>
    private static string[] WithHelpAsAnOption(string[] args)
    {
        var command = args switch
        {
            ["--lang", _, ..] => 2,
            [var first, ..] when first.StartsWith("--lang", StringComparison.Ordinal) => 1,
            _ => 0,
        };
        var asksForHelp = args.ElementAtOrDefault(command) is "help" or "?" or "/?";
        return asksForHelp ? [.. args[..command], "--help", .. args[(command + 1)..]] : args;
    }

    /// <summary>The parser cannot tell, since its own help and errors must already be in that language.</summary>
    private static string? LanguageIn(string[] args)
    {
        var words = args.TakeWhile(word => word != "--").SelectMany(word => word.Split(['=', ':'], count: 2));
        return words.SkipWhile(word => word != "--lang").ElementAtOrDefault(1);
    }

    /// <summary>The library's errors are told apart by what they are about, and are put in our own words.</summary>
    private static Text Describe(ParseResult parsed)
    {
        var error = parsed.Errors[0];
        var option = error.SymbolResult as OptionResult ?? error.SymbolResult?.Parent as OptionResult;
        return (error.SymbolResult, option) switch
        {
            (_, { Tokens.Count: 0 }) => UsageMessages.NeedsAValue(option.Option.Name),
            (_, { Tokens.Count: > 1 }) => UsageMessages.GivenTwice(option.Option.Name),
            (_, { Option: Option<bool> }) => UsageMessages.TakesNoValue(option.Option.Name),
            (ArgumentResult { Tokens.Count: 0 } missing, null) => UsageMessages.Missing(missing.Argument.Name),
            (CommandResult, null) when parsed.UnmatchedTokens is [var word, ..] => UsageMessages.Unexpected(word),
            // One of our own parsers has worded it.
            _ => Text.Verbatim(error.Message),
        };
    }
}
