using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments.Groups;

/// <summary>Deadlines out of order, and someone else in the room.</summary>
internal static class Queueing
{
    public static Experiment[] Experiments =>
    [
        new(WhateverTheDeadline, Topic.Queue)
        {
            Scenarios = ["9 | 8:00-8:58 2 | 8:20-8:27 3"],
            Needs = [TakenLocker],
            Check = LineCheck.NumberOfJa,
        },
        new(NotByDeadline, Topic.AnswerOrder)
        {
            Scenarios = ["5 6 | 8:00-8:58 2 | 8:20-8:21 3"],
            Needs = [WhateverTheDeadline],
            Check = LineCheck.Order,
        },
        new(Waiting, Topic.Queue)
        {
            Scenarios = ["5 6 | 8:00-8:06 2 | 8:01 3", "5 6 | 8:00-8:06 2 | 8:04 3"],
            Needs = [NotByDeadline],
        },
        new(LongQueue, Topic.Queue)
        {
            Scenarios =
            [
                "5 6 7 | 8:00-8:06 2 | 8:01-8:11 3 | 8:02 4", "5 6 7 | 8:00-8:11 2 | 8:01-8:11 3 | 8:30 4",
                "5 6 7 | 8:00-8:06 2 | 8:20-8:27 3 | 8:21 4",
            ],
            Needs = [Waiting],
            DeadlinesAround = (From: -3, To: 3),
        },
        new(PenaltyDelaysNobody, Topic.Verdict)
        {
            Scenarios = ["5 | 8:00-8:14 7 | 8:01 2", "5 | 8:00-8:26 7 8 | 8:01 2"],
            Needs = [LongQueue, OwnPenalty, EveryBag, OwnBags],
            DeadlinesAround = (From: -1, To: 10),
        },
        new(NeverGivesUp, Topic.Walk)
        {
            Scenarios = ["2 3 4 8 9 | 8:00-8:02 6 | 8:01 7"],
            Needs = [LongQueue],
            DeadlinesAround = (From: -14, To: 0),
            Tolerance = (Early: 2, Late: Experiment.Unbounded),
            OtherCauses =
            [
                // The first visit takes no time at all.
                new(AlreadyLate) { Excess = (-Experiment.Unbounded, -12) },
            ],
        },
        new(AlreadyLate, Topic.Queue)
        {
            Scenarios = ["5 6 7 | 8:00-8:06 2 | 8:01-8:02 3 | 8:02 4"],
            Needs = [NeverGivesUp],
            DeadlinesAround = (From: -7, To: 0),
            Tolerance = (Early: 2, Late: 0),
        },
        new(LateOwner, Topic.Lockers)
        {
            Scenarios = ["9 | 8:00-8:01 2 | 8:30 3"],
            Needs = [AlreadyLate],
            DeadlinesAround = (From: -8, To: 0),
            Tolerance = (Early: 4, Late: Experiment.Unbounded),
        },
        new(NoBags, Topic.Queue)
        {
            Scenarios =
            [
                "5 6 | 8:00-8:06 2 | 8:01", "5 6 | 8:00-8:06 2 | 8:01-8:06 | 8:02 3", "5 6 | 8:00-8:05 | 8:10 3",
            ],
            Needs = [LongQueue],
            AlsoFailsWith = [AlreadyLate],
            OtherCauses =
            [
                // Lockers are looked at without a bag.
                new(SpareLocker) { Excess = (1, Experiment.Unbounded) },
            ],
        },
        new(SharedDeadline, Topic.Queue)
        {
            Scenarios = [],
            // With one deadline for all, it does not matter who gets whose.
            NewerScenarios =
            [
                "5 6 | 8:30-8:38 3 | 8:00-8:38 2", "5 6 7 | 8:10-8:18 4 | 8:05-8:18 3 | 8:00-8:18 2",
                "5 6 7 | 8:00-8:18 2 | 8:10-8:18 4 | 8:05-8:18 3", "5 6 7 | 8:05-8:18 3 | 8:10-8:18 4 | 8:00-8:18 2",
                "5 6 7 | 8:05-8:18 3 | 8:00-8:18 2 | 8:10-8:18 4", "5 6 7 | 8:10-8:18 4 | 8:00-8:18 2 | 8:05-8:18 3",
            ],
            Needs = [LongQueue, Unsorted],
            AlsoFailsWith = [OtherHours],
            Check = LineCheck.NumberOfJa,
        },
    ];
}
