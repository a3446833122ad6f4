using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>Whether a line is right for some order of the travellers who arrive together.</summary>
internal sealed class EqualArrivals
{
    // The orders are too many to try all, so the search gives up after simulating this many travellers.
    private const int MostTravellersSimulated = 500_000;

    private readonly PrintedLine line;
    private readonly TravellerView[] queue;
    private int simulated;

    private EqualArrivals(PrintedLine line)
    {
        this.line = line;
        queue = [.. line.Case.Travellers.OrderBy(traveller => traveller.Arrival)];
    }

    public static bool SomeOrderGives(PrintedLine line)
    {
        var search = new EqualArrivals(line);
        var byArrival = line.Case.Travellers.OrderBy(traveller => traveller.Arrival);
        IEnumerable<TravellerView>[] usualOrders =
        [
            byArrival.ThenBy(traveller => traveller.Deadline),
            byArrival.ThenBy(traveller => traveller.Bags.Count),
            line.Case.Travellers.Reverse(),
        ];
        return usualOrders.Any(order => search.StartsWith([.. order])) || search.OrderFrom(0);
    }

    private bool StartsWith(TravellerView[] first) =>
        line.Printed.AsSpan().StartsWith(Simulator.Verdicts(line.Case with { Travellers = first }, Rules.Jury));

    // Nobody's verdict depends on those behind them, so a wrong start rules out all that follows it.
    private bool OrderFrom(int turn)
    {
        if (turn == queue.Length)
            return true;
        var arrival = queue[turn].Arrival;
        for (var next = turn; next < queue.Length && queue[next].Arrival == arrival; next++)
        {
            if (simulated >= MostTravellersSimulated)
                return false;
            simulated += turn + 1;
            (queue[turn], queue[next]) = (queue[next], queue[turn]);
            if (StartsWith(queue[..(turn + 1)]) && OrderFrom(turn + 1))
                return true;
            (queue[turn], queue[next]) = (queue[next], queue[turn]);
        }
        return false;
    }
}
