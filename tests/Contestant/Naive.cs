namespace Contestant;

public sealed record Outcome(
    int Number, int Entered, int Left, int Margin, bool Catches, List<(int Bag, int Locker)> Stored);

internal sealed record Person(int Number, int[] Arrival, int[] Deadline, List<int[]> Bags);

/// <summary>
/// The rules written naively, without a cut-off, and with any of the named mistakes. This part: cases and the queue.
/// </summary>
public sealed partial class Naive(params string[] mistakes)
{
    private readonly HashSet<string> made = [.. mistakes];
    private readonly List<int[]> allLockers = [];
    private List<Person> everyone = [];
    private List<Outcome> outcomes = [];
    private Queue<int> numbers = [];
    private int now, penalties;

    public string Answer(string input) => string.Concat(
        Solve(input).Select(line => string.Join(' ', line.Select(o => o.Catches ? "JA" : "NEEN")) + "\n"));

    public IEnumerable<List<Outcome>> Solve(string input)
    {
        numbers = new(input.Split((char[])null, StringSplitOptions.RemoveEmptyEntries).Select(int.Parse));
        for (var cases = Next(); cases > 0 || (Has("reads-to-the-end") && numbers.Count > 0); cases--)
            yield return SolveCase();
    }

    private List<Outcome> SolveCase()
    {
        var (lockerCount, travellerCount) = (Next(), Next());
        lockers = Boxes(lockerCount);
        allLockers.AddRange(lockers);
        lockers = Has("locker-list-grows") ? allLockers : Has("first-lockers-reused") ? allLockers[..lockerCount]
            : lockers;
        var listed = Enumerable.Range(1, travellerCount).Select(number =>
        {
            var bags = Next();
            return new Person(number, [Next(), Next()], [Next(), Next()], Boxes(bags));
        }).ToList();
        // Lists that grow are capped, to keep the tests quick.
        everyone = Has("traveller-list-grows") ? [.. everyone.Take(20), .. listed] : listed;
        outcomes = Has("answers-not-cleared") ? [.. outcomes.Take(20)] : [];

        if (!Has("lockers-not-reset") && !Has("both-not-reset"))
            taken.Clear();
        if (!Has("clock-not-reset") && !Has("both-not-reset"))
            now = Has("clock-starts-at-first-listed") ? Minutes(listed[0].Arrival) : 0;
        if (!Has("full-count-not-reset"))
            filled = 0;
        (penalties, resumeAt) = (0, 0);
        for (var queue = Sorted(); queue.Count > 0;)
        {
            var next = Has("serves-last-waiting")
                ? Math.Max(0, queue.FindLastIndex(t => Minutes(t.Arrival) <= now && outcomes.Count > 0))
                : 0;
            if (!Has("no-bags-not-answered") || queue[next].Bags.Count > 0)
                outcomes.Add(Visit(queue[next]));
            queue.RemoveAt(next);
        }
        return [.. Answers()];
    }

    private List<Person> Sorted()
    {
        List<Person> queue = Has("queue-in-input-order") || Has("one-bubble-pass") ? [.. everyone]
            : Has("sorts-as-text") ? [.. everyone.OrderBy(ArrivalAsText, StringComparer.Ordinal)]
            : [.. everyone.OrderBy(SortKey).ThenBy(TieKey)];
        for (var i = 1; Has("one-bubble-pass") && i < queue.Count; i++)
        {
            if (SortKey(queue[i - 1]) > SortKey(queue[i]))
                (queue[i - 1], queue[i]) = (queue[i], queue[i - 1]);
        }

        return Has("bags-stay-behind-in-sort")
            ? [.. queue.Select((t, i) => t with { Bags = everyone[i].Bags })]
            : queue;
    }

    private static string ArrivalAsText(Person t) => $"{t.Arrival[0]} {t.Arrival[1]}";

    private int TieKey(Person t) =>
        Has("ties-by-deadline") ? Minutes(t.Deadline)
        : Has("ties-at-random") ? Minutes(t.Deadline) * 7919 % 13
        : 0;

    private int SortKey(Person t) =>
        Has("sorts-by-deadline") ? Minutes(t.Deadline)
        : Has("sorts-by-hour") ? t.Arrival[0]
        : Has("sorts-by-minute") ? t.Arrival[1]
        : Has("sorts-by-hour-plus-minute") ? t.Arrival.Sum()
        : Has("sorts-by-bag-count") ? t.Bags.Count * 10_000 + Minutes(t.Arrival)
        : Has("sorts-descending") ? -Minutes(t.Arrival)
        : Minutes(t.Arrival);

    private IEnumerable<Outcome> Answers() =>
        Has("answers-in-input-order") ? outcomes.OrderBy(o => o.Number)
        : Has("answers-reversed") ? Enumerable.Reverse(outcomes)
        : Has("ja-first") ? outcomes.OrderBy(o => !o.Catches)
        : Has("answers-by-deadline") ? outcomes.OrderBy(o => Minutes(everyone[o.Number - 1].Deadline))
        : Has("answers-permuted-twice") ? outcomes.Select(o => outcomes[o.Number - 1])
        : outcomes;

    private Outcome Visit(Person t)
    {
        var (arrival, deadline, before) = (Minutes(t.Arrival), Minutes(t.Deadline), now);
        var entered = now = Has("no-waiting") || (Has("no-bags-resets-clock") && t.Bags.Count == 0) ? arrival
            : Has("clock-starts-at-zero") || (Has("ignores-idle-room") && outcomes.Count > 0) ? now
            : Math.Max(now + (Has("minute-between-travellers") && outcomes.Count > 0 ? 1 : 0), arrival)
                + (Has("enters-a-minute-late") ? 1 : 0);
        var (stored, inHand) = Has("late-skips-room") && entered > deadline ? ([], t.Bags.Count) : Walk(t, deadline);

        var (left, penalty) = (now, Penalty(inHand, stored.Count));
        var catches = Catches(t, entered, left, penalty, inHand);
        now = Has("penalty-blocks-queue") ? left + penalty
            : Has("waits-for-deadline") ? Math.Max(left, deadline)
            : Has("queue-does-not-build-up") ? arrival + left - entered
            : Has("missed-train-frees-room") && !catches ? before
            : left;
        if (Has("freed-when-late") && !catches)
            stored.ForEach(bag => taken.Remove(bag.Locker - 1));
        return new(t.Number, entered, left, deadline - penalty - left, catches, stored);
    }

    private List<int[]> Boxes(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new[] { Next(), Next(), Next() })];

    private int Next() => numbers.Dequeue();

    private bool Has(string mistake) => made.Contains(mistake);
}
