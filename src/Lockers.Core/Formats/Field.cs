using Lockers.Model;

namespace Lockers.Formats;

/// <summary>The values that a number may have: in the contest, and here.</summary>
internal sealed record Bounds(Quantity Quantity, int Least, int ContestMost, int Most)
{
    public static readonly Bounds Cases = new(Quantity.Cases, 1, Contest.Cases, Limits.Cases);
    public static readonly Bounds Lockers = new(Quantity.Lockers, 1, Contest.Lockers, Limits.Lockers);
    public static readonly Bounds Travellers = new(Quantity.Travellers, 1, Contest.Travellers, Limits.Travellers);
    public static readonly Bounds Bags = new(Quantity.Bags, 0, Contest.Bags, Limits.Bags);
    public static readonly Bounds Size = new(Quantity.Size, 1, Contest.Size, Limits.Size);
    public static readonly Bounds Hour = new(Quantity.Hour, 0, 23, 23);
    public static readonly Bounds Minute = new(Quantity.Minute, 0, 59, 60);

    public FaultKind TooLow { get; } = new(() => InputMessages.Zero(Quantity));
    public FaultKind TooHigh { get; } = new(() => InputMessages.Above(Quantity, ContestMost));
}

/// <summary>A kind of line in the input, and the numbers on it.</summary>
internal sealed class Field(LineKind kind, params Bounds[] numbers)
{
    public static readonly Field CaseCount = new(LineKind.CaseCount, Bounds.Cases);
    public static readonly Field LockerCount = new(LineKind.LockerCount, Bounds.Lockers);
    public static readonly Field TravellerCount = new(LineKind.TravellerCount, Bounds.Travellers);
    public static readonly Field Locker = new(LineKind.Locker, Bounds.Size, Bounds.Size, Bounds.Size);
    public static readonly Field BagCount = new(LineKind.BagCount, Bounds.Bags);
    public static readonly Field Arrival = new(LineKind.Arrival, Bounds.Hour, Bounds.Minute);
    public static readonly Field Deadline = new(LineKind.Deadline, Bounds.Hour, Bounds.Minute);
    public static readonly Field Bag = new(LineKind.Bag, Bounds.Size, Bounds.Size, Bounds.Size);

    public LineKind Kind => kind;
    public ReadOnlySpan<Bounds> Numbers => numbers;
    public bool IsCount => numbers.Length == 1;
    public bool IsTime => numbers.Length == 2;
}
