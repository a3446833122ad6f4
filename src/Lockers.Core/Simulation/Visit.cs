using Lockers.Simulation;

namespace Lockers;

/// <summary>Which bag went into which locker.</summary>
/// <param name="Bag">The bag's position among its traveller's bags, from 1.</param>
/// <param name="Locker">The locker's position in the case, from 1.</param>
public readonly record struct StoredBag(int Bag, int Locker);

/// <summary>One traveller's time in the locker room, and what came of it.</summary>
public sealed class Visit
{
    private readonly Stay stay;

    internal Visit(int number, Traveller traveller, Stay stay, IReadOnlyList<StoredBag> stored) =>
        (Number, Traveller, this.stay, Stored) = (number, traveller, stay, stored);

    /// <summary>The traveller's position in the input, from 1.</summary>
    public int Number { get; }

    /// <summary>Who visited.</summary>
    public Traveller Traveller { get; }

    /// <summary>When they entered the room.</summary>
    public ClockTime Entered => new(stay.Entered);

    /// <summary>When they left it.</summary>
    public ClockTime Left => new(stay.Left);

    /// <summary>The bags they stored, in the order of storing.</summary>
    public IReadOnlyList<StoredBag> Stored { get; }

    /// <summary>How many bags they still had in hand on leaving.</summary>
    public int BagsLeft => Traveller.Bags.Count - Stored.Count;

    /// <summary>Minutes to spare after the penalty for the bags left; negative when the train is missed.</summary>
    public long Margin => stay.Margin;

    /// <summary>The verdict: true is <c>JA</c>, false is <c>NEEN</c>.</summary>
    public bool CatchesTrain => stay.CatchesTrain;

    internal long Wait => stay.Entered - Traveller.Arrival.Minutes;

    /// <summary>The deadline after the penalty.</summary>
    internal ClockTime LeaveBy => new(stay.Left + stay.Margin);

    internal long Penalty => Traveller.Deadline.Minutes - LeaveBy.Minutes;

    /// <summary>A copy that outlives a borrowed case.</summary>
    internal Visit Detached() => new(Number, new(Traveller.Arrival, Traveller.Deadline, Traveller.Bags), stay, Stored);
}
