using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>A known way to get the rules wrong: what the program does, and what the rule is.</summary>
public sealed class Misreading
{
    private readonly Func<Rules, Rules> apply;

    private Misreading(string id, string topic, string mistake, string rule, Func<Rules, Rules> apply) =>
        (Id, Topic, Mistake, Rule, this.apply) = (id, topic, mistake, rule, apply);

    /// <summary>Its name, such as <c>no-rotation</c>, which never changes.</summary>
    public string Id { get; }

    /// <summary>Where it lies, as in <see cref="Finding.Topic"/>.</summary>
    public string Topic { get; }

    /// <summary>What the program does: a sentence without its subject.</summary>
    public string Mistake { get; }

    /// <summary>What it should do.</summary>
    public string Rule { get; }

    internal static IReadOnlyList<Misreading> All { get; } =
    [
        new("answers-in-input-order", Experiments.Topic.AnswerOrder,
            "prints the verdicts in input order.",
            "Verdicts are printed in order of arrival.",
            rules => rules with { AnswerOrder = TravellerOrder.Input }),
        new("queue-in-input-order", Experiments.Topic.Queue,
            "lets travellers in, and prints them, in input order.",
            "The input is not sorted: they enter, and are printed, by arrival.",
            rules => rules with { QueueOrder = TravellerOrder.Input }),
        new("taken-lockers-free", Experiments.Topic.Costs,
            "charges no time for a locker that is taken.",
            "Looking at a locker costs 1 minute, taken or free.",
            rules => rules with { TakenLockerMinutes = 0 }),
        new("no-rotation", Experiments.Topic.Fit,
            "compares sizes as written and never turns a bag.",
            "A bag may be turned any way: sort both triples, then compare.",
            rules => rules with { Turning = Turning.Never }),
        new("upright-only", Experiments.Topic.Fit,
            "keeps a bag upright and swaps only its width and depth.",
            "A bag may also lie on its side: sort both triples, then compare.",
            rules => rules with { Turning = Turning.Upright }),
        new("strict-fit", Experiments.Topic.Fit,
            "wants every side of a bag shorter than the locker's.",
            "A side as long as the locker's fits: compare with <=, not <.",
            rules => rules with { Clearance = 1 }),
        new("one-try-per-locker", Experiments.Topic.Costs,
            "charges 2 minutes a free locker, however many bags are tried.",
            "Every bag that is tried costs 2 minutes.",
            rules => rules with { ChargeEveryTry = false }),
        new("strict-deadline", Experiments.Topic.Verdict,
            "answers NEEN for someone who is exactly on time.",
            "A margin of 0 catches the train: compare with <=, not <.",
            rules => rules with { LeastMargin = 1 }),
        new("no-bag-penalty", Experiments.Topic.Verdict,
            "ignores the bags that are still in hand.",
            "Each bag still in hand brings the deadline 10 minutes forward.",
            rules => rules with { PenaltyPerBag = 0 }),
        new("penalty-blocks-queue", Experiments.Topic.Verdict,
            "makes the next traveller wait out the penalty for bags.",
            "The penalty delays nobody else: the room is free once its owner leaves.",
            rules => rules with { PenaltyBlocksQueue = true }),
    ];

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    internal static Rules RulesOf(params IEnumerable<Misreading> misreadings) =>
        misreadings.Aggregate(Rules.Jury, (rules, misreading) => misreading.apply(rules));
}
