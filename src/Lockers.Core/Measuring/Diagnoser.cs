using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>
/// Every choice between one finding and another is made here, from observations alone:
/// <list type="number">
/// <item>State that carries over spoils every other observation, so it is reported alone.</item>
/// <item>Known misreadings that give the whole output, and are <see cref="IsConclusive">conclusive</see>, leave room
/// for nothing else.</item>
/// <item>Otherwise the <see cref="Search">lightest hypothesis</see> that explains the experiments wins. Its causes
/// become findings, the most basic first, each if some answer shows it.</item>
/// <item>A broken rule is that of the experiment that fails, unless that experiment lists an
/// <see cref="OtherCause"/> with the very minutes that were measured.</item>
/// <item>In a stress test, a finding stays only if its input shows it when it is run alone.</item>
/// </list>
/// </summary>
internal static class Diagnoser
{
    // Without the experiments, and with fewer cases than these, other mistakes often give a misreading's output. A
    // small input cannot tell; one odd case may be chance; and so may one case for each misreading of a set.
    private const int LeastDifferentCases = 50;
    private const int LeastCasesThatNeedTheSet = 12;
    private const int LeastCasesThatNeedEach = 2;

    /// <summary>Whether the sets of known misreadings that give an output name its cause, or only may.</summary>
    public static bool IsConclusive(
        IReadOnlyList<IReadOnlyList<Misreading>> sets, IEnumerable<PrintedLine> lines, ExperimentAnswers? experiments)
    {
        if (sets.Count != 1)
            return false;
        // The experiments were made to tell mistakes apart.
        if (experiments is not null)
            return true;
        return MisreadingSearch.GrowingEvidence(sets[0], lines).Any(IsEnough);

        static bool IsEnough(Evidence evidence) => evidence.DifferentCases >= LeastDifferentCases
            && evidence.CasesThatNeed.Sum() >= LeastCasesThatNeedTheSet
            && evidence.CasesThatNeed.Min() >= LeastCasesThatNeedEach;
    }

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
            return FromState(state);

        var hypothesis = new Search(weights ?? new Weights()).Lightest(experiments);
        var findings = FindingsOf(hypothesis);
        if (misreadings.Count > 0)
            findings = InMeasuredOrder(misreadings, findings);
        return WithOtherTopics(findings, TopicsWithoutFault(hypothesis));
    }

    /// <summary>
    /// In a stress test the experiments go before the random input that failed: they measure more than the known
    /// misreadings, and their cases are shorter.
    /// </summary>
    public static bool GoesByTheExperiments(Conclusion fromExperiments) => fromExperiments.Findings.Count > 0;

    /// <summary>State is the likely reason why a finding's own input does not show it.</summary>
    /// <param name="finding">A finding from one output.</param>
    /// <param name="alone">What its input gave alone; null if that was right.</param>
    public static bool SuspectsState(Finding finding, Counterexample? alone) =>
        alone is null || finding.Topic == Topic.Reset;

    /// <summary>From a stress test, in which the program can be asked again.</summary>
    /// <param name="suspected">The conclusion from one output.</param>
    /// <param name="alone">For each of its findings, what that input gave alone; null where it was right.</param>
    /// <param name="state">Cases of which the last gets another answer than it does alone, if any were seen.</param>
    public static Conclusion Confirm(Conclusion suspected, IReadOnlyList<Counterexample?> alone, Counterexample? state)
    {
        if (state is not null)
            return FromState(state);
        var confirmed = new List<Finding>();
        foreach (var (finding, example) in suspected.Findings.Zip(alone))
        {
            // Where state was suspected it has been looked for, and was not found.
            if (example is not null && !SuspectsState(finding, example))
                confirmed.Add(new Finding(finding.Mistake, example));
        }
        return WithOtherTopics(confirmed, suspected.TopicsWithoutFault);
    }

    /// <summary>From cases of which one gets another answer than it does alone, if any were seen.</summary>
    public static Conclusion FromState(Counterexample? example) => example is null
        ? Conclusion.None
        : WithOtherTopics([new Finding(new Mistake.KeepsState(), example)], withoutFault: []);

    /// <summary>
    /// Measuring gives the order and the examples. It vetoes no misreading, since one may hide another from it.
    /// </summary>
    private static List<Finding> InMeasuredOrder(IReadOnlyList<Finding> misreadings, List<Finding> measured)
    {
        var inBoth = measured.Where(finding => misreadings.Any(known => known.Mistake == finding.Mistake));
        return [.. inBoth.UnionBy(misreadings, finding => finding.Mistake)];
    }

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
        PreferAShortCaseAboutOrder(causes);

        var findings = new List<Finding>();
        foreach (var cause in causes)
        {
            var mistake = cause.Cost is { } cost ? NameCost(cost, hypothesis) : NameRule(cause.Seen, hypothesis);
            if (!AddsSomething(mistake, findings))
                continue;
            var example = Counterexamples.For(cause, hypothesis);
            if (example is not null)
                findings.Add(new Finding(mistake, example));
        }
        return WithTopicsTogether(findings);
    }

    /// <summary>
    /// The first experiment shows a wrong order of answers with a long case. A later one may show it with a short one.
    /// </summary>
    private static void PreferAShortCaseAboutOrder(List<Cause> causes)
    {
        if (causes.Count == 0 || causes[0].Seen.Experiment.Id != ExperimentId.FirstCase)
            return;
        var shorter = causes.Skip(1).FirstOrDefault(cause => cause.Seen.Experiment.Topic == Topic.AnswerOrder);
        if (shorter is not null)
            causes[0] = shorter;
    }

    private static List<Finding> WithTopicsTogether(List<Finding> findings) =>
        [.. findings.GroupBy(finding => finding.Topic).SelectMany(topic => topic)];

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
    /// more wrong cost. It goes on with each of those until all is explained, and keeps the lightest result. Of
    /// equally light ones the first stays: a rule goes before a cost, and costs go in the order of
    /// <see cref="Cost.All"/>.
    /// </summary>
    private sealed class Search(Weights weights)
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
                return hypothesis.Answers.All.Count(other => other.Fails(costs));
            }
        }
    }
}
