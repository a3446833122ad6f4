using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments.Groups;

/// <summary>One traveller with several lockers and bags.</summary>
internal static class Walking
{
    public static Experiment[] Experiments =>
    [
        new(SpareLocker, Topic.Walk)
        {
            Scenarios = ["5 6 | 8:00 2", "5 6 7 | 8:00 2"],
            Needs = [TimeOfDay],
            DeadlinesAround = (From: -2, To: 6),
        },
        new(OneALocker, Topic.Lockers)
        {
            Scenarios = ["9 | 8:00 2 3", "9 | 8:00 2 3 4"],
            Needs = [SpareLocker, MoreLeftOver],
            DeadlinesAround = (From: -8, To: 2),
            Tolerance = (Early: 4, Late: Experiment.Unbounded),
            OtherCauses =
            [
                // The second bag takes no time at all. It is stored where it can be, so its penalty is missing.
                new(SomeLeftOver) { Excess = (-Experiment.Unbounded, -8), Passing = TwoBags },
                // The second bag is never stored either, so it has gone with the first.
                new(WhichBagLeaves) { Excess = (-Experiment.Unbounded, -8) },
            ],
        },
        new(SomeLeftOver, Topic.Verdict)
        {
            Scenarios = ["5 | 8:00 2 7"],
            Needs = [OneALocker],
            DeadlinesAround = (From: 7, To: 11),
            Tolerance = (Early: Experiment.Unbounded, Late: 9),
        },
        new(TwoBags, Topic.Walk)
        {
            Scenarios = ["5 6 | 8:00 2 3", "5 6 7 | 8:00 2 3 4"],
            Needs = [SomeLeftOver],
            AlsoFailsWith = [StaysTaken, FromTheFirst],
            DeadlinesAround = (From: -4, To: 7),
            OtherCauses =
            [
                // The second locker is looked at, but the second bag is not tried.
                new(EveryBag) { Excess = (7, 7), Bags = 1 },
                // The bag that was stored is tried again.
                new(BagIsGone) { Excess = (2, 2) },
                // No step of a walk that is left out takes so little.
                new(OneBag) { Excess = (-1, -1) },
            ],
        },
        new(MisfitStays, Topic.Tries)
        {
            Scenarios = ["5 9 | 8:00 7 2"],
            Needs = [TwoBags],
            DeadlinesAround = (From: 3, To: 8),
            Tolerance = (Early: Experiment.Unbounded, Late: 4),
            OtherCauses =
            [
                // A free locker counts as taken, also when everyone has one bag.
                new(StaysTaken) { Excess = (6, 8), Bags = 1, Failing = FromTheFirst },
            ],
        },
        new(NextLocker, Topic.Walk)
        {
            Scenarios = ["5 9 | 8:00 7", "4 5 9 | 8:00 7"],
            Needs = [SpareLocker, OneTooLarge],
            AlsoFailsWith = [MisfitStays],
            DeadlinesAround = (From: -6, To: 7),
            OtherCauses =
            [
                // A locker more or less on the way would take 3 minutes.
                new(OneBag) { Excess = (-2, 2) },
            ],
        },
        new(LockerOrder, Topic.Walk)
        {
            Scenarios = ["9 5 | 8:00 7", "9 5 | 8:00 2"],
            Needs = [NextLocker],
            DeadlinesAround = (From: -1, To: 4),
        },
        new(EveryLocker, Topic.Walk)
        {
            Scenarios = ["3 4 5 | 8:00 7"],
            Needs = [LockerOrder],
            DeadlinesAround = (From: -7, To: 4),
        },
        new(FurtherTry, Topic.Costs)
        {
            Scenarios = ["5 | 8:00 7 8"],
            Needs = [MisfitStays, EveryLocker],
            OtherCauses =
            [
                // The second bag is not tried.
                new(SecondBag) { Excess = (-2, -2), Failing = OnlySecondFits },
            ],
        },
        new(SecondBag, Topic.Tries)
        {
            Scenarios = ["5 9 | 8:00 7 2", "5 8 9 | 8:00 6 7 2"],
            Needs = [FurtherTry],
            DeadlinesAround = (From: -4, To: 7),
        },
        new(OneOfThree, Topic.Tries)
        {
            // In time if any one of the bags is stored.
            Scenarios = ["5 | 8:00 2 3 4"],
            Needs = [SecondBag],
            AlsoFailsWith = [FirstThatFits, WhichBagLeaves],
            DeadlinesAfterArrival = [29],
        },
        new(OnlySecondFits, Topic.Tries)
        {
            Scenarios = ["5 | 8:00 7 2"],
            Needs = [SecondBag],
            DeadlinesAround = (From: -1, To: 0),
        },
        new(WhichBagLeaves, Topic.Tries)
        {
            Scenarios = ["5 6 | 8:00 7 2", "5 6 | 8:00 2 7"],
            Needs = [SecondBag],
            DeadlinesAround = (From: -9, To: 2),
        },
        new(FirstThatFits, Topic.Tries)
        {
            Scenarios = ["6 4 | 8:00 2 5", "6 4 | 8:00 5 2"],
            Needs = [WhichBagLeaves],
            DeadlinesAround = (From: -2, To: 2),
        },
        new(HandOrder, Topic.Tries)
        {
            Scenarios = ["3 5 9 | 8:00 7 2 4", "3 5 9 | 8:00 2 7 4", "3 5 9 | 8:00 7 8 4 2"],
            Needs = [FirstThatFits],
            DeadlinesAround = (From: -3, To: 2),
        },
        new(EqualBags, Topic.Tries)
        {
            Scenarios = ["5 6 | 8:00 2 2", "5 9 | 8:00 7 7"],
            Needs = [HandOrder],
            DeadlinesAround = (From: -2, To: 1),
        },
        new(EveryBag, Topic.Tries)
        {
            Scenarios = ["3 4 | 8:00 6 7", "5 | 8:00 6 7 8 9 2"],
            Needs = [EqualBags],
            DeadlinesAround = (From: -4, To: 3),
        },
        new(LongWalk, Topic.Walk)
        {
            Scenarios = ["15*3 9 | 8:00 7", "5 1 6 1 7 | 8:00 2 3 4", "5 6 | 8:00 2 3 4"],
            Needs = [EveryBag],
            DeadlinesAround = (From: -2, To: 1),
        },
    ];
}
