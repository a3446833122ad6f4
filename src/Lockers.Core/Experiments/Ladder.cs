using Lockers.Formats;
using static Lockers.Experiments.Topic;

namespace Lockers.Experiments;

/// <summary>
/// The one list of experiments. Until their turn comes, sizes are cubes of one digit, times stay within the hour, and
/// travellers, deadlines, bags and lockers are listed in rising order: no mistake about those can interfere.
/// </summary>
internal static class Ladder
{
    /// <summary>How many come first that need lines to be compared with each other, as no judge does.</summary>
    public const int Controls = 2;

    private const int Any = 1_000_000;

    private static readonly int[] FitsOrNot = [3, 6, 10];

    public static IReadOnlyList<Experiment> All { get; } =
    [
        // The controls. Only the very first case is sure to be free of what earlier cases leave behind.
        new(AnswerOrder, "first-case", "when travellers are not listed by arrival",
            "The verdicts are printed in order of arrival, not in input order.",
            "3 4 | 3:30-3:46 6 | 1:10-1:11 1 | 2:20-2:29 2 | 4:40-4:59 2") { Sign = Sign.Order, Needs = [] },
        new(Reset, "next-case", "in a later case that is just like the first",
            "Each case starts afresh: empty lockers, new lists, a new clock.",
            "3 4 | 3:30-3:46 6 | 1:10-1:11 2 | 2:20-2:29 1 | 4:40-4:59 1",
            "6 7 | 3:30-3:46 9 | 1:10-1:11 4 | 2:20-2:29 5 | 4:40-4:59 5") { Sign = Sign.Change, Needs = [] },

        // One traveller with one bag.
        new(Verdict, "in-time", "for someone who is clearly late or clearly in time",
            "The verdict is JA if the minute of leaving, plus the penalty, is not after the deadline.",
            "5 | 0:00 2") { After = [1, 50] },
        new(Queue, "first-arrival", "for the first traveller of a case",
            "The first traveller enters on arriving.",
            "5 | 0:30 2") { After = [1, 25] },
        new(Clock, "hours", "as soon as the hour is not 0", "A time is hour x 60 + minute.",
            "5 | 8:00 2") { After = [1, 50] },
        new(Costs, "one-bag", "for one bag that fits the first locker",
            "Looking at a locker costs 1 minute, trying a bag 2, and storing it 1.",
            "5 | 8:00 2")
        {
            Around = (-3, 12),
            Unless = [(9, 9, "too-long"), (6, 6, "next-locker"), (10, 10, "which-bag-leaves"), (-1, 1, "time-of-day")],
        },
        new(Reset, "several-cases", "when the input has several cases",
            "Each case starts afresh: empty lockers, new lists, a new clock.",
            "3 | 8:00-8:09 1", "3 | 8:00-8:09 2", "4 | 8:00-8:09 2", "7 | 8:00-8:09 5"),
        new(Clock, "time-of-day", "for the same visit at another time of day",
            "Count in whole minutes, hour x 60 + minute: no fractions, no text.",
            "5 | 5:06 2", "5 | 6:08 2", "5 | 9:13 2", "5 | 10:21 2", "5 | 11:34 2", "5 | 13:42 2",
            "5 | 14:16 2", "5 | 17:55 2", "5 | 19:27 2", "5 | 21:38 2", "5 | 22:49 2") { Around = (-1, 0) },
        new(Verdict, "left-over", "for someone who leaves with a bag in hand",
            "Each bag still in hand brings the deadline 10 minutes forward.",
            "5 | 8:00 7") { Around = (-12, 12), Slack = (3, 3), Unless = [(-9, -9, "too-long")] },
        new(Costs, "failed-try", "for a bag that does not fit",
            "A try costs 2 minutes after the look, whether the bag fits or not.",
            "5 | 8:00 7") { Around = (-4, 4), Unless = [(3, 3, "every-locker"), (-3, -3, "every-locker")] },
        new(Fit, "one-too-large", "for a bag that is just too large",
            "No side of a bag may be longer than the locker's.",
            Fits("6 5")) { After = FitsOrNot },
        new(Verdict, "more-left-over", "for someone who leaves with several bags in hand",
            "The penalty is 10 minutes for each bag in hand.",
            "5 | 8:00 7 8", "4 | 8:00 8 9", "5 | 8:00 6 7 8 9") { Around = (-11, 8), Slack = (7, 7) },

        // Several lockers and bags.
        new(Walk, "spare-locker", "when lockers remain after the last bag is stored",
            "The walk ends as soon as no bags are left.",
            "5 6 | 8:00 2", "5 6 7 | 8:00 2") { Needs = ["time-of-day"], Around = (-2, 6) },
        new(Topic.Lockers, "one-a-locker", "when one locker has room for several bags",
            "A locker takes one bag; the traveller then moves on to the next.",
            "9 | 8:00 2 3", "9 | 8:00 2 3 4")
        {
            Needs = ["spare-locker", "more-left-over"], Around = (-8, 2), Slack = (4, Any),
        },
        new(Verdict, "some-left-over", "for someone who stores one bag and keeps another",
            "The penalty counts only the bags that are still in hand.",
            "5 | 8:00 2 7") { Around = (7, 11), Slack = (Any, 9) },
        new(Walk, "two-bags", "when there is another bag to store",
            "After storing a bag the traveller goes on at the next locker, and never goes back.",
            "5 6 | 8:00 2 3", "5 6 7 | 8:00 2 3 4")
        {
            Rivals = ["stays-taken", "from-the-first"], Around = (-4, 7), Unless = [(2, 2, "first-that-fits")],
        },
        new(Tries, "misfit-stays", "when a bag fails at one locker and fits the next",
            "A bag that does not fit stays in hand, and at the next free locker the tries start again from the first.",
            "5 9 | 8:00 7 2") { Around = (3, 8), Slack = (Any, 4) },
        new(Walk, "next-locker", "when the bag fits only a later locker",
            "A traveller passes the lockers one by one, from the first, until no bags or no lockers are left.",
            "5 9 | 8:00 7", "4 5 9 | 8:00 7")
        {
            Needs = ["spare-locker", "one-too-large"], Rivals = ["misfit-stays"], Around = (-6, 7),
        },
        new(Walk, "locker-order", "when a larger locker comes before a smaller one",
            "Lockers are passed in input order, and the first that will do is used.",
            "9 5 | 8:00 7", "9 5 | 8:00 2") { Around = (-1, 4) },
        new(Walk, "every-locker", "when the bag fits nowhere",
            "Someone with a bag in hand passes every locker, once.",
            "3 4 5 | 8:00 7") { Around = (-7, 4) },
        new(Costs, "further-try", "when two bags are tried at one locker", "Every bag that is tried costs 2 minutes.",
            "5 | 8:00 7 8") { Needs = ["misfit-stays", "every-locker"], Unless = [(-2, -2, "second-bag")] },
        new(Tries, "second-bag", "when the first bag does not fit and a later one does",
            "At each free locker the bags in hand are tried in input order, from the first, until one fits.",
            "5 9 | 8:00 7 2", "5 8 9 | 8:00 6 7 2") { Around = (-4, 7) },
        new(Tries, "which-bag-leaves", "when one bag is stored and another is not",
            "The bag that fits leaves the hand, and only that one.",
            "5 6 | 8:00 7 2", "5 6 | 8:00 2 7") { Around = (-9, 2) },
        new(Tries, "first-that-fits", "when several bags fit the same locker",
            "The first bag that fits is stored, and that ends the tries at that locker.",
            "6 4 | 8:00 2 5", "6 4 | 8:00 5 2") { Around = (-2, 2) },
        new(Tries, "hand-order", "for the bags that stay in hand",
            "The bags in hand keep their input order.",
            "3 5 9 | 8:00 7 2 4", "3 5 9 | 8:00 2 7 4", "3 5 9 | 8:00 7 8 4 2") { Around = (-3, 2) },
        new(Tries, "equal-bags", "when two bags have the same sizes", "Equal bags are separate bags.",
            "5 6 | 8:00 2 2", "5 9 | 8:00 7 7") { Around = (-2, 1) },
        new(Tries, "every-bag", "when several bags do not fit",
            "Every bag in hand is tried at every free locker.",
            "3 4 | 8:00 6 7", "5 | 8:00 6 7 8 9 2") { Around = (-4, 3) },
        new(Walk, "long-walk", "on a longer walk",
            "The walk goes on until no bags or no lockers are left.",
            "15*3 9 | 8:00 7", "5 1 6 1 7 | 8:00 2 3 4", "5 6 | 8:00 2 3 4") { Around = (-2, 1) },

        // Whether a bag fits.
        new(Fit, "equal-sides", "when a side of the bag is as long as the locker's",
            "A side as long as the locker's fits: compare with <=, not <.",
            Fits("5 5", "3x5x8 3x6x9", "2x6x8 3x6x9", "2x5x9 3x6x9")) { Needs = ["failed-try"], After = FitsOrNot },
        new(Fit, "turning", "when a bag must be turned",
            "A bag may be turned any way: sort both triples, then compare side by side.",
            Fits([
                .. Turns(2, 5, 8).Select(bag => $"{bag} 3x6x9"), .. Turns(3, 6, 9).Select(locker => $"2x5x8 {locker}"),
                "8x5x2 9x6x3", "5x8x2 9x3x6", "8x2x5 6x9x3",
            ])) { Needs = ["failed-try"], After = FitsOrNot },
        new(Fit, "too-long", "among boxes that are not cubes",
            "A bag fits if, with both triples sorted, none of its three sides is longer than the locker's.",
            Fits(
                "4x4x4 3x6x8", "1x7x7 3x6x8", "1x1x9 3x6x8", "4x5x5 8x6x3", "7x1x7 6x8x3", "9x1x1 8x3x6", "1x9x1 6x3x8",
                "2x6x6 3x3x7", "2x2x6 3x7x7", "6x6x6 3x7x7", "4x4x4 5x5x3", "2x2x2 3x6x9")) { After = FitsOrNot },
        new(Fit, "digits", "when sizes have more than one digit", "Sizes are compared, and sorted, as numbers.",
            Fits(
                "9 10", "10 9", "2x9x10 3x11x12", "8x9x30 9x10x40", "20 100", "100 99", "2x10x100 9x20x99",
                "11x9x3 12x4x10")) { After = FitsOrNot },
        new(Fit, "turned-and-exact", "when a turned bag fits exactly",
            "A turned bag fits too if its sides equal the locker's.",
            Fits("9x3x6 3x6x9", "6x9x3 9x6x3", "3x3x6 6x3x3", "100 100", "1 1"))
        {
            Needs = ["digits", "equal-sides"], After = FitsOrNot,
        },

        // Several travellers.
        new(Queue, "in-order", "for travellers who are listed by arrival", "The earliest arrival enters first.",
            "5 6 | 8:00-8:20 2 | 8:30-8:55 3") { Needs = ["time-of-day"], Sign = Sign.Count },
        new(AnswerOrder, "as-they-enter", "even when travellers are listed by arrival",
            "The first word is for whoever arrives first.",
            "5 6 7 | 8:00-8:01 2 | 8:20-8:39 3 | 8:40-8:59 4") { Needs = ["in-order"], Sign = Sign.Order },

        new(Queue, "idle-room", "for someone who arrives at an empty room",
            "A traveller enters at the later of their own arrival and the minute the previous one leaves.",
            "5 6 7 9 | 8:00-8:20 2 | 8:30 8")
        {
            Needs = ["as-they-enter", "locker-order"], Around = (-10, 0), Slack = (7, Any),
        },
        new(Verdict, "own-deadline", "when one traveller is late and another is not",
            "Each verdict depends on that traveller's own deadline.",
            "5 6 7 | 8:00-8:01 2 | 8:20-8:39 3 | 8:40-8:59 4", "5 6 | 8:00-8:20 2 | 8:30-8:31 3"),
        new(Queue, "unsorted", "when travellers are not listed by arrival",
            "The input is not sorted: travellers enter by arrival, hour and minute.",
            "5 6 | 8:30-8:55 3 | 8:00-8:20 2", "5 6 | 9:30-9:55 3 | 8:00-8:20 2",
            "5 6 7 | 8:40-8:59 4 | 8:20-8:39 3 | 8:00-8:19 2", "5 6 7 | 8:00-8:19 2 | 8:40-8:59 4 | 8:20-8:39 3")
        {
            Needs = ["in-order"], Rivals = ["own-deadline"], Sign = Sign.Count,
        },
        new(Queue, "own-bags", "for travellers with different bags",
            "Sort whole travellers, bags and deadline included, on their arrival alone.",
            "5 6 7 | 8:00-8:25 2 3 | 8:30-8:58 4", "5 6 7 | 8:00-8:25 2 | 8:30-8:58 3 4",
            "5 6 | 8:30-8:58 7 | 8:00-8:12 2") { Needs = ["unsorted", "next-locker"], Sign = Sign.Count },
        new(AnswerOrder, "by-arrival", "when travellers are not listed by arrival",
            "The verdicts are printed in order of arrival, not in input order.",
            "5 6 7 | 3:30-3:58 4 | 1:10-1:11 2 | 2:20-2:50 3", "5 6 | 3:30-3:31 3 | 1:10-1:40 2")
        {
            Needs = ["hours"], Rivals = ["own-deadline"], Sign = Sign.Order,
        },
        new(Topic.Lockers, "stays-taken", "when an earlier traveller has used the only locker",
            "The locker in which a bag is stored, and no other, is taken for the rest of the case.",
            "9 | 8:00-8:20 2 | 8:30 3") { Needs = ["own-deadline"], Around = (-8, 0), Slack = (4, Any) },
        new(Walk, "from-the-first", "when an earlier traveller passed a locker and left it free",
            "Every traveller starts at the first locker.",
            "5 9 | 8:00-8:20 7 | 8:30 2")
        {
            Around = (-2, 9), Unless = [(1, 1, "stays-taken"), (8, 8, "stays-taken"), (7, 7, "idle-room")],
        },
        new(Walk, "past-a-taken-one", "when a taken locker comes before a free one",
            "A traveller looks at a taken locker and walks on.",
            "5 6 | 8:00-8:20 2 | 8:30 3") { Around = (-3, 7), Slack = (Any, 4) },
        new(Costs, "taken-locker", "for a taken locker",
            "A taken locker costs 1 minute for the look, and no bag is tried there.",
            "5 6 | 8:00-8:20 2 | 8:30 3", "5 6 7 | 8:00-8:15 2 | 8:20-8:35 3 | 8:40 4",
            "5 8 9 | 8:00-8:20 7 | 8:30 7") { Around = (-3, 3), Unless = [(-1, -1, "from-the-first")] },
        new(Walk, "full-room", "when no free locker will do",
            "Someone with a bag in hand looks at every locker, even if all are taken.",
            "9 | 8:00-8:20 2 | 8:30 3", "5 6 | 8:00-8:20 2 | 8:30 7") { Around = (-4, 1) },
        new(Topic.Lockers, "equal-lockers", "when lockers have the same sizes", "Equal lockers are separate lockers.",
            "5 5 | 8:00-8:20 2 | 8:30 3", "5 5 5 | 8:00-8:15 2 | 8:20-8:35 3 | 8:40 4") { Around = (-2, 1) },
        new(Verdict, "own-penalty", "after someone else left with a bag",
            "The penalty counts a traveller's own bags only.",
            "5 | 8:00-8:25 7 | 8:30 2") { Around = (-1, 10), Unless = [(7, 7, "stays-taken")] },
        new(Costs, "taken-with-bags", "for several bags at a taken locker",
            "A taken locker costs 1 minute, however many bags are in hand.",
            "5 6 7 | 8:00-8:20 2 | 8:30 3 4") { Needs = ["own-penalty", "long-walk", "own-bags"], Around = (-2, 3) },

        // Deadlines out of order, and someone else in the room.
        new(Queue, "whatever-the-deadline", "when a later arrival has an earlier deadline",
            "Travellers enter by arrival, whatever their deadlines.",
            "9 | 8:00-8:58 2 | 8:20-8:27 3") { Needs = ["taken-locker"], Sign = Sign.Count },
        new(AnswerOrder, "not-by-deadline", "when a later arrival has an earlier deadline",
            "The verdicts are printed in order of arrival.",
            "5 6 | 8:00-8:58 2 | 8:20-8:21 3") { Sign = Sign.Order },
        new(Queue, "waiting", "for someone who must wait for the room",
            "One traveller is inside at a time, and the next enters in the minute the previous one leaves.",
            "5 6 | 8:00-8:06 2 | 8:01 3", "5 6 | 8:00-8:06 2 | 8:04 3"),
        new(Queue, "long-queue", "when several travellers wait", "They enter by arrival, and their times add up.",
            "5 6 7 | 8:00-8:06 2 | 8:01-8:11 3 | 8:02 4", "5 6 7 | 8:00-8:11 2 | 8:01-8:11 3 | 8:30 4",
            "5 6 7 | 8:00-8:06 2 | 8:20-8:27 3 | 8:21 4") { Around = (-3, 3) },
        new(Verdict, "penalty-delays-nobody", "for someone waiting behind a traveller who keeps a bag",
            "The penalty delays nobody else: the room is free once its owner leaves.",
            "5 | 8:00-8:14 7 | 8:01 2", "5 | 8:00-8:26 7 8 | 8:01 2")
        {
            Needs = ["long-queue", "own-penalty", "every-bag", "own-bags"], Around = (-1, 10),
        },
        new(Walk, "never-gives-up", "behind someone whose deadline passes in the room",
            "Nobody stops early, however late.",
            "2 3 4 8 9 | 8:00-8:02 6 | 8:01 7")
        {
            Needs = ["long-queue"], Around = (-14, 0), Slack = (2, Any),
            Unless = [(-Any, -12, "already-late")],
        },
        new(Queue, "already-late", "behind someone who will miss the train",
            "Nobody skips the room, however late, and the next one waits for them.",
            "5 6 7 | 8:00-8:06 2 | 8:01-8:02 3 | 8:02 4") { Around = (-7, 0), Slack = (2, 0) },
        new(Topic.Lockers, "late-owner", "when a locker's owner missed the train", "A locker is never emptied.",
            "9 | 8:00-8:01 2 | 8:30 3") { Around = (-8, 0), Slack = (4, Any) },
        new(Queue, "no-bags", "for a traveller without bags",
            "Without bags one queues like anyone, leaves in the minute of entering, and gets a verdict.",
            "5 6 | 8:00-8:06 2 | 8:01", "5 6 | 8:00-8:06 2 | 8:01-8:06 | 8:02 3", "5 6 | 8:00-8:05 | 8:10 3")
        {
            Needs = ["long-queue"], Rivals = ["already-late"], Unless = [(1, Any, "spare-locker")],
        },

        // Hours.
        new(Clock, "across-the-hour", "when the hour changes", "Count in minutes: a time is hour x 60 + minute.",
            "5 | 8:58 2", "5 | 8:56 2", "5 | 9:57 2", "5 | 11:58 2", "5 | 12:59 2")
        {
            Needs = ["time-of-day"], Around = (-2, 1),
        },
        new(Clock, "distant-deadline", "when the deadline lies in a later hour",
            "Compare whole times, not hours and minutes apart.",
            "5 | 8:50 2", "5 | 0:10 2") { After = [25, 70, 300, 800] },
        new(Queue, "other-hours", "for arrivals in different hours",
            "Travellers enter by arrival: sort on hour x 60 + minute, as a number.",
            "5 6 | 8:40-8:59 2 | 9:05-9:30 3", "5 6 | 9:30-9:55 2 | 10:00-10:25 3", "5 6 | 8:05-8:25 2 | 8:30-8:55 3",
            "5 6 | 23:00-23:25 3 | 0:10-0:35 2") { Needs = ["distant-deadline", "unsorted"], Sign = Sign.Count },
        new(Clock, "penalty-across-the-hour", "when the penalty reaches into another hour",
            "Count in minutes: the deadline less the penalty may lie in an earlier hour, or before 0:00.",
            "5 | 8:50 7", "5 | 0:01 7") { Needs = ["distant-deadline", "failed-try"], Around = (-11, 1) },
        new(Clock, "midnight", "around midnight",
            "The clock counts on past midnight, and deadlines stay on the first day.",
            "5 | 23:57 2", "5 | 23:56 2", "5 | 23:50 7", "5 | 0:01 7") { After = [1, 2, 9] },
        new(Clock, "hours-in-the-room", "when a visit or a penalty takes hours",
            "Count in minutes: any number of hours may pass.",
            "45*3 9 | 8:00 7", "5 | 8:00 13*7") { Needs = ["midnight", "long-walk"], Around = (-1, 1) },
        new(Clock, "queue-past-midnight", "when the queue runs past midnight",
            "Whoever is still waiting at midnight has missed the train.",
            "5 6 7 | 23:55-23:56 2 | 23:56-23:57 3 | 23:57 4") { Needs = ["midnight", "already-late"], After = [2] },
    ];

    /// <summary>The experiments as one valid input.</summary>
    public static IReadOnlyList<Case> Cases => field ??=
        [.. All.SelectMany(e => e.Scenes.SelectMany(e.Cases)).DistinctBy(@case => CaseWriter.Text(@case))];

    public static Experiment Named(string name) => All.Single(experiment => experiment.Name == name);

    private static string[] Fits(params string[] bagsAndLockers) =>
        Array.ConvertAll(bagsAndLockers, pair => $"{pair.Split(' ')[1]} | 8:00 {pair.Split(' ')[0]}");

    private static string[] Turns(int a, int b, int c) =>
        [$"{a}x{b}x{c}", $"{a}x{c}x{b}", $"{b}x{a}x{c}", $"{b}x{c}x{a}", $"{c}x{a}x{b}", $"{c}x{b}x{a}"];
}
