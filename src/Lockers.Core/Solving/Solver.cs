using Lockers.Formats;
using Lockers.Simulation;

namespace Lockers.Solving;

/// <summary>The fastest way from an input to its answers.</summary>
public static class Solver
{
    /// <summary>Writes each case's line as it is read. Both streams are left open, and neither is flushed.</summary>
    /// <param name="input">The text. A large <see cref="FileStream"/> is solved on two cores.</param>
    /// <param name="output">Gets one write a case, so buffer it.</param>
    /// <param name="order">The order of the words on a line.</param>
    /// <param name="path">The name to use in diagnostics.</param>
    /// <param name="warn">Called when reading stops, once for each kind of warning that was met.</param>
    /// <exception cref="InputException">The input is bad. The answers before the fault have been written.</exception>
    public static void Solve(
        Stream input, Stream output, TravellerOrder order = TravellerOrder.Arrival, string path = "<input>",
        Action<Diagnostic>? warn = null)
    {
        ArgumentNullException.ThrowIfNull(output);
        var parser = new FastParser(input, path);
        var rules = Rules.Answering(order);
        var room = new LockerRoom(rules);
        using var secondHalf = SecondHalf.Start(input, rules);
        try
        {
            while (parser.Next() is { } view)
            {
                AnswerWriter.Write(output, Simulator.Verdicts(view, room));
                if (secondHalf is not null && secondHalf.TryFinish(parser, output))
                    return;
            }
        }
        finally
        {
            parser.Warnings.Tell(warn);
        }
    }
}
