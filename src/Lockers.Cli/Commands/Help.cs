using System.CommandLine;
using System.CommandLine.Invocation;
using Lockers.Cli.Host;
using Lockers.Reports.Text;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Commands;

/// <summary>A command with examples for its help.</summary>
internal sealed class LockersCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;
}

/// <summary>The help of a command. The library's own has no Dutch, and its headings cannot be replaced.</summary>
internal sealed class Help : SynchronousCommandLineAction
{
    // A longer name gets a line of its own.
    private const int NameColumns = 22;

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        var root = parseResult.RootCommandResult.Command;
        var commands = command.Subcommands.OfType<LockersCommand>().ToList();
        var arguments = command.Arguments.Where(argument => !argument.Hidden).ToList();
        var options =
            command.Options.Union(root.Options.Where(option => option.Recursive)).Where(option => !option.Hidden);
        var examples = command is LockersCommand own ? own.Examples : commands.Select(other => other.Examples[0]);

        string[] usage = command == root
            ? [Say.Help.AnyCommand, Say.Help.AnyOptions]
            : [command.Name, Say.Help.AnyOptions, .. arguments.Select(Usage)];
        return Terminal.Conclude(ExitCode.Fine, writer => writer.WriteParagraphs(
            Layout.Wrap(command.Description!),
            Section(Say.Help.UsageHeading, [$"  lockers {string.Join(' ', usage)}"]),
            Section(Say.Help.CommandsHeading, commands.Select(other => Row(other.Name, other))),
            Section(Say.Help.ArgumentsHeading, arguments.Select(argument => Row(argument.Name, argument))),
            Section(Say.Help.OptionsHeading, options.Select(option => Row($"{option.Name} {option.HelpName}", option))),
            Section(Say.Help.ExamplesHeading, examples.Select(example => $"  lockers {example}"))));
    }

    private static string Usage(Argument argument) =>
        argument.Arity.MinimumNumberOfValues == 0 ? $"[{argument.Name}]" : argument.Name;

    private static string? Section(string heading, IEnumerable<string> rows) =>
        rows.Any() ? string.Join('\n', rows.Prepend(heading)) : null;

    private static string Row(string name, Symbol symbol)
    {
        var start = $"  {name.TrimEnd()}  ";
        var indent = new string(' ', NameColumns);
        return start.Length <= NameColumns
            ? Layout.Wrap(symbol.Description!, start.PadRight(NameColumns), indent)
            : $"{start.TrimEnd()}\n{Layout.Wrap(symbol.Description!, indent)}";
    }
}
