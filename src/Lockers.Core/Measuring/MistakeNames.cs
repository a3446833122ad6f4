using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>
/// Says which mistake a cause is. A broken rule is that of the experiment that fails, unless that experiment lists an
/// <see cref="OtherCause"/> with the very minutes that were measured.
/// </summary>
internal static class MistakeNames
{
    public static Mistake Of(Cause cause, Hypothesis hypothesis) =>
        cause.Cost is { } cost ? NameCost(cost, hypothesis) : NameRule(cause.Seen, hypothesis);

    private static Mistake NameCost(WrongCost cost, Hypothesis hypothesis)
    {
        var known = Misreading.All.FirstOrDefault(misreading => misreading.Topic == cost.Cost.Topic
            && hypothesis.Answers.AreAlike(WrongCosts.None.With(cost), Misreading.RulesOf(misreading)));
        return known is null ? new Mistake.OfCost(cost) : new Mistake.Known(known);
    }

    private static Mistake NameRule(Observation seen, Hypothesis hypothesis)
    {
        var mistake = MistakeSeenIn(seen, hypothesis);
        var scenarios = hypothesis.Answers.Of(seen.Experiment);
        var known = Misreading.All.FirstOrDefault(misreading => misreading.Topic == mistake.Topic
            && scenarios.All(scenario => scenario.Resembles(Misreading.RulesOf(misreading), hypothesis.Costs)));
        return known is null ? mistake : new Mistake.Known(known);
    }

    private static Mistake MistakeSeenIn(Observation seen, Hypothesis hypothesis)
    {
        var experiment = seen.Experiment;
        var @case = seen.Scenario.Case;
        if (seen.Measured is not { } measured)
            return Mistake.OfRule.Own(experiment);
        if (experiment.Topic == Topic.Fit)
            return new Mistake.OfFit(experiment, @case.Travellers[0].Bags[0], @case.Lockers[0]);
        if (measured.IsContradictory)
            return MistakeInContradiction(seen);

        // The program counts between this many minutes too many; below 0 it counts too few.
        var predicted = seen.Predicted(hypothesis.Costs);
        var leastExcess = measured.LastNeen + 1 - predicted;
        var mostExcess = measured.FirstJa - predicted;
        var other = experiment.OtherCauses.FirstOrDefault(cause => Applies(cause, leastExcess, mostExcess, hypothesis));
        var blamed = other is null ? experiment : ExperimentList.Find(other.Blamed);
        return new Mistake.OfRule(experiment, blamed, measured.IsExact ? leastExcess : null);
    }

    /// <summary>A later deadline got NEEN, and an earlier one JA.</summary>
    private static Mistake MistakeInContradiction(Observation seen)
    {
        var experiment = seen.Experiment;
        var hasOneTimedTraveller = seen.Scenario.Case.Travellers.Count == 1 && experiment.MeasuresTime;
        if (!hasOneTimedTraveller)
            return Mistake.OfRule.Own(experiment);

        // With one traveller nothing but the comparison of two times depends on the deadline.
        var aboutTheClock = experiment.Topic == Topic.Clock ? experiment : ExperimentList.Find(ExperimentId.TimeOfDay);
        return new Mistake.LaterDeadlineMisses(aboutTheClock);
    }

    private static bool Applies(OtherCause cause, long leastExcess, long mostExcess, Hypothesis hypothesis)
    {
        var excessFits = leastExcess >= cause.Excess.Least && mostExcess <= cause.Excess.Most;
        var passes = cause.Passing is not { } passing || hypothesis.ExplainsSomeOf(passing);
        var fails = cause.Failing is not { } failing || !hypothesis.ExplainsSomeOf(failing);
        return excessFits && passes && fails;
    }
}
