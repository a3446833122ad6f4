using Lockers.Simulation;

namespace Lockers.Explaining;

/// <summary>Whether a bag fits a locker, and if not, why.</summary>
public readonly record struct Fit
{
    private readonly Sides bag, locker;

    /// <summary>Tries a bag in a locker.</summary>
    public Fit(Box bag, Box locker) =>
        (this.bag, this.locker) = (Sides.Of(bag, Turning.AnyWay), Sides.Of(locker, Turning.AnyWay));

    /// <summary>Whether the bag goes in when turned to its best position.</summary>
    public bool Fits => bag.FitsIn(locker);

    internal string Sizes => $"{bag[TooLong]} > {locker[TooLong]}";

    private int TooLong => bag[2] > locker[2] ? 2 : bag[1] > locker[1] ? 1 : 0;

    /// <summary><c>fits</c>, or as in <c>does not fit: longest side 7 &gt; 5</c>.</summary>
    public override string ToString() => Fits
        ? "fits"
        : $"does not fit: {TooLong switch { 0 => "shortest", 1 => "middle", _ => "longest" }} side {Sizes}";
}
