using System.Text.Json;

namespace Lockers.Experiments;

/// <summary>What counts as a wrong line in a scenario where nobody is timed.</summary>
internal enum LineCheck
{
    /// <summary>Any wrong word.</summary>
    EveryWord,

    /// <summary>Another number of JA, whatever the order of the answers.</summary>
    NumberOfJa,

    /// <summary>The right words in another order.</summary>
    Order,
}

/// <summary>A way of failing an experiment that points at the rule of another one.</summary>
/// <param name="Blamed">The experiment whose rule is blamed instead.</param>
internal sealed record OtherCause(ExperimentId Blamed)
{
    /// <summary>
    /// The program counts this many minutes too many. A bag that fits takes 4 minutes, so one that is tried and kept
    /// gives 9 (1 + 2 + the penalty, less 4), one that is not tried 7, and a locker that is not visited 6.
    /// </summary>
    public (int Least, int Most)? Excess { get; init; }

    /// <summary>How many more bags that leaves in hand. Their penalty is part of the excess.</summary>
    public int Bags { get; init; }

    /// <summary>Applies only if the program passes every scenario of this experiment.</summary>
    public ExperimentId? AllPassing { get; init; }

    /// <summary>Applies only if the program passes at least one scenario of this experiment.</summary>
    public ExperimentId? Passing { get; init; }

    /// <summary>Applies only if the program also fails every scenario of this experiment.</summary>
    public ExperimentId? Failing { get; init; }
}

/// <summary>Tiny cases that add one idea to the experiments that they need.</summary>
/// <param name="id">The name of the experiment.</param>
/// <param name="topic">Where the mistake lies if this is the first experiment that fails.</param>
internal sealed class Experiment(ExperimentId id, string topic)
{
    /// <summary>More minutes than any scenario takes.</summary>
    public const int Unbounded = 1_000_000;

    public ExperimentId Id => id;
    public string Topic => topic;

    /// <summary>As in <c>one-bag</c>.</summary>
    public string Name => JsonNamingPolicy.KebabCaseLower.ConvertName(id.ToString());

    /// <summary>As <see cref="Scenario"/> reads them. Users keep the input, so they are only ever added to.</summary>
    public required string[] Scenarios { get; init; }

    /// <summary>
    /// Scenarios that go at the end of the input, so that the previous release's input is a prefix of it.
    /// </summary>
    public string[] NewerScenarios { get; init; } = [];

    /// <summary>
    /// What a program must get right, with all that those need, for this experiment to mean anything.
    /// </summary>
    public required ExperimentId[] Needs { get; init; }

    /// <summary>Experiments whose own mistakes fail this one too. What they need does not matter here.</summary>
    public ExperimentId[] AlsoFailsWith { get; init; } = [];

    public LineCheck Check { get; init; }

    /// <summary>The timed traveller gets every deadline in this range of minutes around the right one.</summary>
    public (int From, int To) DeadlinesAround { get; init; } = (-4, 3);

    /// <summary>
    /// If set, the only deadlines, in minutes after arrival. They are too far apart to measure a time.
    /// </summary>
    public int[]? DeadlinesAfterArrival { get; init; }

    /// <summary>How early and how late a program may be, because a later experiment is about that.</summary>
    public (int Early, int Late) Tolerance { get; init; }

    /// <summary>The first that applies is blamed instead of this experiment.</summary>
    public OtherCause[] OtherCauses { get; init; } = [];

    public bool MeasuresTime => DeadlinesAfterArrival is null;

    public IReadOnlyList<Scenario> Parsed =>
        field ??= [.. Scenarios.Concat(NewerScenarios).Select(text => new Scenario(text, this))];

    public IEnumerable<long> DeadlinesFor(Visit timed)
    {
        if (DeadlinesAfterArrival is { } afterArrival)
            return afterArrival.Select(minutes => timed.Traveller.Arrival.Minutes + minutes);
        var (from, to) = DeadlinesAround;
        return Enumerable.Range(from, to - from + 1).Select(minutes => timed.ReadyMinute + minutes);
    }
}
