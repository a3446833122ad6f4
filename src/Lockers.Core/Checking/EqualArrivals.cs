using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>Looks for an order among travellers who arrive together that gives a program's verdicts.</summary>
internal static class EqualArrivals
{
    // The orders are too many to try all, so the search gives up after simulating this many travellers.
    private const int Effort = 500_000;

    public static bool CanGive(Case @case, bool[] given)
    {
        var byArrival = @case.Travellers.OrderBy(traveller => traveller.Arrival);
        IEnumerable<Traveller>[] usual =
        [
            byArrival.ThenBy(traveller => traveller.Deadline),
            byArrival.ThenBy(traveller => traveller.Bags.Count),
            @case.Travellers.Reverse(),
        ];
        var (queue, effort) = (byArrival.ToArray(), Effort);
        return usual.Any(order => Gives([.. order])) || Search(0);

        bool Gives(Traveller[] first) =>
            given.AsSpan().StartsWith(Simulator.Verdicts(Case.Trusted(@case.Lockers, first), Rules.Jury));

        // Nobody's verdict depends on those behind them, so a wrong start rules out all that follows it.
        bool Search(int turn)
        {
            if (turn == queue.Length)
                return true;
            var arrival = queue[turn].Arrival;
            for (var next = turn; next < queue.Length && queue[next].Arrival == arrival && effort > 0; next++)
            {
                (queue[turn], queue[next]) = (queue[next], queue[turn]);
                effort -= turn + 1;
                if (Gives(queue[..(turn + 1)]) && Search(turn + 1))
                    return true;
                (queue[turn], queue[next]) = (queue[next], queue[turn]);
            }
            return false;
        }
    }
}
