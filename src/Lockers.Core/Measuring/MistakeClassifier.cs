using Lockers.Experiments;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>
/// Turns a cause into a mistake. We blame the rule of the experiment that fails, unless that experiment lists an
/// <see cref="OtherCause"/> that matches the minutes that were measured.
/// </summary>
internal static class MistakeClassifier
{
    public static Mistake Of(Cause cause) =>
        cause.Cost is { } cost
            ? ClassifyCost(cost, cause.Hypothesis)
            : ClassifyRule(cause.Observation, cause.Hypothesis);

    private static Mistake ClassifyCost(WrongCost cost, Hypothesis hypothesis)
    {
        var known = Misreading.All.FirstOrDefault(misreading => misreading.Topic == cost.Cost.Topic
            && hypothesis.Answers.AreAlike(WrongCosts.None.With(cost), Misreading.RulesOf(misreading)));
        return known is null ? new Mistake.WrongMinutes(cost) : new Mistake.Known(known);
    }

    private static Mistake ClassifyRule(Observation observation, Hypothesis hypothesis)
    {
        var mistake = MistakeShownBy(observation, hypothesis);
        return KnownMisreading(observation, mistake.Topic, hypothesis) is { } known
            ? new Mistake.Known(known)
            : mistake;
    }

    /// <summary>
    /// Finds only misreadings about the queue, the answer order and fitting, because ClassifyCost recognises those
    /// about minutes.
    /// </summary>
    private static Misreading? KnownMisreading(Observation observation, string topic, Hypothesis hypothesis)
    {
        var inTopic = Misreading.All.Where(misreading => misreading.Topic == topic).ToList();
        if (topic is Topic.Queue or Topic.AnswerOrder)
            return inTopic.Find(misreading => Reproduces([misreading], hypothesis.Answers.Of(observation.Experiment)));
        if (topic != Topic.Fit)
            return null;

        // A misreading about fitting must reproduce every fitting scenario, alone or with a second one, because many
        // other mistakes reject the same single bag.
        var aboutFit = hypothesis.Answers.All.Where(other => other.Experiment.Topic == Topic.Fit).ToList();
        return inTopic.Find(misreading =>
            Reproduces([misreading], hypothesis.Answers.Of(observation.Experiment))
            && inTopic.Exists(second => Reproduces([second, misreading], aboutFit)));

        bool Reproduces(Misreading[] set, IEnumerable<Observation> scenarios) =>
            scenarios.All(scenario => scenario.Resembles(Misreading.RulesOf(set), hypothesis.Costs));
    }

    private static Mistake MistakeShownBy(Observation observation, Hypothesis hypothesis)
    {
        var experiment = observation.Experiment;
        var @case = observation.Scenario.Case;
        if (observation.Measured is not { } measured)
        {
            return new Mistake.FailedExperiment(
                experiment, AlternativeRuleToBlame(observation, hypothesis) ?? experiment);
        }
        if (experiment.Topic == Topic.Fit)
            return new Mistake.WrongFit(experiment, @case.Travellers[0].Bags[0], @case.Lockers[0]);
        if (measured.IsContradictory)
            return MistakeInContradiction(observation);

        var supported = hypothesis.WithSupportedCosts();
        var blamed = AlternativeRuleToBlame(observation, supported) ?? AlternativeRuleToBlame(observation, hypothesis)
            ?? experiment;
        if (!measured.IsExact)
            return new Mistake.FailedExperiment(experiment, blamed);

        var right = new ClockTime(observation.Scenario.Timed!.ReadyMinute);
        return new Mistake.FailedExperiment(experiment, blamed, new Threshold(new ClockTime(measured.FirstJa), right));
    }

    /// <summary>A later deadline got NEEN, and an earlier one JA.</summary>
    private static Mistake MistakeInContradiction(Observation observation)
    {
        var experiment = observation.Experiment;
        var hasOneTimedTraveller = observation.Scenario.Case.Travellers.Count == 1 && experiment.MeasuresTime;
        if (!hasOneTimedTraveller)
            return new Mistake.FailedExperiment(Failed: experiment, Blamed: experiment);

        // With one traveller nothing but the comparison of two times depends on the deadline.
        var aboutTheClock = experiment.Topic == Topic.Clock ? experiment : ExperimentList.Find(ExperimentId.TimeOfDay);
        return new Mistake.LaterDeadlineMisses(aboutTheClock);
    }

    private static Experiment? AlternativeRuleToBlame(Observation observation, Hypothesis hypothesis)
    {
        var other = observation.Experiment.OtherCauses.FirstOrDefault(cause => Applies(cause, observation, hypothesis));
        return other is null ? null : ExperimentList.Find(other.Blamed);
    }

    private static bool Applies(OtherCause cause, Observation observation, Hypothesis hypothesis)
    {
        var passes = cause.Passing is not { } passing || hypothesis.ExplainsSomeOf(passing);
        var passesAll = cause.AllPassing is not { } allPassing || hypothesis.ExplainsAllOf(allPassing);
        var fails = cause.Failing is not { } failing || !hypothesis.ExplainsSomeOf(failing);
        return passes && passesAll && fails && ExcessMinutesMatch(cause, observation, hypothesis.Costs);
    }

    private static bool ExcessMinutesMatch(OtherCause cause, Observation observation, WrongCosts costs)
    {
        if (cause.Excess is not var (least, most))
            return true;
        if (observation.Measured is not { } measured)
            return false;

        var predicted = observation.Predicted(costs) + cause.Bags * (costs.Penalty - Rules.Jury.PenaltyPerBag);
        return measured.LastNeen + 1 >= predicted + least && measured.FirstJa <= predicted + most;
    }
}
