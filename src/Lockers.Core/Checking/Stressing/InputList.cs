using Lockers.Model;

namespace Lockers.Checking;

/// <summary>One of the lists in an input: the cases, a case's lockers or travellers, or a traveller's bags.</summary>
/// <param name="Quantity">Which kind it is.</param>
/// <param name="Count">How long it is.</param>
/// <param name="Keep">Gives the input with only a range of that list.</param>
internal sealed record InputList(Quantity Quantity, int Count, Func<Range, Case[]> Keep)
{
    public static IEnumerable<InputList> All(IReadOnlyList<Case> cases)
    {
        yield return new InputList(Quantity.Cases, cases.Count, range => [.. cases.Take(range)]);
        foreach (var (index, @case) in cases.Index())
        {
            var travellers = @case.Travellers;
            yield return new(
                Quantity.Travellers, travellers.Count, range => With(@case.Lockers, travellers.Take(range)));
            yield return new(
                Quantity.Lockers, @case.Lockers.Count, range => With(@case.Lockers.Take(range), travellers));
            foreach (var owner in travellers)
            {
                yield return new(Quantity.Bags, owner.Bags.Count, range => With(
                    @case.Lockers,
                    travellers.Select(t => t == owner ? new Traveller(t.Arrival, t.Deadline, t.Bags.Take(range)) : t)));
            }

            Case[] With(IEnumerable<Box> lockers, IEnumerable<Traveller> people) =>
                [.. cases.Take(index), new Case(lockers, people), .. cases.Skip(index + 1)];
        }
    }
}
