namespace Lockers.Simulation;

/// <summary>What the simulator needs to know of a traveller.</summary>
internal readonly record struct Ticket(ClockTime Arrival, ClockTime Deadline, IReadOnlyList<Box> Bags);

/// <summary>What the simulator needs to know of a case. Unlike a <see cref="Case"/> it copies nothing.</summary>
internal sealed record Lineup(IReadOnlyList<Box> Lockers, Ticket[] Tickets)
{
    public static Lineup Of(Case @case) =>
        new(@case.Lockers, [.. @case.Travellers.Select(t => new Ticket(t.Arrival, t.Deadline, t.Bags))]);

    public Case ToCase() => new(Lockers, Tickets.Select(t => new Traveller(t.Arrival, t.Deadline, t.Bags)));

    /// <summary>The tickets' indexes, in the order in which they enter.</summary>
    public int[] Queue(TravellerOrder order)
    {
        // Sorting the arrival with the index below it keeps equal arrivals in input order.
        var queue = new int[Tickets.Length];
        for (var i = 0; i < queue.Length; i++)
            queue[i] = (int)Tickets[i].Arrival.Minutes << 16 | i;
        if (order == TravellerOrder.Arrival)
            Array.Sort(queue);
        foreach (ref var ticket in queue.AsSpan())
            ticket = (ushort)ticket;
        return queue;
    }
}
