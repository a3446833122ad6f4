using Lockers.Simulation;

namespace Lockers.Explaining;

/// <summary>Whether a bag fits a locker, and if not, why.</summary>
public readonly record struct Fit
{
    private readonly Sides bag, locker;
    private readonly Box asWritten;

    /// <summary>Tries a bag in a locker.</summary>
    public Fit(Box bag, Box locker) =>
        (this.bag, this.locker, asWritten) = (Sides.Of(bag, Turning.AnyWay), Sides.Of(locker, Turning.AnyWay), locker);

    /// <summary>Whether the bag goes in when turned to its best position.</summary>
    public bool Fits => bag.FitsIn(locker);

    /// <summary>The bag in that position: its height, width and depth go along the locker's.</summary>
    public Box Turned
    {
        get
        {
            int[] sizes = [asWritten.Height, asWritten.Width, asWritten.Depth];
            var byLength = Enumerable.Range(0, 3).OrderBy(side => sizes[side]).ToList();
            return new Box(bag[byLength.IndexOf(0)], bag[byLength.IndexOf(1)], bag[byLength.IndexOf(2)]);
        }
    }

    internal string Sizes => $"{bag[TooLong]} > {locker[TooLong]}";

    private int TooLong => bag[2] > locker[2] ? 2 : bag[1] > locker[1] ? 1 : 0;

    /// <summary><c>fits</c>, or as in <c>does not fit: longest side 7 &gt; 5</c>.</summary>
    public override string ToString() => Fits
        ? "fits"
        : $"does not fit: {TooLong switch { 0 => "shortest", 1 => "middle", _ => "longest" }} side {Sizes}";
}
