using Lockers.Cli.Host;
using Lockers.Solving;

namespace Lockers.Cli.Commands;

internal static class SolveCommand
{
    public static LockersCommand Create()
    {
        var (file, order) = (CommonOptions.InputFile(), CommonOptions.Order());
        var command = new LockersCommand(
            "solve",
            "Print JA or NEEN for every traveller, as the jury does",
            "solve contest.in",
            "solve --order input < contest.in") { file, order };
        command.SetAction(result => Run(result.GetValue(file) ?? "-", result.GetValue(order)));
        return command;
    }

    public static int Run(string path, TravellerOrder order)
    {
        using var input = new InputFile(path);
        Solver.Solve(input.Stream, Terminal.Output, order, input.Name, Terminal.Warn);
        return ExitCode.Fine;
    }
}
