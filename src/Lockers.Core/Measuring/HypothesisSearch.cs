using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>
/// A beam search for the hypotheses that explain the most with the fewest mistakes. Each round adds one wrong cost to
/// the
/// best few hypotheses of the round before.
/// </summary>
internal static class HypothesisSearch
{
    // An extra mistake in a hypothesis must explain at least this many more scenarios.
    private const int ComplexityPerMistake = 10;

    // Hypotheses whose scores differ by at most this much count as equally good, because a broken rule can make that
    // many scenarios match a wrong cost by chance.
    private const int ChanceMargin = 2;

    // The limit is four because the problem statement has four costs: looking, trying, storing and the penalty.
    private const int MostWrongCosts = 4;
    private const int BeamWidth = 8;

    /// <summary>The best hypothesis, followed by all that fit the answers about as well.</summary>
    public static List<Hypothesis> Best(ExperimentAnswers answers)
    {
        List<Hypothesis> beam = [new(answers, WrongCosts.None)];
        List<Hypothesis> plausible = [.. beam];
        for (var costs = 1; costs <= MostWrongCosts && CanStillCompete(costs, plausible); costs++)
        {
            var next = beam.SelectMany(ExtendedByOneCost).Distinct().Select(each => new Hypothesis(answers, each));
            var ranked = next.OrderBy(hypothesis => hypothesis.UnexplainedCount).ToList();
            plausible.AddRange(ranked.Where(IsPlausible));

            // The hypothesis that the program compares with < instead of <= always stays in the beam, because that
            // mistake cancels a cost that is one minute too low, so neither ranks well alone.
            var strictDeadline = ranked.Where(each => each.Costs.All is [{ Cost.Id: CostId.TimeToSpare, Minutes: 1 }]);
            beam = [.. ranked.Take(BeamWidth).Union(strictDeadline)];
        }

        var best = plausible.MinBy(Complexity)!;
        return [best, .. plausible.Where(other => FitsAboutAsWell(other, best))];
    }

    /// <summary>
    /// A hypothesis with fewer costs than the best is not a rival, because it only labels the remaining failures as
    /// broken rules and so explains less.
    /// </summary>
    private static bool FitsAboutAsWell(Hypothesis other, Hypothesis best) => other != best
        && other.Costs.All.Length >= best.Costs.All.Length
        && Complexity(other) <= Complexity(best) + ChanceMargin;

    private static bool CanStillCompete(int costs, List<Hypothesis> plausible) =>
        costs * ComplexityPerMistake <= plausible.Min(Complexity) + ChanceMargin;

    /// <summary>
    /// A lower score is better. A wrong cost scores one point more than a broken rule, because its minutes are a free
    /// parameter that can be fitted to any one scenario.
    /// </summary>
    private static int Complexity(Hypothesis hypothesis)
    {
        var costs = hypothesis.Costs.All;
        var mistakes = costs.Length + hypothesis.BrokenRules.Count + (costs.All(wrong => wrong.IsUsual) ? 0 : 1);
        return mistakes * ComplexityPerMistake + costs.Length + hypothesis.UnexplainedCount;
    }

    /// <summary>
    /// Costs can mimic most of what a broken rule does. So unless they explain everything, each must be a usual slip,
    /// and show where no rule is broken.
    /// </summary>
    private static bool IsPlausible(Hypothesis hypothesis)
    {
        if (hypothesis.UnexplainedCount == 0)
            return true;

        return !BlamesCostsForUnstoredBag(hypothesis)
            && hypothesis.Costs.All.All(wrong => wrong.IsUsual && hypothesis.ObservationsSupporting(wrong.Cost).Any());
    }

    /// <summary>Whether the program seems never to store a bag, while the hypothesis blames that on costs.</summary>
    private static bool BlamesCostsForUnstoredBag(Hypothesis hypothesis)
    {
        var fitting = hypothesis.Answers.Of(ExperimentId.OneBag).FirstOrDefault();
        var tooLarge = hypothesis.Answers.Of(ExperimentId.LeftOver).FirstOrDefault();
        if (fitting?.Measured is not { IsExact: true } measured || measured != tooLarge?.Measured)
            return false;

        var includesBagPenalty = measured.FirstJa >= fitting.Scenario.Timed!.Entered.Minutes + WrongCosts.None.Penalty;
        return includesBagPenalty && !hypothesis.BrokenRules.Contains(fitting);
    }

    /// <summary>
    /// Each extension adds one wrong cost that explains a measured time which was still unexplained. An unusual value
    /// must explain the first such time, because it could match a later one by chance.
    /// </summary>
    private static IEnumerable<WrongCosts> ExtendedByOneCost(Hypothesis hypothesis)
    {
        var unexplained = hypothesis.Answers.AboutRules
            .Where(observation => observation.Measured is { IsExact: true })
            .Where(observation => !observation.IsExplainedBy(hypothesis.Costs))
            .ToList();
        foreach (var cost in Cost.All.Where(cost => !hypothesis.Costs.Contains(cost)))
        {
            foreach (var wrong in cost.PossibleMinutes.Select(minutes => new WrongCost(cost, minutes)))
            {
                var costs = hypothesis.Costs.With(wrong);
                var scenarios = wrong.IsUsual ? unexplained : unexplained.Take(1);
                if (scenarios.Any(observation => observation.IsExplainedBy(costs)))
                    yield return costs;
            }
        }
    }
}
