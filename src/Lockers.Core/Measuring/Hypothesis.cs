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
        foreach (var seen in answers.AboutRules)
        {
            if (seen.IsExplainedBy(costs))
                continue;

            Unexplained++;
            if (CanJudge(seen.Experiment) && seen.Fails(costs))
                broken.Add(seen);
        }

        // A rule that seemed broken may follow from one that shows only in a later experiment.
        BrokenRules = broken.FindAll(seen => !BuildsOnBrokenRule(seen.Experiment));
    }

    public ExperimentAnswers Answers { get; }
    public WrongCosts Costs { get; }

    /// <summary>For each broken rule, the simplest scenario that shows it.</summary>
    public IReadOnlyList<Observation> BrokenRules { get; }

    /// <summary>How many scenarios have other answers than these costs give.</summary>
    public int Unexplained { get; }

    /// <summary>The timed scenarios that need this cost, and that no broken rule may have touched.</summary>
    public IEnumerable<Observation> Supporting(Cost cost)
    {
        var others = Costs.Without(cost);
        return Answers.AboutRules.Where(seen => seen.Measured is not null
            && CanJudge(seen.Experiment)
            && seen.IsExplainedBy(Costs)
            && seen.Fails(others));
    }

    /// <summary>Without the costs that show only where a broken rule may be the cause.</summary>
    public Hypothesis WithSupportedCosts() => new(Answers, Costs.Where(wrong => Supporting(wrong.Cost).Any()));

    /// <summary>
    /// A mistake that its own experiment misses, beside a cost that is far off, shows in a later one. The experiments
    /// about fitting and about the clock do not take the blame for others.
    /// </summary>
    public bool MayBeMisplaced(Observation brokenRule)
    {
        if (brokenRule.Experiment.Topic is Topic.Fit or Topic.Clock)
            return false;

        return Costs.All.Where(wrong => wrong.IsFarOff)
            .SelectMany(wrong => Supporting(wrong.Cost))
            .Any(seen => ExperimentList.DependsOn(brokenRule.Experiment, seen.Experiment));
    }

    public bool ExplainsSomeOf(ExperimentId id) => Answers.Of(id).Any(seen => seen.IsExplainedBy(Costs));

    public bool ExplainsAllOf(ExperimentId id) =>
        ExplainsSomeOf(id) && Answers.Of(id).All(seen => seen.IsExplainedBy(Costs));

    private bool CanJudge(Experiment experiment) =>
        !broken.Exists(seen => seen.Experiment == experiment) && !BuildsOnBrokenRule(experiment);

    private bool BuildsOnBrokenRule(Experiment experiment) =>
        broken.Exists(seen => ExperimentList.DependsOn(experiment, seen.Experiment));
}
