using Lockers.Cli.Host;
using Lockers.Solving;

namespace Lockers.Cli.Commands;

internal static class SolveCommand
{
    public static LockersCommand Create()
    {
        var file = Options.InputFile();
        var order = Options.Order();
        var output = Options.Output();
        var command = new LockersCommand(
            "solve",
            HelpMessages.Solve,
            "solve contest.in",
            "solve contest.in --order input --output contest.out") { file, order, output };
        command.SetAction(result => Run(result.GetValue(file) ?? "-", result.GetValue(order), result.GetValue(output)));
        return command;
    }

    public static int Run(string path, TravellerOrder order, string? output = null)
    {
        OutputFile.Check(output, [path], FileKind.Answers);
        using var input = new InputFile(path);
        if (output is not null || !Terminal.OutputIsTerminal)
            input.ShowProgress(() => CommandMessages.Solving);
        OutputFile.Replace(output ?? "-", file => Solver.Solve(input.Stream, file, order, input.Name, Terminal.Warn));
        return ExitCode.Fine;
    }
}
