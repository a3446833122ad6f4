using Lockers.Model;

namespace Lockers.Formats;

/// <summary>A number in the input, and its range in the contest and here.</summary>
internal sealed record Quantity(string Name, int Least, int ContestMost, int Most)
{
    public static readonly Quantity Cases = new("number of cases", 1, Contest.Cases, Limits.Cases);
    public static readonly Quantity Lockers = new("number of lockers", 1, Contest.Lockers, Limits.Lockers);
    public static readonly Quantity Travellers = new("number of travellers", 1, Contest.Travellers, Limits.Travellers);
    public static readonly Quantity Bags = new("number of bags", 0, Contest.Bags, Limits.Bags);
    public static readonly Quantity Size = new("size", 1, Contest.Size, Limits.Size);
    public static readonly Quantity Hour = new("hour", 0, 23, 23);
    public static readonly Quantity Minute = new("minute", 0, 59, 60);

    public string TooHigh => field ??= $"{Name} above {Wording.Number(ContestMost)}";
}

/// <summary>A kind of line in the input, and the numbers on it.</summary>
internal sealed class Field(string expected, params Quantity[] numbers)
{
    public static readonly Field CaseCount = new("the number of cases", Quantity.Cases);
    public static readonly Field LockerCount = new("the number of lockers", Quantity.Lockers);
    public static readonly Field TravellerCount = new("the number of travellers", Quantity.Travellers);
    public static readonly Field Locker = new("3 sizes", Quantity.Size, Quantity.Size, Quantity.Size);
    public static readonly Field BagCount = new("the number of bags", Quantity.Bags);
    public static readonly Field Arrival = new("an hour and a minute", Quantity.Hour, Quantity.Minute);
    public static readonly Field Deadline = new("an hour and a minute", Quantity.Hour, Quantity.Minute);
    public static readonly Field Bag = new("3 sizes", Quantity.Size, Quantity.Size, Quantity.Size);

    public string Expected => expected;
    public ReadOnlySpan<Quantity> Numbers => numbers;
    public bool IsCount => numbers.Length == 1;
    public bool IsTime => numbers.Length == 2;
}
