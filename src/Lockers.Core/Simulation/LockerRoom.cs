using System.Collections;
using System.Runtime.CompilerServices;

namespace Lockers.Simulation;

/// <summary>The one simulation of the rules. A traveller enters, looks at lockers while walking, and leaves.</summary>
internal sealed class LockerRoom(Rules rules)
{
    private readonly BitArray taken = new(0);
    private readonly Hand hand = new();
    private IReadOnlyList<Box> lockers = [];
    private int passed;
    private int firstFree;

    public Rules Rules => rules;

    public long Clock { get; private set; }

    public bool IsWalking => hand.Count > 0 && passed < taken.Length;

    /// <summary>Begins a case, with all its lockers free.</summary>
    public void Open(IReadOnlyList<Box> row)
    {
        lockers = row;
        taken.Length = row.Count;
        taken.SetAll(false);
        firstFree = 0;
        Clock = 0;
    }

    public void Enter(TravellerView traveller)
    {
        Clock = Math.Max(Clock, traveller.Arrival.Minutes);
        passed = 0;
        hand.PickUp(traveller.Bags, rules.Turning);
    }

    /// <summary>Just after entering: the same as looking at every locker before the first free one.</summary>
    public void WalkToFirstFreeLocker()
    {
        if (!IsWalking)
            return;
        while (firstFree < taken.Length && taken[firstFree])
            firstFree++;
        passed = firstFree;
        Clock += firstFree * rules.TakenLockerMinutes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Step LookAtNextLocker()
    {
        var locker = passed;
        var start = Clock;
        passed++;
        if (taken[locker])
        {
            Clock += rules.TakenLockerMinutes;
            return new Step(locker + 1, new(start), new(Clock), Tries: 0, Bag: 0);
        }

        Clock += Rules.LookMinutes;
        var (tries, storedBag) = TryBags(locker);
        return new Step(locker + 1, new(start), new(Clock), tries, storedBag);
    }

    /// <summary>Returns the minutes to spare for the train.</summary>
    public long Leave(TravellerView traveller)
    {
        var penalty = rules.PenaltyPerBag * hand.Count;
        var margin = traveller.Deadline.Minutes - penalty - Clock;
        if (rules.PenaltyBlocksQueue)
            Clock += penalty;
        return margin;
    }

    /// <summary>The stored bag is its number, or 0 if none fits.</summary>
    private (int Tries, int StoredBag) TryBags(int locker)
    {
        var misfits = hand.Misfits(Sides.Of(lockers[locker], rules.Turning).Less(rules.Clearance));
        var tries = Math.Min(misfits + 1, hand.Count);
        Clock += Rules.TryMinutes * (rules.ChargeEveryTry ? tries : 1);
        if (misfits == hand.Count)
            return (tries, 0);

        taken[locker] = true;
        Clock += Rules.StoreMinutes;
        return (tries, hand.PutDown(misfits));
    }
}
