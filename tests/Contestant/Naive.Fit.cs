namespace Contestant;

/// <summary>This part: whether a bag fits.</summary>
public sealed partial class Naive
{
    private static readonly int[][] Turns = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

    private static readonly Dictionary<string, Func<int[], int[], bool>> FitTests = new()
    {
        ["fits-by-volume"] = (bag, locker) => Volume(bag) <= Volume(locker),
        ["fits-by-sum"] = (bag, locker) => bag.Sum() <= locker.Sum(),
        ["sorts-bag-only"] = (bag, locker) => Within(bag.Order(), locker),
        ["sorts-locker-only"] = (bag, locker) => Within(bag, locker.Order()),
        ["compares-as-tuples"] = (bag, locker) =>
            bag.Order().ToArray().SequenceCompareTo(locker.Order().ToArray()) <= 0,
        ["any-side-fits"] = (bag, locker) => bag.Order().Zip(locker.Order()).Any(side => side.First <= side.Second),
        ["two-sides-only"] = (bag, locker) => Within(bag.Order().Take(2), locker.Order()),
        ["longest-side-only"] = (bag, locker) => bag.Max() <= locker.Max(),
        ["cyclic-turns"] = (bag, locker) =>
            Enumerable.Range(0, 3).Any(by => Within([.. bag[by..], .. bag[..by]], locker)),
        ["sizes-sorted-as-text"] = (bag, locker) => Within(AsText(bag), AsText(locker)),
        ["sizes-compared-as-text"] = (bag, locker) =>
            AsText(bag).Zip(AsText(locker)).All(s => string.CompareOrdinal($"{s.First}", $"{s.Second}") <= 0),
        ["two-swap-sort"] = (bag, locker) => Within(TwoSwaps(bag), TwoSwaps(locker)),
        ["fit-reversed"] = (bag, locker) => Within(locker.Order(), bag.Order()),
        ["strict-on-one-side"] = (bag, locker) => Within(bag.Order(), locker.Order()) && bag.Max() < locker.Max(),
        ["longest-against-shortest"] = (bag, locker) => bag.Max() <= locker.Min(),
        ["one-too-lenient"] = (bag, locker) => Within(bag.Order(), locker.Order().Select(size => size + 1)),
        ["sides-as-set"] = (bag, locker) => Within(bag.Distinct().Order(), locker.Distinct().Order()),
    };

    private static int Volume(int[] box) => box[0] * box[1] * box[2];

    private static bool Within(IEnumerable<int> bag, IEnumerable<int> locker) =>
        bag.Zip(locker).All(side => side.First <= side.Second);

    private static IEnumerable<int> AsText(int[] box) => box.OrderBy(size => $"{size}", StringComparer.Ordinal);

    private static int[] TwoSwaps(int[] box) =>
        [Math.Min(box[0], box[1]), .. new[] { Math.Max(box[0], box[1]), box[2] }.Order()];

    private static int TurnsTried(int[] bag, int[] locker) =>
        Math.Min(6, 1 + Turns.TakeWhile(turn => !Within(turn.Select(i => bag[i]), locker)).Count());

    private bool Fits(int[] bag, int[] locker) => made.FirstOrDefault(FitTests.ContainsKey) is { } name
        ? FitTests[name](bag, locker)
        : Turns.Take(Has("no-rotation") ? 1 : Has("upright-only") ? 2 : Has("five-turns") ? 5 : 6).Any(turn =>
            Enumerable.Range(0, 3).All(i => Has("strict-fit") ? bag[turn[i]] < locker[i] : bag[turn[i]] <= locker[i]));
}
