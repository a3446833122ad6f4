using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments.Groups;

/// <summary>Several travellers, who do not have to wait.</summary>
internal static class SeveralTravellers
{
    public static Experiment[] Experiments =>
    [
        new(InOrder, Topic.Queue)
        {
            Scenarios = ["5 6 | 8:00-8:20 2 | 8:30-8:55 3"],
            Needs = [TimeOfDay],
            Check = LineCheck.NumberOfJa,
        },
        new(AsTheyEnter, Topic.AnswerOrder)
        {
            Scenarios = ["5 6 7 | 8:00-8:01 2 | 8:20-8:39 3 | 8:40-8:59 4"],
            Needs = [InOrder],
            Check = LineCheck.Order,
        },
        new(IdleRoom, Topic.Queue)
        {
            Scenarios = ["5 6 7 9 | 8:00-8:20 2 | 8:30 8"],
            Needs = [AsTheyEnter, LockerOrder],
            DeadlinesAround = (From: -10, To: 0),
            Tolerance = (Early: 7, Late: Experiment.Unbounded),
        },
        new(OwnDeadline, Topic.Verdict)
        {
            Scenarios = ["5 6 7 | 8:00-8:01 2 | 8:20-8:39 3 | 8:40-8:59 4", "5 6 | 8:00-8:20 2 | 8:30-8:31 3"],
            Needs = [IdleRoom],
        },
        new(Unsorted, Topic.Queue)
        {
            Scenarios =
            [
                "5 6 | 8:30-8:55 3 | 8:00-8:20 2", "5 6 | 9:30-9:55 3 | 8:00-8:20 2",
                "5 6 7 | 8:40-8:59 4 | 8:20-8:39 3 | 8:00-8:19 2", "5 6 7 | 8:00-8:19 2 | 8:40-8:59 4 | 8:20-8:39 3",
                "5 6 7 | 8:20-8:39 3 | 8:00-8:19 2 | 8:40-8:59 4", "5 6 7 | 8:20-8:39 3 | 8:40-8:59 4 | 8:00-8:19 2",
                "5 6 7 | 8:40-8:59 4 | 8:00-8:19 2 | 8:20-8:39 3",
                "5 6 7 8 | 8:30-8:44 3 | 8:00-8:14 1 | 8:45-8:59 4 | 8:15-8:29 2",
                "5 6 7 8 | 8:15-8:29 2 | 8:45-8:59 4 | 8:30-8:44 3 | 8:00-8:14 1",
            ],
            Needs = [InOrder],
            AlsoFailsWith = [OwnDeadline],
            Check = LineCheck.NumberOfJa,
            OtherCauses =
            [
                // The travellers are sorted, but get each other's deadlines.
                new(OwnDeadline) { AllPassing = SharedDeadline },
            ],
        },
        new(OwnBags, Topic.Queue)
        {
            Scenarios =
            [
                "5 6 7 | 8:00-8:25 2 3 | 8:30-8:58 4", "5 6 7 | 8:00-8:25 2 | 8:30-8:58 3 4",
                "5 6 | 8:30-8:58 7 | 8:00-8:12 2",
            ],
            Needs = [Unsorted, NextLocker],
            Check = LineCheck.NumberOfJa,
        },
        new(ByArrival, Topic.AnswerOrder)
        {
            Scenarios = ["5 6 7 | 3:30-3:58 4 | 1:10-1:11 2 | 2:20-2:50 3", "5 6 | 3:30-3:31 3 | 1:10-1:40 2"],
            Needs = [Hours],
            AlsoFailsWith = [OwnDeadline, Unsorted, OtherHours],
            Check = LineCheck.Order,
        },
        new(StaysTaken, Topic.Lockers)
        {
            Scenarios = ["9 | 8:00-8:20 2 | 8:30 3"],
            // This shows it without the penalty.
            NewerScenarios = ["9 1 1 1 9 | 8:00-8:20 2 | 8:30 3"],
            Needs = [OwnDeadline],
            DeadlinesAround = (From: -8, To: 0),
            Tolerance = (Early: 4, Late: Experiment.Unbounded),
            OtherCauses =
            [
                // The locker does stay taken, but the walk ends there.
                new(PastATakenOne) { Passing = StaysTaken },
            ],
        },
        new(FromTheFirst, Topic.Walk)
        {
            Scenarios = ["5 9 | 8:00-8:20 7 | 8:30 2"],
            Needs = [StaysTaken],
            DeadlinesAround = (From: -2, To: 9),
            OtherCauses =
            [
                // The first locker counts as taken.
                new(StaysTaken) { Excess = (1, 1) },
                new(StaysTaken) { Excess = (8, 8), Bags = 1 },
                // The first visit is counted again.
                new(IdleRoom) { Excess = (7, 7) },
            ],
        },
        new(PastATakenOne, Topic.Walk)
        {
            Scenarios = ["5 6 | 8:00-8:20 2 | 8:30 3"],
            Needs = [FromTheFirst],
            DeadlinesAround = (From: -3, To: 7),
            Tolerance = (Early: Experiment.Unbounded, Late: 4),
        },
        new(TakenLocker, Topic.Costs)
        {
            Scenarios =
            [
                "5 6 | 8:00-8:20 2 | 8:30 3", "5 6 7 | 8:00-8:15 2 | 8:20-8:35 3 | 8:40 4",
                "5 8 9 | 8:00-8:20 7 | 8:30 7",
            ],
            Needs = [PastATakenOne],
            DeadlinesAround = (From: -3, To: 3),
            OtherCauses =
            [
                // The walk starts after the taken locker.
                new(FromTheFirst) { Excess = (-1, -1) },
            ],
        },
        new(FullRoom, Topic.Walk)
        {
            Scenarios = ["9 | 8:00-8:20 2 | 8:30 3", "5 6 | 8:00-8:20 2 | 8:30 7"],
            Needs = [TakenLocker],
            DeadlinesAround = (From: -4, To: 1),
        },
        new(EqualLockers, Topic.Lockers)
        {
            Scenarios = ["5 5 | 8:00-8:20 2 | 8:30 3", "5 5 5 | 8:00-8:15 2 | 8:20-8:35 3 | 8:40 4"],
            Needs = [FullRoom],
            DeadlinesAround = (From: -2, To: 1),
        },
        new(OwnPenalty, Topic.Verdict)
        {
            Scenarios = ["5 | 8:00-8:25 7 | 8:30 2"],
            Needs = [EqualLockers],
            DeadlinesAround = (From: -1, To: 10),
            OtherCauses =
            [
                // The locker counts as taken.
                new(StaysTaken) { Excess = (7, 7), Bags = 1 },
            ],
        },
        new(TakenWithBags, Topic.Costs)
        {
            Scenarios = ["5 6 7 | 8:00-8:20 2 | 8:30 3 4"],
            Needs = [OwnPenalty, LongWalk, OwnBags],
            DeadlinesAround = (From: -2, To: 3),
        },
    ];
}
