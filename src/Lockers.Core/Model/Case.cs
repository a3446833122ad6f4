using Lockers.Model;

namespace Lockers;

/// <summary>One test case: a room of empty lockers and the travellers who come to it.</summary>
public sealed class Case
{
    private readonly Traveller[] travellers;

    /// <summary>Makes a case of 1 to 100,000 lockers and 1 to 10,000 travellers, which are copied.</summary>
    /// <exception cref="ArgumentException">A count is outside its range, or an item is null or default.</exception>
    public Case(IEnumerable<Box> lockers, IEnumerable<Traveller> travellers)
        : this(
            Limits.Copy(travellers, 1, Limits.Travellers, nameof(travellers)),
            Array.AsReadOnly(Limits.Copy(lockers, 1, Limits.Lockers, nameof(lockers))))
    {
    }

    private Case(Traveller[] travellers, IReadOnlyList<Box> lockers) =>
        (this.travellers, Travellers, Lockers) = (travellers, travellers.AsReadOnly(), lockers);

    /// <summary>The lockers, in the order in which travellers walk past them.</summary>
    public IReadOnlyList<Box> Lockers { get; }

    /// <summary>The travellers in input order, which need not be their order of arrival.</summary>
    public IReadOnlyList<Traveller> Travellers { get; }

    internal ReadOnlySpan<Traveller> TravellerSpan => travellers;

    internal bool HasEqualArrivals => Travellers.DistinctBy(t => t.Arrival).Count() < Travellers.Count;

    /// <summary>For values that were checked already: nothing is copied.</summary>
    internal static Case Trusted(IReadOnlyList<Box> lockers, Traveller[] travellers) =>
        new(travellers, lockers);
}
