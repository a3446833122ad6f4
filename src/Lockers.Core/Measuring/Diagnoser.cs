using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>
/// Every choice between one finding and another is made here, from observations alone:
/// <list type="number">
/// <item>State that carries over spoils every other observation, so it is reported alone.</item>
/// <item>Known misreadings that conclusively give the whole output leave room for nothing else.</item>
/// <item>Otherwise the lightest hypothesis that explains the experiments wins, and its causes become findings.</item>
/// <item>In a stress test, a finding stays only if its input shows it when it is run alone.</item>
/// </list>
/// </summary>
internal static class Diagnoser
{
    /// <summary>From one output.</summary>
    /// <param name="experiments">Its answers to the experiments, if the input was those.</param>
    /// <param name="misreadings">The findings for the known misreadings that conclusively give it, if any do.</param>
    /// <param name="weights">The usual ones, except in their tests.</param>
    public static Conclusion Conclude(
        ExperimentAnswers? experiments, IReadOnlyList<Finding> misreadings, Weights? weights = null)
    {
        if (experiments is null)
            return Conclusion.None with { Findings = misreadings };

        if (Counterexamples.OfChangedAnswer(experiments.Opening) is { } state)
            return OnlyState(state);

        var hypothesis = new Search(weights ?? new Weights()).Lightest(experiments);
        var findings = FindingsOf(hypothesis);
        if (misreadings.Count > 0)
        {
            // The experiments give the order, but one misreading may hide another from them.
            var measured = findings.Where(finding => misreadings.Any(known => known.Mistake == finding.Mistake));
            findings = [.. measured.UnionBy(misreadings, finding => finding.Mistake)];
        }
        return WithOtherTopics(findings, TopicsWithoutFault(hypothesis));
    }

    /// <summary>From a stress test, in which the program can be asked again.</summary>
    /// <param name="suspected">The conclusion from one output.</param>
    /// <param name="alone">For each of its findings, what that input gave alone; null where it was right.</param>
    /// <param name="state">Cases of which the last gets another answer than it does alone, if any were seen.</param>
    public static Conclusion Confirm(Conclusion suspected, IReadOnlyList<Counterexample?> alone, Counterexample? state)
    {
        if (state is not null)
            return OnlyState(state);
        var confirmed = new List<Finding>();
        foreach (var (finding, example) in suspected.Findings.Zip(alone))
        {
            // Had there been state, it would have been seen.
            if (example is not null && finding.Topic != Topic.Reset)
                confirmed.Add(new Finding(finding.Mistake, example));
        }
        return WithOtherTopics(confirmed, suspected.TopicsWithoutFault);
    }

    private static Conclusion OnlyState(Counterexample example) =>
        WithOtherTopics([new Finding(new Mistake.KeepsState(), example)], withoutFault: []);

    private static Conclusion WithOtherTopics(List<Finding> findings, IReadOnlyList<string> withoutFault)
    {
        if (findings.Count == 0)
            return Conclusion.None;
        var others = Topic.All.Except(findings.Select(finding => finding.Topic)).ToList();
        return new Conclusion(findings, [.. others.Intersect(withoutFault)], [.. others.Except(withoutFault)]);
    }

    private static List<Finding> FindingsOf(Hypothesis hypothesis)
    {
        // A cause that was assumed early on may have turned out to follow from one that was assumed later.
        var causes = hypothesis.Causes
            .Where(cause => !hypothesis.NeedsBrokenRule(cause.Seen.Experiment))
            .OrderBy(cause => cause.Seen.Experiment.Id)
            .ToList();

        // The first case is long. A later experiment about the order says the same with a shorter input.
        if (causes is [{ Seen.Experiment.Id: ExperimentId.FirstCase } first, .. var rest])
            causes[0] = rest.Find(cause => cause.Seen.Experiment.Topic == Topic.AnswerOrder) ?? first;

        var findings = new List<Finding>();
        foreach (var cause in causes)
        {
            var mistake = cause.Cost is { } cost ? NameCost(cost, hypothesis) : NameRule(cause.Seen, hypothesis);
            if (AddsSomething(mistake, findings) && Counterexamples.For(cause, hypothesis) is { } example)
                findings.Add(new Finding(mistake, example));
        }
        return [.. findings.GroupBy(finding => finding.Topic).SelectMany(topic => topic)];
    }

    /// <summary>
    /// One slip often breaks several rules of a topic, so only a precise mistake comes second in one.
    /// </summary>
    private static bool AddsSomething(Mistake mistake, List<Finding> earlier)
    {
        if (earlier.Any(finding => finding.Mistake == mistake))
            return false;
        return mistake is Mistake.Known or Mistake.OfCost || earlier.All(finding => finding.Topic != mistake.Topic);
    }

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
        if (experiment.Topic == Topic.Reset)
            return new Mistake.KeepsState();
        if (seen.Measured is not { } measured)
            return new Mistake.OfRule(experiment, experiment);
        if (experiment.Topic == Topic.Fit)
            return new Mistake.OfFit(experiment, @case.Travellers[0].Bags[0], @case.Lockers[0]);
        if (measured.IsContradictory)
        {
            // With one traveller nothing but the comparison of two times depends on the deadline.
            var isAlone = @case.Travellers.Count == 1 && experiment.MeasuresTime;
            var aboutTheClock = experiment.Topic == Topic.Clock
                ? experiment
                : ExperimentList.Find(ExperimentId.TimeOfDay);
            return isAlone
                ? new Mistake.LaterDeadlineMisses(aboutTheClock)
                : new Mistake.OfRule(experiment, experiment);
        }

        var least = measured.LastNeen + 1 - seen.Predicted(hypothesis.Costs);
        var most = measured.FirstJa - seen.Predicted(hypothesis.Costs);
        var other = experiment.OtherCauses.FirstOrDefault(cause => Applies(cause, least, most, hypothesis));
        var blamed = other is null ? experiment : ExperimentList.Find(other.Blamed);
        return new Mistake.OfRule(experiment, blamed, measured.IsExact ? least : null);
    }

    private static bool Applies(OtherCause cause, long leastExcess, long mostExcess, Hypothesis hypothesis)
    {
        var excessFits = leastExcess >= cause.Excess.Least && mostExcess <= cause.Excess.Most;
        var passes = cause.Passing is not { } passing || hypothesis.ExplainsSomeOf(passing);
        var fails = cause.Failing is not { } failing || !hypothesis.ExplainsSomeOf(failing);
        return excessFits && passes && fails;
    }

    /// <summary>
    /// An experiment tolerates what is not its subject, but to clear a topic every word must be explained.
    /// </summary>
    private static List<string> TopicsWithoutFault(Hypothesis hypothesis)
    {
        var clear = hypothesis.Answers.Experiments
            .Except(hypothesis.Unjudged)
            .Where(experiment => hypothesis.Answers.Of(experiment).All(seen => seen.IsExactly(hypothesis.Costs)))
            .ToHashSet();
        return [.. Topic.All.Where(topic => ExperimentList.All.All(e => e.Topic != topic || clear.Contains(e)))];
    }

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
    /// more wrong cost. It goes on with each of those until all is explained, and keeps the lightest result.
    /// </summary>
    private sealed class Search(Weights weights)
    {
        // The look, the try, storing and the penalty. The search grows fast with more.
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
            // Several things may be free together, so that no one cost explains the scenario; 0 is then a step to it.
            var free = new WrongCost(cost, 0);
            var readyIfFree = seen.Predicted(hypothesis.Costs.With(free));
            var isAStep = readyIfFree < seen.Predicted(hypothesis.Costs) && seen.Measured!.Value.FirstJa < readyIfFree;
            if (cost.Topic == Topic.Costs && isAStep)
                return free;

            var fitting = cost.PossibleMinutes.Select(minutes => new WrongCost(cost, minutes))
                .Where(wrong => !seen.Fails(hypothesis.Costs.With(wrong)))
                .ToList();
            return fitting.Count == 0 ? null : fitting.MinBy(Unexplained);

            int Unexplained(WrongCost wrong)
            {
                var costs = hypothesis.Costs.With(wrong);
                return hypothesis.Answers.All.Count(other => other.Fails(costs));
            }
        }
    }
}
