using System.Runtime.InteropServices;

namespace Lockers.Simulation;

/// <summary>The bags that a traveller still carries, in input order.</summary>
internal sealed class Hand
{
    private readonly List<(int Number, Sides Sides)> bags = [];

    // No bag has a side shorter than this, so a locker that is too small for it needs no search.
    private Sides least;

    public int Count => bags.Count;

    public void PickUp(IReadOnlyList<Box> boxes, Turning turning)
    {
        CollectionsMarshal.SetCount(bags, boxes.Count);
        var held = CollectionsMarshal.AsSpan(bags);
        for (var i = 0; i < held.Length; i++)
        {
            var sides = Sides.Of(boxes[i], turning);
            held[i] = (i + 1, sides);
            least = i == 0 ? sides : Sides.Min(least, sides);
        }
    }

    /// <summary>How many bags come before the first that fits; all, if none does.</summary>
    public int Misfits(Sides locker)
    {
        var held = CollectionsMarshal.AsSpan(bags);
        var misfits = least.FitsIn(locker) ? 0 : held.Length;
        while (misfits < held.Length && !held[misfits].Sides.FitsIn(locker))
            misfits++;
        return misfits;
    }

    /// <summary>Returns the bag's number.</summary>
    public int PutDown(int index)
    {
        var number = bags[index].Number;
        bags.RemoveAt(index);
        return number;
    }
}
