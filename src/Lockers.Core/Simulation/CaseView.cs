namespace Lockers.Simulation;

/// <summary>A traveller as the simulator sees one. Unlike a <see cref="Traveller"/> it copies nothing.</summary>
internal readonly record struct TravellerView(ClockTime Arrival, ClockTime Deadline, IReadOnlyList<Box> Bags);

/// <summary>A case as the simulator sees it. Unlike a <see cref="Case"/> it copies nothing.</summary>
internal sealed record CaseView(IReadOnlyList<Box> Lockers, TravellerView[] Travellers)
{
    // Two passes of six bits cover the 1,440 minutes of a day.
    private const int BitsAPass = 6;
    private const int Buckets = 1 << BitsAPass;

    public static CaseView Of(Case @case)
    {
        var travellers = @case.Travellers.Select(t => new TravellerView(t.Arrival, t.Deadline, t.Bags));
        return new CaseView(@case.Lockers, [.. travellers]);
    }

    public Case ToCase() => new(Lockers, Travellers.Select(t => new Traveller(t.Arrival, t.Deadline, t.Bags)));

    public bool HasEqualArrivals() => Travellers.DistinctBy(traveller => traveller.Arrival).Count() < Travellers.Length;

    /// <summary>Fills a queue with the travellers' indexes, in the order in which they enter.</summary>
    public Span<int> Queue(TravellerOrder order, Span<int> queue)
    {
        for (var i = 0; i < queue.Length; i++)
            queue[i] = i;
        if (order == TravellerOrder.Arrival)
        {
            Span<int> halfSorted = stackalloc int[queue.Length];
            Sort(queue, halfSorted, shift: 0);
            Sort(halfSorted, queue, shift: BitsAPass);
        }
        return queue;
    }

    public int[] Queue()
    {
        var queue = new int[Travellers.Length];
        Queue(TravellerOrder.Arrival, queue);
        return queue;
    }

    /// <summary>One pass of a radix sort on the arrival: stable, and it has no branch to mispredict.</summary>
    private void Sort(ReadOnlySpan<int> queue, Span<int> sorted, int shift)
    {
        Span<int> places = stackalloc int[Buckets];
        foreach (ref var traveller in Travellers.AsSpan())
            places[Bucket(traveller.Arrival, shift)]++;

        // Each bucket's count becomes the place where that bucket starts.
        var start = 0;
        foreach (ref var place in places)
        {
            var count = place;
            place = start;
            start += count;
        }

        foreach (var index in queue)
        {
            var bucket = Bucket(Travellers[index].Arrival, shift);
            sorted[places[bucket]] = index;
            places[bucket]++;
        }
    }

    private static int Bucket(ClockTime arrival, int shift) => ((int)arrival.Minutes >> shift) & (Buckets - 1);
}
