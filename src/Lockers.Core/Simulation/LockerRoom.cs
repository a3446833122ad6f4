using System.Runtime.InteropServices;

namespace Lockers.Simulation;

internal readonly record struct Stay(long Entered, long Left, long Margin, bool CatchesTrain);

/// <summary>The one simulation of the rules: a room that admits one traveller after another.</summary>
internal sealed class LockerRoom(IReadOnlyList<Box> lockers, Rules rules, long cutOff = long.MaxValue)
{
    private readonly bool[] taken = new bool[lockers.Count];
    private readonly List<(Sides Sides, int Number)> hand = [];
    private long clock;

    /// <summary>Past the cut-off nobody walks on, so from then on only the verdict of a stay is right.</summary>
    public bool IsPastCutOff => clock > cutOff;

    public Stay Admit(Traveller traveller, List<Step>? steps = null)
    {
        var entered = clock = Math.Max(clock, traveller.Arrival.Minutes);
        PickUp(traveller.Bags);
        for (var locker = 0; locker < taken.Length && hand.Count > 0 && !IsPastCutOff; locker++)
        {
            var start = clock;
            var (tries, bag) = (0, 0);
            if (taken[locker])
                clock += rules.TakenLockerMinutes;
            else
                (tries, bag) = TryBags(locker);
            steps?.Add(new Step(locker + 1, start, clock, tries, bag));
        }

        var (left, penalty) = (clock, rules.PenaltyPerBag * hand.Count);
        var margin = traveller.Deadline.Minutes - penalty - left;
        if (rules.PenaltyBlocksQueue)
            clock += penalty;
        return new Stay(entered, left, margin, margin >= rules.LeastMargin);
    }

    private void PickUp(IReadOnlyList<Box> bags)
    {
        CollectionsMarshal.SetCount(hand, bags.Count);
        var held = CollectionsMarshal.AsSpan(hand);
        for (var bag = 0; bag < held.Length; bag++)
            held[bag] = (Sides.Of(bags[bag], rules.Turning), bag + 1);
    }

    private (int Tries, int Bag) TryBags(int locker)
    {
        var space = Sides.Of(lockers[locker], rules.Turning).Less(rules.Clearance);
        var held = CollectionsMarshal.AsSpan(hand);
        var misfits = 0;
        while (misfits < held.Length && !held[misfits].Sides.FitsIn(space))
            misfits++;

        var tries = Math.Min(misfits + 1, held.Length);
        clock += Rules.LookMinutes + Rules.TryMinutes * (rules.ChargeEveryTry ? tries : 1);
        if (misfits == held.Length)
            return (tries, 0);

        var bag = held[misfits].Number;
        hand.RemoveAt(misfits);
        taken[locker] = true;
        clock += Rules.StoreMinutes;
        return (tries, bag);
    }
}
