using Lockers.Cli.Host;
using Lockers.Solving;

namespace Lockers.Cli.Commands;

internal sealed class SolveCommand(CommandHost host)
{
    public LockersCommand Create()
    {
        var options = new Options(host);
        var file = options.InputFile();
        var order = options.Order();
        var output = options.Output();
        var command = new LockersCommand(
            "solve",
            host.Say(HelpMessages.Solve),
            "solve contest.in",
            "solve contest.in --order input --output contest.out") { file, order, output };
        command.SetAction(result => Run(result.GetValue(file) ?? "-", result.GetValue(order), result.GetValue(output)));
        return command;
    }

    public int Run(string path, TravellerOrder order, string? output = null)
    {
        OutputFiles.Check(output, [path], FileKind.Answers);
        using var input = new InputFile(path, host);
        if (output is not null || !host.Terminal.OutputIsTerminal)
            input.ShowProgress(() => CommandMessages.Solving);
        host.OutputFiles.Replace(
            output ?? "-", file => Solver.Solve(input.Stream, file, order, input.Name, host.Terminal.Warn));
        return ExitCode.Fine;
    }
}
