using System.Collections;
using Lockers.Experiments;
using Lockers.Model;

namespace Lockers.Generating;

/// <summary>A kind of generated case.</summary>
public enum Shape
{
    /// <summary>Like the jury's, with a mix of verdicts. 100 cases by default.</summary>
    Typical,

    /// <summary>Up to 3 lockers and 3 travellers, to follow on paper. 10 cases by default.</summary>
    Tiny,

    /// <summary>Margins of 0 and -1, exact and turned fits, leftover bags, midnight. 100 cases by default.</summary>
    Tricky,

    /// <summary>Every count at its maximum. 1,000 cases by default.</summary>
    Largest,

    /// <summary>The same, and no bag fits.</summary>
    Slowest,

    /// <summary>The experiments by which a program is measured. Seed, count and ties do not apply.</summary>
    Rules,
}

/// <summary>Makes valid cases. A seed gives the same ones in every release.</summary>
public sealed class Generator
{
    internal const int CasesInAMix = 200;

    // The deadline must still fit behind it.
    private const int LastArrival = Contest.LastMinute - 1;

    // Users keep seeds, so the order in which numbers are drawn must stay.
    private readonly SeededRandom random;
    private readonly bool ties;

    internal Generator(ulong seed, bool ties = false)
    {
        random = new SeededRandom(seed);
        this.ties = ties;
    }

    /// <summary>1 to 1,000 cases, made as they are enumerated. Arrivals are equal only with ties.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The shape is not defined, or the count is not valid.</exception>
    public static IReadOnlyCollection<Case> Generate(Shape shape, ulong seed, int? count = null, bool ties = false)
    {
        if (!Enum.IsDefined(shape))
            throw new ArgumentOutOfRangeException(nameof(shape));
        if (count is < 1 or > Contest.Cases)
            throw new ArgumentOutOfRangeException(nameof(count));
        if (shape == Shape.Rules)
            return ExperimentList.Cases;

        var usualCount = shape switch
        {
            Shape.Tiny => 10,
            Shape.Typical or Shape.Tricky => 100,
            _ => Contest.Cases,
        };
        return new Series(shape, seed, count ?? usualCount, ties);
    }

    internal IEnumerable<Case> Cases(Shape shape, int count)
    {
        for (var i = 0; i < count; i++)
        {
            yield return shape switch
            {
                Shape.Tiny => Tiny(),
                Shape.Typical => Typical(),
                Shape.Tricky => Tricky(),
                Shape.Largest => Largest(() => Box(1, Contest.Size), () => Box(1, Contest.Size)),
                _ => Largest(() => Box(50, 75), LongBag),
            };
        }
    }

    /// <summary>One run of a stress test: varied enough to tell misreadings apart, also several at once.</summary>
    internal Case[] Mix() =>
        [.. Cases(Shape.Tricky, CasesInAMix - 40), .. Cases(Shape.Typical, 20), .. Cases(Shape.Tiny, 20)];

    /// <summary>Every count at its maximum, yet quick to walk, and the first to come can catch their train.</summary>
    internal Case Crowded()
    {
        var arrivals = Arrivals(Contest.Travellers, 0, 300);
        var travellers = Travellers(arrivals, (1, 1), () => Many(Contest.Bags, () => Box(1, 60)));
        var lockers = Many(Contest.Lockers, () => Box(50, Contest.Size));
        return Deadlines.WithMargins(new Case(lockers, travellers), _ => 0);
    }

    private Case Tiny()
    {
        var lockers = Many(random.Between(1, 3), () => Box(2, 5));
        var arrivals = Arrivals(random.Between(1, 3), 8 * 60, 10);
        return new Case(lockers, Travellers(arrivals, (1, 25), Bags));

        Box[] Bags() => Many(random.Between(0, 2), () => Box(1, 4));
    }

    private Case Typical()
    {
        var lockers = Many(random.Between(40, 70), () => new Box(LockerSize(), LockerSize(), LockerSize()));
        var arrivals = Arrivals(random.OneIn(8) ? 3 : 10, 6 * 60, 13 * 60);
        return new Case(lockers, Travellers(arrivals, (20, 45), Bags));

        int LockerSize() => Math.Max(random.Between(1, 31), random.Between(14, 28));
        Box[] Bags() => Many(random.Between(1, random.Between(4, 7)), () => Box(1, 30));
    }

    private Case Largest(Func<Box> locker, Func<Box> bag)
    {
        var lockers = Many(Contest.Lockers, locker);
        var arrivals = Arrivals(Contest.Travellers, 0, LastArrival);
        return new Case(lockers, Travellers(arrivals, (1, ClockTime.Day), () => Many(Contest.Bags, bag)));
    }

    // Only the longest side is too long, so that comparing cannot stop early either.
    private Box LongBag() => Turned(random.Between(1, 50), random.Between(1, 50), random.Between(76, 100));

    private Case Tricky()
    {
        var (lockerCount, travellerCount, mostBags) = random.Between(1, 50) switch
        {
            1 => (Contest.Lockers, 3, 3),
            2 => (random.Between(1, 150), Contest.Travellers, 2),
            3 => (3, 3, Contest.Bags),
            < 18 => (random.Between(3, 15), random.Between(2, 8), 6),
            _ => (random.Between(1, 4), random.Between(1, 4), 3),
        };

        // Few different sizes make exact fits common.
        var sizes = Many(random.Between(2, 5), AnySize);
        var lockers = Many(lockerCount, AnyBox);

        var span = travellerCount * random.Pick(1, 3, 12);
        var wanted = random.Pick(AnyMinute(), AnyMinute(), AnyMinute(), 0, LastArrival);
        var first = Math.Min(wanted, LastArrival - span - random.Between(0, 20));
        var travellers = Travellers(Arrivals(travellerCount, first, span), (1, 1), Bags);
        return Deadlines.WithMargins(new Case(lockers, travellers), _ => Margin());

        int AnySize() => random.Pick(random.Between(1, 5), random.Between(8, 12), random.Between(1, 100), 100);
        int AnyMinute() => random.Between(0, 1200);
        Box AnyBox() => new(random.Pick(sizes), random.Pick(sizes), random.Pick(sizes));
        Box Bag() => random.OneIn(3) ? AnyBox() : Like(random.Pick(lockers));
        Box[] Bags() => Many(Math.Min(random.Between(0, mostBags * 4 / 3), mostBags), Bag);
    }

    // With only edges, one mistake would turn every verdict and hide a second.
    private int Margin() => random.Pick(0, 0, -1, -1, random.Between(-5, 15), random.Between(-30, 40));

    /// <summary>A locker's sizes turned, at times with one of them a little off, or all a little smaller.</summary>
    private Box Like(Box locker)
    {
        var smaller = random.Pick(0, 1);
        int Side(int size) => Math.Clamp(size - smaller, 1, Contest.Size);
        return Turned(Side(locker.Height + random.Pick(0, 0, 1, -1)), Side(locker.Width), Side(locker.Depth));
    }

    private Box Turned(params int[] sizes)
    {
        random.Shuffle(sizes);
        return new Box(sizes[0], sizes[1], sizes[2]);
    }

    private Box Box(int least, int most) =>
        new(random.Between(least, most), random.Between(least, most), random.Between(least, most));

    private int[] Arrivals(int count, int first, int span)
    {
        var arrivals = random.Shuffle([.. Enumerable.Range(first, span + 1)])[..count];
        for (var i = 1; ties && i < count; i++)
        {
            if (i == 1 || random.OneIn(4))
                arrivals[i] = arrivals[i - 1];
        }
        return random.Shuffle(arrivals);
    }

    private Traveller[] Travellers(int[] arrivals, (int Least, int Most) time, Func<Box[]> bags) =>
        Array.ConvertAll(arrivals, minute =>
        {
            var arrival = new ClockTime(minute);
            var deadline = Deadlines.Nearest(arrival, minute + random.Between(time.Least, time.Most));
            return new Traveller(arrival, deadline, bags());
        });

    private static T[] Many<T>(int count, Func<T> make)
    {
        var items = new T[count];
        for (var i = 0; i < count; i++)
            items[i] = make();
        return items;
    }

    private sealed class Series(Shape shape, ulong seed, int count, bool ties) : IReadOnlyCollection<Case>
    {
        public int Count => count;
        public IEnumerator<Case> GetEnumerator() => new Generator(seed, ties).Cases(shape, count).GetEnumerator();
        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
