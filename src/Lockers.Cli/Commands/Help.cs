using System.CommandLine;
using System.CommandLine.Invocation;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports;

namespace Lockers.Cli.Commands;

/// <summary>A command with examples for its help.</summary>
internal sealed class LockersCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;
}

/// <summary>The help of a command. The library's own has no Dutch, and its headings cannot be replaced.</summary>
internal sealed class Help(CommandHost host) : SynchronousCommandLineAction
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
            ? [host.Say(HelpMessages.AnyCommand), host.Say(HelpMessages.AnyOptions)]
            : [command.Name, host.Say(HelpMessages.AnyOptions), .. arguments.Select(Usage)];
        return host.Terminal.Conclude(ExitCode.Fine, writer => writer.WriteParagraphs(
            Layout.Wrap(command.Description!),
            Section(HelpMessages.UsageHeading, [$"  lockers {string.Join(' ', usage)}"]),
            Section(HelpMessages.CommandsHeading, commands.Select(other => Row(other.Name, other))),
            Section(HelpMessages.ArgumentsHeading, arguments.Select(argument => Row(argument.Name, argument))),
            Section(
                HelpMessages.OptionsHeading, options.Select(option => Row($"{option.Name} {option.HelpName}", option))),
            Section(HelpMessages.ExamplesHeading, examples.Select(example => $"  lockers {example}"))));
    }

    private string Usage(Argument argument) =>
        argument.Arity.MinimumNumberOfValues == 0 ? $"[{argument.Name}]" : argument.Name;

    private string? Section(Text heading, IEnumerable<string> rows) =>
        rows.Any() ? string.Join('\n', rows.Prepend(host.Say(heading))) : null;

    private static string Row(string name, Symbol symbol)
    {
        var start = $"  {name.TrimEnd()}  ";
        var indent = new string(' ', NameColumns);
        return start.Length <= NameColumns
            ? Layout.Wrap(symbol.Description!, start.PadRight(NameColumns), indent)
            : $"{start.TrimEnd()}\n{Layout.Wrap(symbol.Description!, indent)}";
    }
}
