using Lockers.Explaining;
using static Lockers.Experiments.Topic;

namespace Lockers.Measuring;

/// <summary>Who waits for the minutes of a price.</summary>
internal enum Payer { Everyone, Traveller, ThoseBehind }

/// <summary>Something in a visit that can be counted, so that what a program charges for it can be measured.</summary>
/// <param name="Topic">Where a wrong price lies.</param>
/// <param name="Minutes">The right price.</param>
/// <param name="Does">What a program does, with its minutes for the #.</param>
/// <param name="Rule">The right price in words.</param>
/// <param name="Count">How often it occurs in the simulator's steps.</param>
internal sealed record Price(string Topic, int Minutes, string Does, string Rule, Func<Story, int> Count)
{
    public static IReadOnlyList<Price> All { get; } =
    [
        new(Costs, 1, "charges # for storing a bag", "It costs 1.", s => s.Visit.Stored.Count),
        new(Costs, 1, "charges # for looking at a locker", "It costs 1.", s => s.Steps.Count),
        new(Costs, 2, "charges # for trying a bag", "It costs 2.", s => s.Steps.Sum(step => step.Tries)),
        new(Costs, 1, "charges # for a taken locker", "Looking costs 1, taken or free.",
            s => s.Steps.Count(step => step.WasTaken)) { Known = (0, "taken-lockers-free") },
        new(Costs, 1, "charges # for looking at a free locker", "Looking costs 1, taken or free.",
            s => s.Steps.Count(step => !step.WasTaken)),
        new(Costs, 2, "charges # for trying a bag that does not fit", "Every try costs 2.",
            s => s.Steps.Sum(step => step.Tries) - s.Visit.Stored.Count),
        new(Costs, 2, "charges # for trying the bag that fits", "Every try costs 2.", s => s.Visit.Stored.Count),
        new(Costs, 2, "charges # for each further bag tried at a locker", "Every try costs 2.",
            s => s.Steps.Sum(step => Math.Max(0, step.Tries - 1))) { Known = (0, "one-try-per-locker") },
        new(Costs, 1, "charges #, besides the tries, for a locker where nothing fits", "Only the look costs 1.",
            s => s.Steps.Count(step => !step.WasTaken && !step.Stored)),
        new(Costs, 1, "charges # for looking at each locker after the first", "Every look costs 1.",
            s => Math.Max(0, s.Steps.Count - 1)),
        new(Tries, 0, "charges # for each bag behind the one that fits", "Storing ends the tries at a locker.",
            s => s.Steps.Where(step => step.Stored).Select((step, i) => s.Visit.Traveller.Bags.Count - i - step.Tries)
                .Sum()),
        new(Queue, 0, "adds # to every visit", "Entering and leaving take no time.", _ => 1),
        new(Queue, 0, "keeps the room closed for # after a visit",
            "The next traveller enters in the minute the previous one leaves.", _ => 1) { Payer = Payer.ThoseBehind },
        new(Verdict, 0, "wants # to spare before it answers JA", "A margin of 0 catches the train: use <=, not <.",
            _ => 1) { Payer = Payer.Traveller, Known = (1, "strict-deadline") },
        new(Verdict, 0, "answers JA for someone who is # late", "The deadline is the last minute that will do.",
            _ => -1) { Payer = Payer.Traveller },
        new(Verdict, 10, "charges a penalty of # for each bag still in hand", "It is 10.",
            s => s.Visit.BagsLeft) { Payer = Payer.Traveller, Least = -10, Known = (0, "no-bag-penalty") },
        new(Verdict, 10, "charges a penalty of # for the first bag still in hand", "It is 10 for each.",
            s => Math.Min(1, s.Visit.BagsLeft)) { Payer = Payer.Traveller },
        new(Verdict, 10, "charges a penalty of # for each further bag still in hand", "It is 10 for each.",
            s => Math.Max(0, s.Visit.BagsLeft - 1)) { Payer = Payer.Traveller },
        new(Verdict, 0, "charges a penalty of # for a bag that was stored", "Only the bags still in hand count.",
            s => s.Visit.Stored.Count) { Payer = Payer.Traveller },
        new(Verdict, 0, "keeps the room closed for # a bag still in hand", "The penalty delays nobody else.",
            s => s.Visit.BagsLeft) { Payer = Payer.ThoseBehind, Known = (10, "penalty-blocks-queue") },
    ];

    public Payer Payer { get; init; }
    public int Least { get; init; }
    public int Most => Minutes + 12;

    /// <summary>The price that a known misreading charges.</summary>
    public (int Minutes, string Id) Known { get; init; }
}
