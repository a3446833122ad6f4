using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>
/// Looks for the hypotheses that explain the most with the fewest mistakes. It adds one wrong cost at a time to the
/// few best so far.
/// </summary>
internal static class HypothesisSearch
{
    // One more mistake is worth believing in if it explains this many more scenarios.
    private const int ScenariosForAMistake = 10;

    // Beside a broken rule, this many scenarios may agree with a cost by chance.
    private const int ScenariosByChance = 2;

    // Enough for a program that gets all four of the statement's costs wrong.
    private const int MostWrongCosts = 4;
    private const int BestKept = 8;

    /// <summary>The best one first, and then its rivals, which the answers do not tell from it.</summary>
    public static List<Hypothesis> Best(ExperimentAnswers answers)
    {
        List<Hypothesis> latest = [new(answers, WrongCosts.None)];
        List<Hypothesis> believable = [.. latest];
        for (var costs = 1; costs <= MostWrongCosts && MayRival(costs, believable); costs++)
        {
            var next = latest.SelectMany(WithOneMoreCost).Distinct().Select(each => new Hypothesis(answers, each));
            var ranked = next.OrderBy(hypothesis => hypothesis.Unexplained).ToList();
            believable.AddRange(ranked.Where(IsBelievable));

            // A strict deadline cancels any cost that is a minute short, so that neither explains much alone.
            var strictDeadline = ranked.Where(each => each.Costs.All is [{ Cost.Id: CostId.TimeToSpare, Minutes: 1 }]);
            latest = [.. ranked.Take(BestKept).Union(strictDeadline)];
        }

        var best = believable.MinBy(Weight)!;
        return [best, .. believable.Where(other => IsARival(other, best))];
    }

    /// <summary>One that puts a broken rule in the place of a cost explains less, and is no rival.</summary>
    private static bool IsARival(Hypothesis other, Hypothesis best) => other != best
        && other.Costs.All.Length >= best.Costs.All.Length
        && Weight(other) <= Weight(best) + ScenariosByChance;

    private static bool MayRival(int costs, List<Hypothesis> believable) =>
        costs * ScenariosForAMistake <= believable.Min(Weight) + ScenariosByChance;

    /// <summary>Some number fits any one scenario, so a wrong cost weighs one more than a broken rule.</summary>
    private static int Weight(Hypothesis hypothesis)
    {
        var costs = hypothesis.Costs.All;
        var mistakes = costs.Length + hypothesis.BrokenRules.Count + (costs.All(wrong => wrong.IsUsual) ? 0 : 1);
        return mistakes * ScenariosForAMistake + costs.Length + hypothesis.Unexplained;
    }

    /// <summary>
    /// Costs can mimic most of what a broken rule does. So unless they explain everything, each must be a usual slip,
    /// and show where no rule is broken.
    /// </summary>
    private static bool IsBelievable(Hypothesis hypothesis)
    {
        if (hypothesis.Unexplained == 0)
            return true;

        return !HidesThatNoBagIsStored(hypothesis)
            && hypothesis.Costs.All.All(wrong => wrong.IsUsual && hypothesis.Supporting(wrong.Cost).Any());
    }

    /// <summary>Whether a bag that fits takes as long as one that does not, and that is put down to costs.</summary>
    private static bool HidesThatNoBagIsStored(Hypothesis hypothesis)
    {
        var fitting = hypothesis.Answers.Of(ExperimentId.OneBag).FirstOrDefault();
        var tooLarge = hypothesis.Answers.Of(ExperimentId.LeftOver).FirstOrDefault();
        if (fitting?.Measured is not { IsExact: true } measured || measured != tooLarge?.Measured)
            return false;

        var holdsAPenalty = measured.FirstJa >= fitting.Scenario.Timed!.Entered.Minutes + WrongCosts.None.Penalty;
        return holdsAPenalty && !hypothesis.BrokenRules.Contains(fitting);
    }

    /// <summary>Those that explain a time that was not explained yet. Odd minutes must explain the first.</summary>
    private static IEnumerable<WrongCosts> WithOneMoreCost(Hypothesis hypothesis)
    {
        var unexplained = hypothesis.Answers.AboutRules
            .Where(seen => seen.Measured is { IsExact: true } && !seen.IsExplainedBy(hypothesis.Costs))
            .ToList();
        foreach (var cost in Cost.All.Where(cost => !hypothesis.Costs.Contains(cost)))
        {
            foreach (var wrong in cost.PossibleMinutes.Select(minutes => new WrongCost(cost, minutes)))
            {
                var costs = hypothesis.Costs.With(wrong);
                var scenarios = wrong.IsUsual ? unexplained : unexplained.Take(1);
                if (scenarios.Any(seen => seen.IsExplainedBy(costs)))
                    yield return costs;
            }
        }
    }
}
