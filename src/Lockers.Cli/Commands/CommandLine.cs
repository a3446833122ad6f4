using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Lockers.Cli.Host;

namespace Lockers.Cli.Commands;

/// <summary>A command with examples for its help.</summary>
internal sealed class LockersCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;
}

/// <summary>Puts the commands together, and turns bad usage into exit code 3.</summary>
internal static class CommandLine
{
    public static int Run(string[] args)
    {
        var order = CommonOptions.Order();
        var root = new RootCommand(
            "Solves, explains and tests the contest problem Lockers. Without a command it solves standard input.")
        {
            order,
            SolveCommand.Create(),
            ValidateCommand.Create(),
            ExplainCommand.Create(),
            CheckCommand.Create(),
            GenerateCommand.Create(),
            StressCommand.Create(),
            PackageCommand.Create(),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        var helpAction = new HelpWithExamples((HelpAction)help.Action!);
        help.Action = helpAction;
        root.SetAction(result =>
            Terminal.InputIsTerminal ? helpAction.Invoke(result) : SolveCommand.Run("-", result.GetValue(order)));

        // "@name" is a file name or an argument of the user's program, never a file of more options.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command;
        var usage = command == root ? "lockers --help" : $"lockers {command.Name} --help";
        if (parsed.Action is ParseErrorAction)
            throw new CommandException($"{Suggestions.For(command, args) ?? Describe(parsed)} See '{usage}'.");
        if (command != root && parsed.GetResult(order) is { Implicit: false })
            throw new CommandException($"Options go after the command. See '{usage}'.");

        using var text = new StringWriter();
        var exitCode = parsed.Invoke(new() { Output = text, EnableDefaultExceptionHandler = false });
        return text.ToString() is { Length: > 0 } shown
            ? Terminal.Conclude(shown.ReplaceLineEndings("\n"), exitCode)
            : exitCode;
    }

    private static string Describe(ParseResult parsed) =>
        parsed.Errors[0].SymbolResult is ArgumentResult { Tokens.Count: 0, Parent: CommandResult } missing
            ? $"{missing.Argument.Name} is missing."
            : parsed.Errors[0].Message;

    private sealed class HelpWithExamples(HelpAction help) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult result)
        {
            help.Invoke(result);
            var command = result.CommandResult.Command;
            var examples = command is LockersCommand own
                ? own.Examples
                : command.Subcommands.OfType<LockersCommand>().Select(sub => sub.Examples[0]);
            result.InvocationConfiguration.Output.WriteLine("Examples:");
            foreach (var example in examples)
                result.InvocationConfiguration.Output.WriteLine($"  lockers {example}");
            return ExitCode.Fine;
        }
    }
}
