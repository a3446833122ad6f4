namespace Lockers.Simulation;

internal static class TicketQueue
{
    // Two digits of this size hold any minute of the day. A ticket is the arrival above the traveller's index.
    private const int DigitBits = 6, IndexBits = 16;

    /// <summary>The travellers' indexes, in the order in which they enter.</summary>
    public static int[] Of(ReadOnlySpan<Traveller> travellers, TravellerOrder order)
    {
        var queue = new int[travellers.Length];
        for (var i = 0; i < queue.Length; i++)
            queue[i] = (int)travellers[i].Arrival.Minutes << IndexBits | i;
        if (order == TravellerOrder.Arrival)
        {
            Span<int> halfSorted = stackalloc int[queue.Length];
            SortOnDigit(queue, halfSorted, IndexBits);
            SortOnDigit(halfSorted, queue, IndexBits + DigitBits);
        }
        foreach (ref var ticket in queue.AsSpan())
            ticket &= (1 << IndexBits) - 1;
        return queue;
    }

    /// <summary>One pass of a radix sort: it keeps equal arrivals in order, and has no branch to mispredict.</summary>
    private static void SortOnDigit(ReadOnlySpan<int> tickets, Span<int> sorted, int shift)
    {
        const int Highest = (1 << DigitBits) - 1;
        Span<int> starts = stackalloc int[Highest + 1];
        foreach (var ticket in tickets)
            starts[ticket >> shift & Highest]++;
        var start = 0;
        foreach (ref var count in starts)
            (count, start) = (start, start + count);
        foreach (var ticket in tickets)
            sorted[starts[ticket >> shift & Highest]++] = ticket;
    }
}
