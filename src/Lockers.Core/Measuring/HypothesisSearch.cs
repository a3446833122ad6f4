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
    private const int PenaltyPerMistake = 10;

    // If a rule is broken, this many scenarios may agree with a wrong cost by chance.
    private const int ChanceMargin = 2;

    // Enough for a program that gets all four of the statement's costs wrong.
    private const int MostWrongCosts = 4;
    private const int BeamWidth = 8;

    /// <summary>The best hypothesis, followed by all that fit the answers about as well.</summary>
    public static List<Hypothesis> Best(ExperimentAnswers answers)
    {
        List<Hypothesis> latest = [new(answers, WrongCosts.None)];
        List<Hypothesis> plausible = [.. latest];
        for (var costs = 1; costs <= MostWrongCosts && CanStillCompete(costs, plausible); costs++)
        {
            var next = latest.SelectMany(ExtendedByOneCost).Distinct().Select(each => new Hypothesis(answers, each));
            var ranked = next.OrderBy(hypothesis => hypothesis.Unexplained).ToList();
            plausible.AddRange(ranked.Where(IsPlausible));

            // A strict deadline cancels any cost that is a minute short, so that neither explains much alone.
            var strictDeadline = ranked.Where(each => each.Costs.All is [{ Cost.Id: CostId.TimeToSpare, Minutes: 1 }]);
            latest = [.. ranked.Take(BeamWidth).Union(strictDeadline)];
        }

        var best = plausible.MinBy(Complexity)!;
        return [best, .. plausible.Where(other => FitsAboutAsWell(other, best))];
    }

    /// <summary>
    /// A hypothesis with fewer costs calls the rest broken rules. That explains less, so it does not count.
    /// </summary>
    private static bool FitsAboutAsWell(Hypothesis other, Hypothesis best) => other != best
        && other.Costs.All.Length >= best.Costs.All.Length
        && Complexity(other) <= Complexity(best) + ChanceMargin;

    private static bool CanStillCompete(int costs, List<Hypothesis> plausible) =>
        costs * PenaltyPerMistake <= plausible.Min(Complexity) + ChanceMargin;

    /// <summary>
    /// Lower is better. A wrong cost counts one more than a broken rule, since some number fits any scenario.
    /// </summary>
    private static int Complexity(Hypothesis hypothesis)
    {
        var costs = hypothesis.Costs.All;
        var mistakes = costs.Length + hypothesis.BrokenRules.Count + (costs.All(wrong => wrong.IsUsual) ? 0 : 1);
        return mistakes * PenaltyPerMistake + costs.Length + hypothesis.Unexplained;
    }

    /// <summary>
    /// Costs can mimic most of what a broken rule does. So unless they explain everything, each must be a usual slip,
    /// and show where no rule is broken.
    /// </summary>
    private static bool IsPlausible(Hypothesis hypothesis)
    {
        if (hypothesis.Unexplained == 0)
            return true;

        return !MistakesNotStoringForCosts(hypothesis)
            && hypothesis.Costs.All.All(wrong => wrong.IsUsual && hypothesis.Supporting(wrong.Cost).Any());
    }

    /// <summary>Whether the program seems never to store a bag, while the hypothesis blames that on costs.</summary>
    private static bool MistakesNotStoringForCosts(Hypothesis hypothesis)
    {
        var fitting = hypothesis.Answers.Of(ExperimentId.OneBag).FirstOrDefault();
        var tooLarge = hypothesis.Answers.Of(ExperimentId.LeftOver).FirstOrDefault();
        if (fitting?.Measured is not { IsExact: true } measured || measured != tooLarge?.Measured)
            return false;

        var holdsAPenalty = measured.FirstJa >= fitting.Scenario.Timed!.Entered.Minutes + WrongCosts.None.Penalty;
        return holdsAPenalty && !hypothesis.BrokenRules.Contains(fitting);
    }

    /// <summary>
    /// Adds each cost that explains one more time. An unusual cost must explain the first unexplained time.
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
