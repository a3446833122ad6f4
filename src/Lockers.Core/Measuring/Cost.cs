using Lockers.Explaining;
using Lockers.Simulation;

namespace Lockers.Measuring;

internal enum CostId
{
    Storing,
    Looking,
    Trying,
    TakenLocker,
    FreeLocker,
    FailedTry,
    GoodTry,
    FurtherTry,
    LockerWithoutFit,
    FurtherLocker,
    BagAfterTheFit,
    EveryVisit,
    BetweenVisits,
    TimeToSpare,
    TimeTooLate,
    Penalty,
    FirstPenalty,
    FurtherPenalty,
    StoredPenalty,
    PenaltyForQueue,
}

/// <summary>Who is delayed by the minutes of a cost.</summary>
internal enum Delayed { Everyone, Traveller, Queue }

/// <summary>Something in a visit that can be counted, so that a program's minutes for it can be measured.</summary>
/// <param name="Id">The name of the cost.</param>
/// <param name="Topic">Where the mistake lies if the minutes are wrong.</param>
/// <param name="Minutes">What it should take.</param>
/// <param name="Count">How often it occurs in a visit.</param>
/// <param name="Delayed">Who waits for it.</param>
internal sealed record Cost(
    CostId Id, string Topic, int Minutes, Func<Story, int> Count, Delayed Delayed = Delayed.Everyone)
{
    // Enough for a penalty that is counted twice.
    private const int MostExtraMinutes = 12;

    public static IReadOnlyList<Cost> All { get; } =
    [
        InRoom(CostId.Storing, Rules.StoreMinutes, Stored),
        InRoom(CostId.Looking, Rules.LookMinutes, story => story.Steps.Count),
        InRoom(CostId.Trying, Rules.TryMinutes, Tries),
        InRoom(CostId.TakenLocker, Rules.LookMinutes, story => story.Steps.Count - FreeLockers(story)),
        InRoom(CostId.FreeLocker, Rules.LookMinutes, FreeLockers),
        InRoom(CostId.FailedTry, Rules.TryMinutes, story => Tries(story) - Stored(story)),
        // Only 0 is tried, since extra minutes here look the same as extra minutes for storing.
        InRoom(CostId.GoodTry, Rules.TryMinutes, Stored) with { UsualSlips = [0], MostMinutes = 0 },
        InRoom(CostId.FurtherTry, Rules.TryMinutes, story => Tries(story) - FreeLockers(story)),
        InRoom(CostId.LockerWithoutFit, Rules.LookMinutes, story => FreeLockers(story) - Stored(story)),
        InRoom(CostId.FurtherLocker, Rules.LookMinutes, story => Math.Max(0, story.Steps.Count - 1)),
        new(CostId.BagAfterTheFit, Experiments.Topic.Tries, 0, BagsAfterTheFit) { UsualSlips = [2] },
        new(CostId.EveryVisit, Experiments.Topic.Queue, 0, _ => 1),
        new(CostId.BetweenVisits, Experiments.Topic.Queue, 0, _ => 1, Delayed.Queue),
        InVerdict(CostId.TimeToSpare, 0, _ => 1),
        InVerdict(CostId.TimeTooLate, 0, _ => -1),
        InVerdict(CostId.Penalty, Penalty, BagsLeft) with { UsualSlips = [-10, 0, 1, 2, 5, 20], LeastMinutes = -10 },
        InVerdict(CostId.FirstPenalty, Penalty, story => Math.Min(1, BagsLeft(story))) with { UsualSlips = [0] },
        InVerdict(CostId.FurtherPenalty, Penalty, story => Math.Max(0, BagsLeft(story) - 1)) with { UsualSlips = [0] },
        InVerdict(CostId.StoredPenalty, 0, Stored) with { UsualSlips = [10] },
        InVerdict(CostId.PenaltyForQueue, 0, BagsLeft) with { UsualSlips = [10], Delayed = Delayed.Queue },
    ];

    /// <summary>The wrong minutes that a slip of the pen or a misreading gives.</summary>
    public int[] UsualSlips { get; private init; } = [1];

    /// <summary>The wrong minutes that a program may count for it.</summary>
    public IEnumerable<int> PossibleMinutes =>
        Enumerable.Range(LeastMinutes, MostMinutes - LeastMinutes + 1).Where(minutes => minutes != Minutes);

    private int LeastMinutes { get; init; }

    private int MostMinutes { get; init; } = Minutes + MostExtraMinutes;

    private static int Penalty => Rules.Jury.PenaltyPerBag;

    private static Cost InRoom(CostId id, int minutes, Func<Story, int> count) =>
        new(id, Experiments.Topic.Costs, minutes, count) { UsualSlips = [0, 1, 2, 3, 4] };

    private static Cost InVerdict(CostId id, int minutes, Func<Story, int> count) =>
        new(id, Experiments.Topic.Verdict, minutes, count, Delayed.Traveller);

    private static int Stored(Story story) => story.Visit.Stored.Count;
    private static int BagsLeft(Story story) => story.Visit.BagsLeft;
    private static int Tries(Story story) => story.Steps.Sum(step => step.Tries);
    private static int FreeLockers(Story story) => story.Steps.Count(step => !step.WasTaken);

    private static int BagsAfterTheFit(Story story)
    {
        var inHand = story.Visit.Traveller.Bags.Count;
        var untried = 0;
        foreach (var step in story.Steps.Where(step => step.Stored))
        {
            untried += inHand - step.Tries;
            inHand--;
        }
        return untried;
    }
}
