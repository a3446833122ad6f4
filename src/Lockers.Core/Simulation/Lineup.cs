namespace Lockers.Simulation;

/// <summary>What the simulator needs to know of a traveller.</summary>
internal readonly record struct Ticket(ClockTime Arrival, ClockTime Deadline, IReadOnlyList<Box> Bags);

/// <summary>What the simulator needs to know of a case. Unlike a <see cref="Case"/> it copies nothing.</summary>
internal sealed record Lineup(IReadOnlyList<Box> Lockers, Ticket[] Tickets)
{
    public static Lineup Of(Case @case) =>
        new(@case.Lockers, [.. @case.Travellers.Select(t => new Ticket(t.Arrival, t.Deadline, t.Bags))]);

    public Case ToCase() => new(Lockers, Tickets.Select(t => new Traveller(t.Arrival, t.Deadline, t.Bags)));

    /// <summary>Fills a queue with the tickets' indexes, in the order in which they enter.</summary>
    public Span<int> Queue(TravellerOrder order, Span<int> queue)
    {
        for (var i = 0; i < queue.Length; i++)
            queue[i] = i;
        if (order == TravellerOrder.Arrival)
        {
            Span<int> half = stackalloc int[queue.Length];
            Sort(queue, half, shift: 0);
            Sort(half, queue, shift: 6);
        }
        return queue;
    }

    public int[] Queue()
    {
        var queue = new int[Tickets.Length];
        Queue(TravellerOrder.Arrival, queue);
        return queue;
    }

    /// <summary>A radix pass on six bits of the arrival: stable, and it has no branch to mispredict.</summary>
    private void Sort(ReadOnlySpan<int> queue, Span<int> sorted, int shift)
    {
        Span<int> starts = stackalloc int[64];
        foreach (var ticket in Tickets)
            starts[(int)ticket.Arrival.Minutes >> shift & 63]++;
        var start = 0;
        foreach (ref var count in starts)
            (count, start) = (start, start + count);
        foreach (var index in queue)
            sorted[starts[(int)Tickets[index].Arrival.Minutes >> shift & 63]++] = index;
    }
}
