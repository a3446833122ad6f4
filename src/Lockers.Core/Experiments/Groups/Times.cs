using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments.Groups;

/// <summary>Times that cross the hour or midnight.</summary>
internal static class Times
{
    public static Experiment[] Experiments =>
    [
        new(AcrossTheHour, Topic.Clock)
        {
            Scenarios = ["5 | 8:58 2", "5 | 8:56 2", "5 | 9:57 2", "5 | 11:58 2", "5 | 12:59 2"],
            Needs = [TimeOfDay],
            DeadlinesAround = (From: -2, To: 1),
        },
        new(DistantDeadline, Topic.Clock)
        {
            Scenarios = ["5 | 8:50 2", "5 | 0:10 2"],
            Needs = [AcrossTheHour],
            DeadlinesAfterArrival = [25, 70, 300, 800],
        },
        new(WholeHours, Topic.Clock)
        {
            Scenarios = ["5 | 8:58 2"],
            Needs = [DistantDeadline],
            DeadlinesAfterArrival = [1, 120],
        },
        new(OtherHours, Topic.Queue)
        {
            Scenarios =
            [
                "5 6 | 8:40-8:59 2 | 9:05-9:30 3", "5 6 | 9:30-9:55 2 | 10:00-10:25 3",
                "5 6 | 8:05-8:25 2 | 8:30-8:55 3", "5 6 | 23:00-23:25 3 | 0:10-0:35 2",
            ],
            Needs = [DistantDeadline, Unsorted],
            Check = LineCheck.NumberOfJa,
        },
        new(PenaltyAcrossTheHour, Topic.Clock)
        {
            Scenarios = ["5 | 8:50 7", "5 | 0:01 7"],
            Needs = [DistantDeadline, FailedTry],
            DeadlinesAround = (From: -11, To: 1),
        },
        new(Midnight, Topic.Clock)
        {
            Scenarios = ["5 | 23:57 2", "5 | 23:56 2", "5 | 23:50 7", "5 | 0:01 7"],
            Needs = [PenaltyAcrossTheHour],
            DeadlinesAfterArrival = [1, 2, 9],
        },
        new(HoursInTheRoom, Topic.Clock)
        {
            Scenarios = ["45*3 9 | 8:00 7", "5 | 8:00 13*7"],
            Needs = [Midnight, LongWalk],
            DeadlinesAround = (From: -1, To: 1),
        },
        new(QueuePastMidnight, Topic.Clock)
        {
            Scenarios = ["5 6 7 | 23:55-23:56 2 | 23:56-23:57 3 | 23:57 4"],
            Needs = [Midnight, AlreadyLate],
            DeadlinesAfterArrival = [2],
        },
    ];
}
