using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Checking;

/// <summary>An input that differs in one thing from one on which a program fails.</summary>
/// <param name="Cases">The input.</param>
/// <param name="Here">The difference as it is in this input, as in "with 1 bag".</param>
/// <param name="There">The difference as it is in the failing input, as in "with 0 bags".</param>
/// <param name="IsBelowALimit">Whether it has one item fewer in a long list.</param>
internal sealed record NearInput(IReadOnlyList<Case> Cases, Text Here, Text There, bool IsBelowALimit = false)
{
    // A shorter list is no array's length.
    private const int LongList = 10;

    /// <summary>
    /// The most telling first. The failing input has been shrunk, so that taking something away mostly works, and says
    /// the least.
    /// </summary>
    public static IEnumerable<NearInput> Of(IReadOnlyList<Case> failing)
    {
        var lists = InputList.All(failing).OrderByDescending(list => list.Count).ToList();
        if (lists[0].Count >= LongList)
            return [OneFewer(lists[0]) with { IsBelowALimit = true }];

        var shorter = lists.Where(list => list.Count > (list.Quantity == Quantity.Bags ? 0 : 1)).Select(OneFewer);
        if (failing is not [var @case])
            return shorter;

        return OneMore(@case).Concat(OtherSizes(@case)).Concat(shorter);
    }

    private static NearInput OneFewer(InputList list) =>
        Counting(list.Keep(..^1), list.Quantity, list.Count - 1, list.Count);

    private static NearInput Counting(IReadOnlyList<Case> cases, Quantity quantity, int here, int there) =>
        new(cases, NearMessages.With(quantity, here), NearMessages.With(quantity, there));

    private static IEnumerable<NearInput> OneMore(Case @case)
    {
        if (@case.Travellers.FirstOrDefault(traveller => traveller.Bags.Count == 0) is { } without)
        {
            var withOne = new Traveller(without.Arrival, without.Deadline, [new Box(1, 1, 1)]);
            yield return Counting([Changing(@case, t => t == without ? withOne : t)], Quantity.Bags, 1, 0);
        }

        var lockers = @case.Lockers.Count + 1;
        Case[] longer = [new([.. @case.Lockers, @case.Lockers[^1]], @case.Travellers)];
        var more = Counting(longer, Quantity.Lockers, lockers, lockers - 1);
        yield return lockers == @case.Travellers.Count ? more with { Here = NearMessages.AsManyLockers } : more;
    }

    private static IEnumerable<NearInput> OtherSizes(Case @case)
    {
        var bags = @case.Travellers.SelectMany(traveller => traveller.Bags).ToList();
        var pairs = bags.SelectMany(bag => @case.Lockers.Select(locker => new Explaining.Fit(bag, locker))).ToList();
        if (pairs.Exists(pair => !pair.Fits))
        {
            var large = new Box(Contest.Size, Contest.Size, Contest.Size);
            Case[] roomy = [new(@case.Lockers.Select(_ => large), @case.Travellers)];
            yield return new NearInput(roomy, NearMessages.AllFit, NearMessages.OneDoesNotFit);
        }
    }

    private static Case Changing(Case @case, Func<Traveller, Traveller> change) =>
        new(@case.Lockers, @case.Travellers.Select(change));
}
