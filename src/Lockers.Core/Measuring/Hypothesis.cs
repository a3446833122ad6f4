using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>A scenario that fails, and the wrong cost that is blamed. Without one, its experiment's rule is.</summary>
internal sealed record Cause(Observation Seen, WrongCost? Cost)
{
    public bool IsRule => Cost is null;
}

/// <summary>A guess at everything that is wrong with a program, and what follows from that guess.</summary>
internal sealed class Hypothesis
{
    private Hypothesis(ExperimentAnswers answers, IReadOnlyList<Cause> causes, WrongCosts costs)
    {
        Answers = answers;
        Causes = causes;
        Costs = costs;
    }

    public ExperimentAnswers Answers { get; }
    public IReadOnlyList<Cause> Causes { get; }
    public WrongCosts Costs { get; }

    /// <summary>The experiments that tell nothing more, since they or one that they need have a broken rule.</summary>
    public IReadOnlySet<Experiment> Unjudged => field ??=
        ExperimentList.All.Where(experiment => IsBroken(experiment) || NeedsBrokenRule(experiment)).ToHashSet();

    private IEnumerable<Observation> Judged => Answers.AboutRules.Where(seen => !Unjudged.Contains(seen.Experiment));

    public static Hypothesis NothingWrong(ExperimentAnswers answers) => new(answers, [], WrongCosts.None);

    public Hypothesis WithBrokenRule(Observation seen) => new(Answers, [.. Causes, new Cause(seen, null)], Costs);

    public Hypothesis WithWrongCost(Observation seen, WrongCost cost) =>
        new(Answers, [.. Causes, new Cause(seen, cost)], Costs.With(cost));

    /// <summary>The simplest scenario that this does not explain.</summary>
    public Observation? FirstUnexplained() => Judged.FirstOrDefault(seen => seen.Fails(Costs));

    public bool ExplainsSomeOf(ExperimentId id) => Answers.Of(id).Any(seen => !seen.Fails(Costs));

    public bool NeedsBrokenRule(Experiment experiment) =>
        Causes.Any(cause => cause.IsRule && ExperimentList.DependsOn(experiment, cause.Seen.Experiment));

    /// <summary>The timed scenarios that are explained only thanks to this cost.</summary>
    public IEnumerable<Observation> Supporting(Cost cost)
    {
        var others = Costs.Without(cost);
        return Judged.Where(seen => seen.Measured is not null && seen.Fails(others));
    }

    /// <summary>The scenarios that would be explained without this cost, and are not with it.</summary>
    public IEnumerable<Observation> Contradicting(Cost cost)
    {
        var others = Costs.Without(cost);
        return Answers.AboutRules.Where(seen => seen.Fails(Costs) && !seen.Fails(others));
    }

    private bool IsBroken(Experiment experiment) =>
        Causes.Any(cause => cause.IsRule && cause.Seen.Experiment == experiment);
}
