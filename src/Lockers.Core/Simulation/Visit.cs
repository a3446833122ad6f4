
namespace Lockers;

/// <summary>Which bag went into which locker.</summary>
/// <param name="Bag">The bag's position among its traveller's bags, from 1.</param>
/// <param name="Locker">The locker's position in the case, from 1.</param>
public readonly record struct StoredBag(int Bag, int Locker);

/// <summary>One traveller's time in the locker room, and what came of it.</summary>
public sealed class Visit
{
    internal Visit(int number, Traveller traveller, long entered, long left, long margin, List<StoredBag> stored)
    {
        Number = number;
        Traveller = traveller;
        Entered = new ClockTime(entered);
        Left = new ClockTime(left);
        Margin = margin;
        Stored = stored.AsReadOnly();
    }

    /// <summary>The traveller's position in the input, from 1.</summary>
    public int Number { get; }

    /// <summary>Who visited.</summary>
    public Traveller Traveller { get; }

    /// <summary>When they entered the room.</summary>
    public ClockTime Entered { get; }

    /// <summary>When they left it.</summary>
    public ClockTime Left { get; }

    /// <summary>The bags they stored, in the order of storing.</summary>
    public IReadOnlyList<StoredBag> Stored { get; }

    /// <summary>How many bags they still had in hand on leaving.</summary>
    public int BagsLeft => Traveller.Bags.Count - Stored.Count;

    /// <summary>Minutes to spare after the penalty for the bags left; negative when the train is missed.</summary>
    public long Margin { get; }

    /// <summary>The verdict: true is <c>JA</c>, false is <c>NEEN</c>.</summary>
    public bool CatchesTrain => Margin >= 0;

    /// <summary>The deadline after the penalty for the bags left.</summary>
    public ClockTime LeaveBy => new(Left.Minutes + Margin);

    /// <summary>The minute of leaving plus the penalty: the earliest deadline that they would meet.</summary>
    internal long ReadyMinute => Traveller.Deadline.Minutes - Margin;

    /// <summary>As in <c>traveller 2: 8:04 to 8:14, margin -4</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"traveller {Number}: {Entered} to {Left}, margin {Margin}");
}
