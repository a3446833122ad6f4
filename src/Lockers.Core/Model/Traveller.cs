using Lockers.Model;

namespace Lockers;

/// <summary>Someone who queues for the locker room and has a train to catch.</summary>
public sealed class Traveller
{
    /// <summary>Makes a traveller with 0 to 1,000 bags, which are copied.</summary>
    /// <exception cref="ArgumentException">
    /// A time is not on the first day, there are too many bags, or a bag is <c>default</c>.
    /// </exception>
    public Traveller(ClockTime arrival, ClockTime deadline, IEnumerable<Box> bags)
    {
        Arrival = OnFirstDay(arrival, nameof(arrival));
        Deadline = OnFirstDay(deadline, nameof(deadline));
        Bags = Limits.Copy(bags, 0, Limits.Bags, nameof(bags));
    }

    /// <summary>When the traveller joins the queue.</summary>
    public ClockTime Arrival { get; }

    /// <summary>The last minute at which they can leave the room empty-handed and catch the train.</summary>
    public ClockTime Deadline { get; }

    /// <summary>The bags, in the order in which they are tried.</summary>
    public IReadOnlyList<Box> Bags { get; }

    /// <summary>As in <c>arrives at 8:01 with 2 bags; deadline 8:20</c>.</summary>
    public override string ToString() => ModelMessages.Arrival(Arrival, Bags.Count, Deadline).English;

    private static ClockTime OnFirstDay(ClockTime time, string name) => time.Minutes is >= 0 and <= ClockTime.Day
        ? time
        : throw new ArgumentOutOfRangeException(name, time, "The time must be on the first day.");
}
