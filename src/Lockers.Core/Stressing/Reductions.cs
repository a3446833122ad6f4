using Lockers.Generating;
using Lockers.Model;

namespace Lockers.Stressing;

/// <summary>Ways to make a case smaller, the boldest first. All keep it valid and its arrivals distinct.</summary>
internal static class Reductions
{
    /// <summary>Beyond this length, trying the items of a list one by one would take too many runs.</summary>
    public const int LongList = 20;

    /// <summary>The items without a run of them: halves first, and in a short list single ones last.</summary>
    public static IEnumerable<T[]> Fewer<T>(IReadOnlyList<T> items, int least)
    {
        var shortestRun = items.Count > LongList ? items.Count / 4 : 1;
        for (var run = items.Count; run >= shortestRun; run = run == 1 ? 0 : (run + 1) / 2)
        {
            for (var start = (items.Count - 1) / run * run; start >= 0; start -= run)
            {
                if (items.Count - Math.Min(run, items.Count - start) >= least)
                    yield return [.. items.Take(start), .. items.Skip(start + run)];
            }
        }
    }

    public static IEnumerable<Case> FewerLines(Case @case)
    {
        foreach (var travellers in Fewer(@case.Travellers, 1))
            yield return new Case(@case.Lockers, travellers);
        foreach (var lockers in Fewer(@case.Lockers, 1))
            yield return new Case(lockers, @case.Travellers);
        foreach (var traveller in @case.Travellers)
        {
            foreach (var bags in Fewer(traveller.Bags, 0))
                yield return WithBags(@case, traveller, bags);
        }

        // A stored bag and its locker often matter only to each other.
        if (@case.Lockers.Count is 1 or > LongList)
            yield break;
        foreach (var visit in Simulator.Walk(@case))
        {
            foreach (var (bag, locker) in visit.Stored)
            {
                var lighter = WithBags(@case, visit.Traveller, visit.Traveller.Bags.Where((_, i) => i != bag - 1));
                yield return new Case(@case.Lockers.Where((_, i) => i != locker - 1), lighter.Travellers);
            }
        }
    }

    public static IEnumerable<Case> SmallerSizes(Case @case)
    {
        var boxes = @case.Lockers.Concat(@case.Travellers.SelectMany(traveller => traveller.Bags)).ToList();
        var sizes = boxes.SelectMany(SizesOf).Distinct().Order().ToList();
        yield return Resize(@case, (_, _, _) => 1);
        yield return Resize(@case, (_, _, size) => sizes.IndexOf(size) + 1);
        if (boxes.Count > LongList)
            yield break;
        foreach (var smaller in new Func<int, int>[] { _ => 1, size => (size + 1) / 2, size => Math.Max(1, size - 1) })
        {
            foreach (var from in sizes)
                yield return Resize(@case, (_, _, size) => size == from ? smaller(size) : size);
            foreach (var index in Enumerable.Range(0, boxes.Count))
            {
                yield return Resize(@case, (box, _, size) => box == index ? smaller(size) : size);
                foreach (var which in Enumerable.Range(0, 3))
                    yield return Resize(@case, (box, side, n) => box == index && side == which ? smaller(n) : n);
            }
        }
    }

    /// <summary>Moves everyone towards 8:00, or someone earlier with everyone behind them.</summary>
    public static IEnumerable<Case> PlainerTimes(Case @case)
    {
        var goal = InputSize.Morning;
        var lastArrival = @case.Travellers.Max(traveller => traveller.Arrival.Minutes);
        foreach (var arrival in @case.Travellers.Select(traveller => traveller.Arrival.Minutes).Order())
        {
            var distance = arrival - goal;
            long[] shifts = [distance, distance / 60 * 60, distance / 2, Math.Sign(distance)];
            foreach (var shift in shifts.Distinct().Where(shift => lastArrival - shift < Contest.LastMinute))
            {
                var travellers = @case.Travellers.Select(t => t.Arrival.Minutes < arrival ? t : Earlier(t, shift));
                yield return new Case(@case.Lockers, travellers);
            }
            goal = arrival + 1;
        }
        yield return Deadlines.WithMargins(@case, visit => visit.CatchesTrain ? 0 : -ClockTime.Day);
    }

    private static Traveller Earlier(Traveller traveller, long minutes)
    {
        var arrival = new ClockTime(traveller.Arrival.Minutes - minutes);
        var deadline = new ClockTime(Math.Min(traveller.Deadline.Minutes - minutes, Contest.LastMinute));
        return new Traveller(arrival, deadline, traveller.Bags);
    }

    private static Case WithBags(Case @case, Traveller traveller, IEnumerable<Box> bags) => new(
        @case.Lockers,
        @case.Travellers.Select(t => t == traveller ? new Traveller(t.Arrival, t.Deadline, bags) : t));

    private static int[] SizesOf(Box box) => [box.Height, box.Width, box.Depth];

    /// <summary>Maps every size, given the index of its box in the case and of its side.</summary>
    private static Case Resize(Case @case, Func<int, int, int, int> resize)
    {
        var index = -1;
        Box[] lockers = [.. @case.Lockers.Select(Map)];
        return new Case(
            lockers, @case.Travellers.Select(t => new Traveller(t.Arrival, t.Deadline, t.Bags.Select(Map))));

        Box Map(Box box)
        {
            index++;
            return new Box(resize(index, 0, box.Height), resize(index, 1, box.Width), resize(index, 2, box.Depth));
        }
    }
}
