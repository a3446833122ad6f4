using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>How much a hypothesis assumes. WeightsTests has a program that needs each of these.</summary>
internal sealed record Weights
{
    /// <summary>
    /// Each cause is one more slip to believe in, and each experiment that a broken rule leaves unjudged weighs 1.
    /// Without the second, breaking the simplest rule would explain everything; without the first, a heap of
    /// wrong costs would. So one more cause is worth assuming if it accounts for over a dozen more experiments.
    /// </summary>
    public int Cause { get; init; } = 12;

    /// <summary>Some cost fits any one scenario by chance, so a second must agree to the minute.</summary>
    public int LeastSupport { get; init; } = 2;

    /// <summary>A cost is the same everywhere, so a scenario against it outweighs several that agree.</summary>
    public int SupportPerContradiction { get; init; } = 4;
}

/// <summary>
/// Takes the simplest scenario that is not explained yet, and blames it either on its experiment's rule or on one
/// more wrong cost. It goes on with each of those until all is explained, and keeps the lightest result. Of
/// equally light ones the first stays: a rule goes before a cost, and costs go in the order of
/// <see cref="Cost.All"/>.
/// </summary>
internal sealed class HypothesisSearch(Weights weights)
{
    // Enough for a program that gets all four of the statement's costs wrong. The search grows fast with more.
    private const int MostWrongCosts = 4;

    private Hypothesis? lightest;
    private int leastWeight = int.MaxValue;

    public Hypothesis Lightest(ExperimentAnswers answers)
    {
        var nothingWrong = Hypothesis.NothingWrong(answers);
        Extend(nothingWrong);
        return lightest ?? nothingWrong;
    }

    private void Extend(Hypothesis hypothesis)
    {
        var weight = Weigh(hypothesis);
        if (weight >= leastWeight)
            return;
        if (hypothesis.FirstUnexplained() is not { } seen)
        {
            if (hypothesis.Causes.All(cause => IsBorneOut(cause, hypothesis)))
            {
                lightest = hypothesis;
                leastWeight = weight;
            }
            return;
        }

        Extend(hypothesis.WithBrokenRule(seen));

        var hasATime = seen.Experiment.MeasuresTime && seen.Measured is not null;
        if (!hasATime || hypothesis.Costs.All.Length == MostWrongCosts)
            return;
        foreach (var cost in Cost.All.Where(cost => !hypothesis.Costs.Contains(cost)))
        {
            if (weight + weights.Cause < leastWeight && BestMinutes(cost, seen, hypothesis) is { } wrong)
                Extend(hypothesis.WithWrongCost(seen, wrong));
        }
    }

    private int Weigh(Hypothesis hypothesis) => hypothesis.Causes.Count * weights.Cause + hypothesis.Unjudged.Count;

    /// <summary>A later assumption can make an earlier one needless, or hide what speaks against it.</summary>
    private bool IsBorneOut(Cause cause, Hypothesis hypothesis)
    {
        if (cause.Cost is not { Cost: var cost })
            return cause.Seen.Fails(hypothesis.Costs);
        var support = hypothesis.Supporting(cost).Count(seen => seen.Measured!.Value.IsExact);
        var contradictions = hypothesis.Contradicting(cost).Count();
        return support >= weights.LeastSupport + contradictions * weights.SupportPerContradiction;
    }

    /// <summary>The minutes with which one more cost explains a scenario, and as many others as it can.</summary>
    private static WrongCost? BestMinutes(Cost cost, Observation seen, Hypothesis hypothesis)
    {
        // The program may be earlier than even 0 minutes explains. Assume 0, and let a further cost do the rest.
        var zeroMinutes = new WrongCost(cost, 0);
        var readyAtZero = seen.Predicted(hypothesis.Costs.With(zeroMinutes));
        var zeroHelps = readyAtZero < seen.Predicted(hypothesis.Costs);
        var isEarlierStill = seen.Measured!.Value.FirstJa < readyAtZero;
        if (cost.Topic == Topic.Costs && zeroHelps && isEarlierStill)
            return zeroMinutes;

        var fitting = cost.PossibleMinutes.Select(minutes => new WrongCost(cost, minutes))
            .Where(wrong => !seen.Fails(hypothesis.Costs.With(wrong)))
            .ToList();
        return fitting.Count == 0 ? null : fitting.MinBy(Unexplained);

        int Unexplained(WrongCost wrong)
        {
            var costs = hypothesis.Costs.With(wrong);
            return hypothesis.Answers.AboutRules.Count(other => other.Fails(costs));
        }
    }
}
