using Lockers.Simulation;

namespace Lockers.Explaining;

/// <summary>A side of a box, once its sizes are sorted.</summary>
internal enum Side { Shortest, Middle, Longest }

/// <summary>Whether a bag fits a locker, and if not, why.</summary>
public readonly record struct Fit
{
    private readonly Sides bag;
    private readonly Sides locker;
    private readonly Box lockerAsWritten;

    /// <summary>Tries a bag in a locker.</summary>
    public Fit(Box bag, Box locker)
    {
        this.bag = Sides.Of(bag, Turning.AnyWay);
        this.locker = Sides.Of(locker, Turning.AnyWay);
        lockerAsWritten = locker;
    }

    /// <summary>Whether the bag goes in when turned to its best position.</summary>
    public bool Fits => bag.FitsIn(locker);

    /// <summary>The bag in that position: its height, width and depth go along the locker's.</summary>
    public Box Turned
    {
        get
        {
            int[] sizes = [lockerAsWritten.Height, lockerAsWritten.Width, lockerAsWritten.Depth];
            var byLength = Enumerable.Range(0, 3).OrderBy(side => sizes[side]).ToList();
            return new Box(bag[byLength.IndexOf(0)], bag[byLength.IndexOf(1)], bag[byLength.IndexOf(2)]);
        }
    }

    /// <summary>For a bag that does not fit, the longest of its sides that are too long.</summary>
    internal (Side Side, int Bag, int Locker) TooLong
    {
        get
        {
            var side = 2;
            while (side > 0 && bag[side] <= locker[side])
                side--;
            return ((Side)side, bag[side], locker[side]);
        }
    }

    /// <summary><c>fits</c>, or as in <c>does not fit: longest side 7 &gt; 5</c>.</summary>
    public override string ToString() =>
        Fits ? "fits" : StoryMessages.DoesNotFit(TooLong.Side, TooLong.Bag, TooLong.Locker).English;
}
