using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>What a diagnosis needs to know of the lines with a wrong verdict.</summary>
internal sealed class WrongLines((CaseView CaseView, bool[] Given) first)
{
    // The orders are too many to try all, so the search gives up after simulating this many travellers.
    private const int Effort = 500_000;

    public (CaseView CaseView, bool[] Given) First => first;
    public bool HaveTies { get; private set; }
    public bool HangOnTies { get; private set; } = true;

    public void Add(CaseView view, bool[] given)
    {
        var hasTies = view.Travellers.DistinctBy(traveller => traveller.Arrival).Count() < given.Length;
        HaveTies |= hasTies;
        HangOnTies = HangOnTies && hasTies && SomeOrderGives(view, given);
    }

    private static bool SomeOrderGives(CaseView view, bool[] given)
    {
        var byArrival = view.Travellers.OrderBy(traveller => traveller.Arrival);
        IEnumerable<TravellerView>[] usual =
        [
            byArrival.ThenBy(traveller => traveller.Deadline),
            byArrival.ThenBy(traveller => traveller.Bags.Count),
            view.Travellers.Reverse(),
        ];
        var (queue, effort) = (byArrival.ToArray(), Effort);
        return usual.Any(order => Gives([.. order])) || Search(0);

        bool Gives(TravellerView[] first) =>
            given.AsSpan().StartsWith(Simulator.Verdicts(view with { Travellers = first }, Rules.Jury));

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
