using Lockers.Cli.Host;
using Lockers.Formats;
using Lockers.Simulation;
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
        var rules = Rules.Jury with { AnswerOrder = order };
        using var input = new InputFile(path);
        var secondHalf = SecondHalf.Start(input.Reopen(), rules);
        return input.Parse(parser =>
        {
            while (secondHalf?.TryFinish(parser, Terminal.Output) != true && parser.Next() is { } @case)
                AnswerWriter.Write(Terminal.Output, Simulator.Verdicts(@case, rules));
            return ExitCode.Fine;
        });
    }
}
