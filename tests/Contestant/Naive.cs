namespace Contestant;

public sealed record Outcome(int Number, int Entered, int Left, int Margin, bool Catches, List<(int Bag, int Locker)> Stored);

/// <summary>The rules written naively, without a cut-off, and with any of the named mistakes.</summary>
public sealed class Naive(params string[] mistakes)
{
    private static readonly int[][] Turns = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

    private readonly HashSet<int> taken = [];
    private Queue<int> numbers = [];
    private int now;

    public string Answer(string input) => string.Concat(
        Solve(input).Select(outcomes => string.Join(' ', outcomes.Select(o => o.Catches ? "JA" : "NEEN")) + "\n"));

    public IEnumerable<List<Outcome>> Solve(string input)
    {
        numbers = new(input.Split((char[])null, StringSplitOptions.RemoveEmptyEntries).Select(int.Parse));
        for (var cases = Next(); cases > 0 || (Has("reads-to-the-end") && numbers.Count > 0); cases--)
            yield return SolveCase();
    }

    private List<Outcome> SolveCase()
    {
        var (lockerCount, travellerCount) = (Next(), Next());
        var lockers = Boxes(lockerCount);
        var queue = Enumerable.Range(1, travellerCount).Select(number =>
        {
            var (bags, arrival, deadline) = (Next(), Next() * 60 + Next(), Next() * 60 + Next());
            return (Number: number, Arrival: arrival, Deadline: deadline, Bags: Boxes(bags));
        }).ToList();
        if (!Has("queue-in-input-order"))
        {
            queue = [.. queue
                .OrderBy(t => Has("sorts-by-deadline") ? t.Deadline : Has("sorts-by-hour") ? t.Arrival / 60 : t.Arrival)
                .ThenBy(t => Has("ties-by-deadline") ? t.Deadline : Has("ties-at-random") ? t.Deadline * 7919 % 13 : 0)];
        }

        if (!Has("lockers-not-reset"))
            taken.Clear();
        if (!Has("clock-not-reset"))
            now = 0;
        var outcomes = queue.ConvertAll(t => Visit(lockers, t.Number, t.Arrival, t.Deadline, t.Bags));
        return Has("answers-in-input-order") ? [.. outcomes.OrderBy(o => o.Number)] : outcomes;
    }

    private Outcome Visit(List<int[]> lockers, int number, int arrival, int deadline, List<int[]> bags)
    {
        var entered = now = Has("no-waiting") ? arrival : Math.Max(now, arrival);
        var hand = Enumerable.Range(0, bags.Count).ToList();
        var stored = new List<(int, int)>();
        if (Has("last-bag-first"))
            hand.Reverse();
        if (Has("lockers-emptied"))
            taken.Clear();
        for (var locker = 0; locker < lockers.Count && (hand.Count > 0 || Has("walks-on-empty-handed")); locker++)
        {
            if (Has("gives-up-when-late") && now > deadline)
                break;
            now += taken.Contains(locker) && Has("taken-lockers-free") ? 0 : 1;
            if (taken.Contains(locker))
                continue;
            now += Has("one-try-per-locker") ? 2 : 0;
            foreach (var bag in Has("tries-two-bags") ? hand.Take(2) : hand)
            {
                now += Has("one-try-per-locker") ? 0 : 2;
                if (!Fits(bags[bag], lockers[locker]))
                    continue;
                now += Has("storing-is-free") ? 0 : 1;
                taken.Add(locker);
                hand.Remove(bag);
                stored.Add((bag + 1, locker + 1));
                break;
            }
        }

        var left = Has("wraps-at-midnight") ? now % 1440 : now;
        var penalty = Has("no-bag-penalty") ? 0 : 10 * (Has("one-penalty") ? Math.Min(1, hand.Count) : hand.Count);
        now += Has("penalty-blocks-queue") ? penalty : 0;
        var catches = Has("strict-deadline") ? left + penalty < deadline : left + penalty <= deadline;
        return new(number, entered, left, deadline - penalty - left, catches || (Has("no-bags-always-ja") && bags.Count == 0), stored);
    }

    private bool Fits(int[] bag, int[] locker) => Has("fits-by-volume")
        ? bag[0] * bag[1] * bag[2] <= locker[0] * locker[1] * locker[2]
        : Turns.Take(Has("no-rotation") ? 1 : Has("upright-only") ? 2 : Has("five-turns") ? 5 : 6).Any(turn =>
            Enumerable.Range(0, 3).All(i => Has("strict-fit") ? bag[turn[i]] < locker[i] : bag[turn[i]] <= locker[i]));

    private List<int[]> Boxes(int count) => [.. Enumerable.Range(0, count).Select(_ => new[] { Next(), Next(), Next() })];

    private int Next() => numbers.Dequeue();

    private bool Has(string mistake) => mistakes.Contains(mistake);
}
