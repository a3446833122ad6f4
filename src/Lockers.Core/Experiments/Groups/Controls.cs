using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments.Groups;

/// <summary>The order of the answers, before other cases can spoil it, and whether cases spoil each other.</summary>
internal static class Controls
{
    public static Experiment[] Experiments =>
    [
        new(FirstCase, Topic.AnswerOrder)
        {
            Scenarios = ["3 4 | 3:30-3:46 6 | 1:10-1:11 1 | 2:20-2:29 2 | 4:40-4:59 2"],
            Needs = [],
            AlsoFailsWith = [Unsorted, OtherHours],
            Check = LineCheck.Order,
        },
        new(NextCase, Topic.Reset)
        {
            Scenarios =
            [
                "3 4 | 3:30-3:46 6 | 1:10-1:11 2 | 2:20-2:29 1 | 4:40-4:59 1",
                "6 7 | 3:30-3:46 9 | 1:10-1:11 4 | 2:20-2:29 5 | 4:40-4:59 5",
            ],
            Needs = [],

        },
    ];
}
