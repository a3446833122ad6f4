using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>
/// Every choice between one finding and another is made here, from observations alone:
/// <list type="number">
/// <item>State that carries over spoils every observation after the one in which it shows.</item>
/// <item>Known misreadings that give the whole output, and are <see cref="IsConclusive">conclusive</see>, leave room
/// for nothing else.</item>
/// <item>Otherwise the <see cref="HypothesisSearch">lightest hypothesis</see> that explains the experiments wins. Its
/// causes
/// become findings, the most basic first, each if some answer shows it.</item>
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

    /// <summary>From one output.</summary>
    /// <param name="lines">Its lines, which may be read several times.</param>
    /// <param name="firstWrong">The first with a wrong verdict; null if some line has too few or too many.</param>
    /// <param name="mayBeRight">Whether another order of equal arrivals gives the output.</param>
    public static Conclusion Conclude(IEnumerable<PrintedLine> lines, PrintedLine? firstWrong, bool mayBeRight)
    {
        var experiments = ExperimentAnswers.Read(lines);

        // The line that is known to be wrong comes first, since it rules out most explanations without any reading.
        var explanations = firstWrong is { } line ? MisreadingSearch.Explain(lines.Prepend(line)) : [];
        var isConclusive = !mayBeRight && IsConclusive(explanations, lines, experiments);
        var misreadings = isConclusive ? MisreadingSearch.Findings(explanations[0], lines) : [];
        return Measure(experiments, misreadings) with { Explanations = explanations, IsConclusive = isConclusive };
    }

    private static bool IsConclusive(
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

    /// <summary>Puts what was measured beside the known misreadings.</summary>
    /// <param name="experiments">The answers to the experiments, if the input was those.</param>
    /// <param name="misreadings">The findings for the known misreadings that conclusively give it, if any do.</param>
    /// <param name="weights">The usual ones, except in their tests.</param>
    public static Conclusion Measure(
        ExperimentAnswers? experiments, IReadOnlyList<Finding> misreadings, Weights? weights = null)
    {
        if (experiments is null)
            return Conclusion.None with { Findings = misreadings };

        var state = KeptState.In(experiments);
        var hypothesis = new HypothesisSearch(weights ?? new Weights()).Lightest(state?.Unspoilt ?? experiments);
        var findings = FindingsOf(hypothesis);
        if (state is not null)
            return WithOtherTopics([.. findings, new Finding(new Mistake.KeepsState(), state.Example)], []);
        if (misreadings.Count > 0)
            findings = FindingOrder.InMeasuredOrder(misreadings, findings);
        return WithOtherTopics(findings, TopicsWithoutFault(hypothesis));
    }

    /// <summary>From a stress test that has found no state, and in which the program can be asked again.</summary>
    /// <param name="fromExperiments">Goes first: the experiments measure more, and their cases are shorter.</param>
    /// <param name="fromFailedInput">From the input on which the program first failed.</param>
    /// <param name="tryAlone">Runs an input, and gives null if it gets no wrong verdict.</param>
    public static Conclusion Confirm(
        Conclusion fromExperiments, Conclusion fromFailedInput, Func<IReadOnlyList<Case>, Counterexample?> tryAlone)
    {
        var suspected = fromExperiments.Findings.Count > 0 ? fromExperiments : fromFailedInput;
        var confirmed = new List<Finding>();
        foreach (var finding in suspected.Findings.Where(finding => finding.Mistake is not Mistake.KeepsState))
        {
            if (tryAlone(finding.Example.Cases) is { } example)
                confirmed.Add(new Finding(finding.Mistake, example));
        }

        return WithOtherTopics(confirmed, suspected.TopicsWithoutFault);
    }

    /// <summary>From cases of which one gets another answer than it does in another place.</summary>
    public static Conclusion FromState(Counterexample example) =>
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
        var causes = hypothesis.Causes.Where(cause => !hypothesis.NeedsBrokenRule(cause.Seen.Experiment));

        var findings = new List<Finding>();
        foreach (var cause in FindingOrder.SimplestFirst(causes))
        {
            var mistake = MistakeNames.Of(cause, hypothesis);
            if (!AddsSomething(mistake, findings))
                continue;
            var example = Counterexamples.For(cause, hypothesis);
            if (example is not null)
                findings.Add(new Finding(mistake, example));
        }
        return FindingOrder.WithTopicsTogether(findings);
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
}
