using Lockers.Generating;
using Lockers.Model;

namespace Lockers.Checking;

/// <summary>Ways to make a case smaller, the boldest first. All keep it valid and its arrivals distinct.</summary>
internal static class Reductions
{
    /// <summary>Beyond this length, trying the items of a list one by one would take too many runs.</summary>
    public const int LongList = 20;

    /// <summary>The items without a stretch of them: halves first, and in a short list single ones last.</summary>
    public static IEnumerable<T[]> Fewer<T>(IReadOnlyList<T> items, int least)
    {
        foreach (var length in StretchLengths(items.Count))
        {
            var lastStart = (items.Count - 1) / length * length;
            for (var start = lastStart; start >= 0; start -= length)
            {
                var leftOut = Math.Min(length, items.Count - start);
                if (items.Count - leftOut >= least)
                    yield return [.. items.Take(start), .. items.Skip(start + length)];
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
        yield return Resize(@case, _ => 1);
        yield return Resize(@case, side => sizes.IndexOf(side.Size) + 1);
        if (boxes.Count > LongList)
            yield break;
        foreach (var smaller in new Func<int, int>[] { _ => 1, size => (size + 1) / 2, size => Math.Max(1, size - 1) })
        {
            foreach (var size in sizes)
                yield return SmallerWhere(side => side.Size == size);
            foreach (var box in Enumerable.Range(0, boxes.Count))
            {
                yield return SmallerWhere(side => side.Box == box);
                foreach (var index in Enumerable.Range(0, 3))
                    yield return SmallerWhere(side => side.Box == box && side.Index == index);
            }

            Case SmallerWhere(Func<Side, bool> isChosen) =>
                Resize(@case, side => isChosen(side) ? smaller(side.Size) : side.Size);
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

    private static IEnumerable<int> StretchLengths(int count)
    {
        var shortest = count > LongList ? count / 4 : 1;
        for (var length = count; length >= shortest; length = (length + 1) / 2)
        {
            yield return length;
            if (length == 1)
                yield break;
        }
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

    private static Case Resize(Case @case, Func<Side, int> resize)
    {
        var index = -1;
        return @case.WithBoxes(Map, Map);

        Box Map(Box box)
        {
            index++;
            return new Box(
                resize(new Side(index, 0, box.Height)),
                resize(new Side(index, 1, box.Width)),
                resize(new Side(index, 2, box.Depth)));
        }
    }

    /// <summary>One size in a case: which of its boxes, and which of that box's three sides.</summary>
    private readonly record struct Side(int Box, int Index, int Size);
}
