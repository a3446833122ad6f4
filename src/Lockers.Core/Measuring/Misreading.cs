using System.Text.Json;
using Lockers.Languages;
using Lockers.Simulation;
using static Lockers.Measuring.MisreadingId;
using Topics = Lockers.Experiments.Topic;

namespace Lockers.Measuring;

/// <summary>The known misreadings by name. Their ids are made from these, so the names never change.</summary>
internal enum MisreadingId
{
    AnswersInInputOrder,
    QueueInInputOrder,
    TakenLockersFree,
    NoRotation,
    UprightOnly,
    StrictFit,
    OneTryPerLocker,
    StrictDeadline,
    NoBagPenalty,
    PenaltyBlocksQueue,
}

/// <summary>A known way to get the rules wrong: what the program does, and what the rule is.</summary>
public sealed class Misreading
{
    private readonly MisreadingId name;
    private readonly Func<Rules, Rules> apply;

    private Misreading(MisreadingId name, string topic, Func<Rules, Rules> apply)
    {
        this.name = name;
        this.apply = apply;
        Id = JsonNamingPolicy.KebabCaseLower.ConvertName(name.ToString());
        Topic = topic;
    }

    /// <summary>Its name, such as <c>no-rotation</c>, which never changes.</summary>
    public string Id { get; }

    /// <summary>Where it lies, as in <see cref="Finding.Topic"/>.</summary>
    public string Topic { get; }

    internal static IReadOnlyList<Misreading> All { get; } =
    [
        new(AnswersInInputOrder, Topics.AnswerOrder, rules => rules with { AnswerOrder = TravellerOrder.Input }),
        new(QueueInInputOrder, Topics.Queue, rules => rules with { QueueOrder = TravellerOrder.Input }),
        new(TakenLockersFree, Topics.Costs, rules => rules with { TakenLockerMinutes = 0 }),
        new(NoRotation, Topics.Fit, rules => rules with { Turning = Turning.Never }),
        new(UprightOnly, Topics.Fit, rules => rules with { Turning = Turning.Upright }),
        new(StrictFit, Topics.Fit, rules => rules with { Clearance = 1 }),
        new(OneTryPerLocker, Topics.Costs, rules => rules with { ChargeEveryTry = false }),
        new(StrictDeadline, Topics.Verdict, rules => rules with { LeastMargin = 1 }),
        new(NoBagPenalty, Topics.Verdict, rules => rules with { PenaltyPerBag = 0 }),
        new(PenaltyBlocksQueue, Topics.Verdict, rules => rules with { PenaltyBlocksQueue = true }),
    ];

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    internal static Rules RulesOf(params IEnumerable<Misreading> misreadings) =>
        misreadings.Aggregate(Rules.Jury, (rules, misreading) => misreading.apply(rules));

    internal MistakeText Describe() => MistakeMessages.Misreading(name);

    internal Text Perhaps() => MistakeMessages.Perhaps(Id, Describe().Guess);
}
