using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>
/// A guess at the costs that a program gets wrong, and what follows from it: every scenario that still fails breaks the
/// rule of its experiment, unless it builds on a rule that is broken already.
/// </summary>
internal sealed class Hypothesis
{
    private readonly List<Observation> broken = [];

    public Hypothesis(ExperimentAnswers answers, WrongCosts costs)
    {
        Answers = answers;
        Costs = costs;
        foreach (var observation in answers.AboutRules)
        {
            if (observation.IsExplainedBy(costs))
                continue;

            UnexplainedCount++;
            if (IsUnaffectedByBrokenRules(observation.Experiment) && observation.Fails(costs))
                broken.Add(observation);
        }

        // A rule that seemed broken may follow from one that shows only in a later experiment.
        BrokenRules = broken.FindAll(observation => !BuildsOnBrokenRule(observation.Experiment));
    }

    public ExperimentAnswers Answers { get; }
    public WrongCosts Costs { get; }

    /// <summary>For each broken rule, the simplest scenario that shows it.</summary>
    public IReadOnlyList<Observation> BrokenRules { get; }

    /// <summary>How many scenarios have other answers than these costs give.</summary>
    public int UnexplainedCount { get; }

    /// <summary>
    /// A timed scenario supports a cost if it is explained with that cost and fails without it. Scenarios that involve
    /// a broken rule are excluded, because that rule may be the cause.
    /// </summary>
    public IEnumerable<Observation> ObservationsSupporting(Cost cost)
    {
        var others = Costs.Without(cost);
        return Answers.AboutRules.Where(observation => observation.Measured is not null
            && IsUnaffectedByBrokenRules(observation.Experiment)
            && observation.IsExplainedBy(Costs)
            && observation.Fails(others));
    }

    /// <summary>
    /// Drops each cost that no scenario supports, because a broken rule may explain the same answers.
    /// </summary>
    public Hypothesis WithSupportedCosts() =>
        new(Answers, Costs.Where(wrong => ObservationsSupporting(wrong.Cost).Any()));

    /// <summary>
    /// A large wrong cost can mask another mistake in the experiment that tests for it, so that a later experiment
    /// fails instead. The experiments about fitting and about the clock are never failed in that way.
    /// </summary>
    public bool MayBeASideEffect(Observation brokenRule)
    {
        if (brokenRule.Experiment.Topic is Topic.Fit or Topic.Clock)
            return false;

        return Costs.All.Where(wrong => wrong.IsLarge)
            .SelectMany(wrong => ObservationsSupporting(wrong.Cost))
            .Any(observation => ExperimentList.DependsOn(brokenRule.Experiment, observation.Experiment));
    }

    public bool ExplainsSomeOf(ExperimentId id) => Answers.Of(id).Any(observation => observation.IsExplainedBy(Costs));

    public bool ExplainsAllOf(ExperimentId id) =>
        ExplainsSomeOf(id) && Answers.Of(id).All(observation => observation.IsExplainedBy(Costs));

    private bool IsUnaffectedByBrokenRules(Experiment experiment) =>
        !broken.Exists(observation => observation.Experiment == experiment) && !BuildsOnBrokenRule(experiment);

    private bool BuildsOnBrokenRule(Experiment experiment) =>
        broken.Exists(observation => ExperimentList.DependsOn(experiment, observation.Experiment));
}
