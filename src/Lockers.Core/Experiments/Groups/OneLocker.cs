using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments.Groups;

/// <summary>One traveller at one locker.</summary>
internal static class OneLocker
{
    public static Experiment[] Experiments =>
    [
        new(InTime, Topic.Verdict)
        {
            Scenarios = ["5 | 0:00 2"],
            Needs = [NextCase],
            DeadlinesAfterArrival = [1, 50],
            OtherCauses =
            [
                // Only the hours are compared right.
                new(DistantDeadline) { AllPassing = WholeHours, Passing = DistantDeadline },
                // The visit takes an hour or so.
                new(OneBag) { AllPassing = WholeHours },
            ],
        },
        new(FirstArrival, Topic.Queue)
        {
            Scenarios = ["5 | 0:30 2"],
            Needs = [InTime],
            DeadlinesAfterArrival = [1, 25],
        },
        new(Hours, Topic.Clock)
        {
            Scenarios = ["5 | 8:00 2"],
            Needs = [FirstArrival],
            DeadlinesAfterArrival = [1, 50],
        },
        new(BagIsGone, Topic.Tries)
        {
            // Even a bag that never fits is in time here. Only one that is stored again and again is not.
            Scenarios = ["9*5 | 8:00 2"],
            Needs = [Hours],
            DeadlinesAfterArrival = [42],
        },
        new(OneBag, Topic.Costs)
        {
            Scenarios = ["5 | 8:00 2"],
            Needs = [BagIsGone],
            DeadlinesAround = (From: -3, To: 12),
            OtherCauses =
            [
                // The bag is not stored, but a second bag is.
                new(SecondBag) { Excess = (9, 9), Bags = 1, Passing = OnlySecondFits },
                // The bag is not stored.
                new(TooLong) { Excess = (9, 9), Bags = 1 },
                // The bag is not even tried, but one of several is.
                new(EveryBag) { Excess = (7, 7), Bags = 1, Passing = OneOfThree },
                // No bag is ever tried, as at a taken locker.
                new(StaysTaken) { Excess = (7, 7), Bags = 1 },
                // The locker is not visited.
                new(NextLocker) { Excess = (6, 6), Bags = 1 },
                // The bag is stored, and gets a penalty too.
                new(SomeLeftOver) { Excess = (10, 10), Bags = 1 },
                // The time is right at some hours of the day.
                new(TimeOfDay) { Excess = (-1, 1), Passing = TimeOfDay },
            ],
        },
        new(SeveralCases, Topic.Reset)
        {
            Scenarios = ["3 | 8:00-8:09 1", "3 | 8:00-8:09 2", "4 | 8:00-8:09 2", "7 | 8:00-8:09 5"],
            Needs = [OneBag],
        },
        new(TimeOfDay, Topic.Clock)
        {
            Scenarios =
            [
                "5 | 5:06 2", "5 | 6:08 2", "5 | 9:13 2", "5 | 10:21 2", "5 | 11:34 2", "5 | 13:42 2", "5 | 14:16 2",
                "5 | 17:55 2", "5 | 19:27 2", "5 | 21:38 2", "5 | 22:49 2",
            ],
            Needs = [SeveralCases],
            DeadlinesAround = (From: -1, To: 0),
        },
        new(LeftOver, Topic.Verdict)
        {
            Scenarios = ["5 | 8:00 7"],
            Needs = [TimeOfDay],
            DeadlinesAround = (From: -12, To: 12),
            Tolerance = (Early: 3, Late: 3),
            OtherCauses =
            [
                // The bag is stored.
                new(TooLong) { Excess = (-9, -9), Bags = -1 },
                // Each of the six ways to turn the bag counts as a try.
                new(FailedTry) { Excess = (10, 10) },
            ],
        },
        new(FailedTry, Topic.Costs)
        {
            Scenarios = ["5 | 8:00 7"],
            Needs = [LeftOver],
            DeadlinesAround = (From: -4, To: 4),
            OtherCauses =
            [
                // The locker is passed twice, or not at all.
                new(EveryLocker) { Excess = (3, 3) },
                new(EveryLocker) { Excess = (-3, -3) },
            ],
        },
        new(OneTooLarge, Topic.Fit)
        {
            Scenarios = ["5 | 8:00 6"],
            Needs = [FailedTry],
            DeadlinesAfterArrival = Fitting.FitsOrNot,
        },
        new(MoreLeftOver, Topic.Verdict)
        {
            Scenarios = ["5 | 8:00 7 8", "4 | 8:00 8 9", "5 | 8:00 6 7 8 9"],
            Needs = [OneTooLarge],
            DeadlinesAround = (From: -11, To: 8),
            Tolerance = (Early: 7, Late: 7),
        },
    ];
}
