using Lockers.Model;

namespace Lockers;

/// <summary>One test case: a room of empty lockers and the travellers who come to it.</summary>
public sealed class Case
{
    /// <summary>Makes a case of 1 to 100,000 lockers and 1 to 10,000 travellers, which are copied.</summary>
    /// <exception cref="ArgumentException">A count is outside its range, or an item is null or default.</exception>
    public Case(IEnumerable<Box> lockers, IEnumerable<Traveller> travellers)
    {
        Travellers = Limits.Copy(travellers, 1, Limits.Travellers, nameof(travellers));
        Lockers = Limits.Copy(lockers, 1, Limits.Lockers, nameof(lockers));
    }

    /// <summary>The lockers, in the order in which travellers walk past them.</summary>
    public IReadOnlyList<Box> Lockers { get; }

    /// <summary>The travellers in input order, which need not be their order of arrival.</summary>
    public IReadOnlyList<Traveller> Travellers { get; }

    /// <summary>The counts, as in <c>3 lockers, 1 traveller</c>.</summary>
    public override string ToString() => ModelMessages.CaseCounts(Lockers.Count, Travellers.Count).English;

    /// <summary>The boxes are changed in the order of the input.</summary>
    internal Case WithBoxes(Func<Box, Box> locker, Func<Box, Box> bag)
    {
        Box[] lockers = [.. Lockers.Select(locker)];
        return new Case(lockers, Travellers.Select(t => new Traveller(t.Arrival, t.Deadline, t.Bags.Select(bag))));
    }
}
