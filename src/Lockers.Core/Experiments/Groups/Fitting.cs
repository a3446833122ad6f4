using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments.Groups;

/// <summary>Whether a bag fits.</summary>
internal static class Fitting
{
    // The last of these gives JA only if the bag is stored, even when the costs are a little off.
    public static readonly int[] FitsOrNot = [3, 6, 10];

    public static Experiment[] Experiments =>
    [
        new(EqualSides, Topic.Fit)
        {
            Scenarios = BagsInLockers("5 5", "3x5x8 3x6x9", "2x6x8 3x6x9", "2x5x9 3x6x9"),
            Needs = [FailedTry],
            DeadlinesAfterArrival = FitsOrNot,
        },
        new(Turning, Topic.Fit)
        {
            Scenarios = BagsInLockers(
            [
                .. Turns(2, 5, 8).Select(bag => $"{bag} 3x6x9"),
                .. Turns(3, 6, 9).Select(locker => $"2x5x8 {locker}"),
                "8x5x2 9x6x3", "5x8x2 9x3x6", "8x2x5 6x9x3",
            ]),
            Needs = [FailedTry],
            DeadlinesAfterArrival = FitsOrNot,
        },
        new(TooLong, Topic.Fit)
        {
            Scenarios = BagsInLockers(
                "4x4x4 3x6x8", "1x7x7 3x6x8", "1x1x9 3x6x8", "4x5x5 8x6x3", "7x1x7 6x8x3", "9x1x1 8x3x6",
                "1x9x1 6x3x8", "2x6x6 3x3x7", "2x2x6 3x7x7", "6x6x6 3x7x7", "4x4x4 5x5x3", "2x2x2 3x6x9"),
            Needs = [Turning],
            DeadlinesAfterArrival = FitsOrNot,
        },
        new(Digits, Topic.Fit)
        {
            Scenarios = BagsInLockers(
                "9 10", "10 9", "2x9x10 3x11x12", "8x9x30 9x10x40", "20 100", "100 99", "2x10x100 9x20x99",
                "11x9x3 12x4x10"),
            Needs = [TooLong],
            DeadlinesAfterArrival = FitsOrNot,
        },
        new(TurnedAndExact, Topic.Fit)
        {
            Scenarios = BagsInLockers("9x3x6 3x6x9", "6x9x3 9x6x3", "3x3x6 6x3x3", "100 100", "1 1"),
            Needs = [Digits, EqualSides],
            DeadlinesAfterArrival = FitsOrNot,
        },
    ];

    /// <summary>Each text is a bag and a locker.</summary>
    private static string[] BagsInLockers(params string[] texts) =>
        [.. texts.Select(text => text.Split(' ')).Select(boxes => $"{boxes[1]} | 8:00 {boxes[0]}")];

    private static string[] Turns(int a, int b, int c) =>
        [$"{a}x{b}x{c}", $"{a}x{c}x{b}", $"{b}x{a}x{c}", $"{b}x{c}x{a}", $"{c}x{a}x{b}", $"{c}x{b}x{a}"];
}
