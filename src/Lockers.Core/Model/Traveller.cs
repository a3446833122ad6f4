using Lockers.Model;

namespace Lockers;

/// <summary>Someone who queues for the locker room and has a train to catch.</summary>
public sealed class Traveller
{
    /// <summary>Makes a traveller with 0 to 1,000 bags, which are copied.</summary>
    /// <exception cref="ArgumentException">
    /// A time is not on the first day, there are too many bags, or a bag is <c>default</c>.
    /// </exception>
    public Traveller(ClockTime arrival, ClockTime deadline, IEnumerable<Box> bags) => Fill(
        OnFirstDay(arrival, nameof(arrival)),
        OnFirstDay(deadline, nameof(deadline)),
        Array.AsReadOnly(Limits.Copy(bags, 0, Limits.Bags, nameof(bags))));

    internal Traveller()
    {
    }

    /// <summary>When the traveller joins the queue.</summary>
    public ClockTime Arrival { get; private set; }

    /// <summary>The last minute at which they can leave the room empty-handed and catch the train.</summary>
    public ClockTime Deadline { get; private set; }

    /// <summary>The bags, in the order in which they are tried.</summary>
    public IReadOnlyList<Box> Bags { get; private set; } = [];

    /// <summary>For the parser's checked values. It refills only travellers that it lent, never a caller's.</summary>
    internal void Fill(ClockTime arrival, ClockTime deadline, IReadOnlyList<Box> bags) =>
        (Arrival, Deadline, Bags) = (arrival, deadline, bags);

    private static ClockTime OnFirstDay(ClockTime time, string name) => time.Minutes is >= 0 and <= ClockTime.Day
        ? time
        : throw new ArgumentOutOfRangeException(name, time, "The time must be on the first day.");
}
