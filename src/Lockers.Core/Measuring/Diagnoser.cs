using Lockers.Experiments;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>
/// Concludes from one output, in this order:
/// <list type="number">
/// <item>State that carries over spoils every observation after the one in which it shows.</item>
/// <item>Known misreadings that give the whole output, and are <see cref="IsConclusive">conclusive</see>, leave room
/// for nothing else.</item>
/// <item>Otherwise the <see cref="HypothesisSearch">best hypothesis</see> for the experiments gives the
/// <see cref="Cause">causes</see>, which get their <see cref="MistakeNames">names</see> and their
/// <see cref="FindingOrder">order</see>.</item>
/// </list>
/// A stress test then puts each finding through a <see cref="Confirmation"/>.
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
        var explanations = firstWrong is { } wrong ? MisreadingSearch.Explain(lines.Prepend(wrong)) : [];
        var isConclusive = !mayBeRight && IsConclusive(explanations, lines, experiments);
        var misreadings = isConclusive ? MisreadingSearch.Findings(explanations[0], lines) : [];
        var conclusion = experiments is null ? new Conclusion(misreadings) : Measure(experiments, misreadings);
        var answers = lines.Select(line => new Answer(line.Case.ToCase(), line.Printed));
        return conclusion.HeldAgainst(answers) with { Explanations = explanations, IsConclusive = isConclusive };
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

    /// <summary>Puts what was measured beside the known misreadings that conclusively give it, if any do.</summary>
    private static Conclusion Measure(ExperimentAnswers experiments, IReadOnlyList<Finding> misreadings)
    {
        var state = KeptState.In(experiments);
        var rivals = HypothesisSearch.Best(state?.Unspoilt ?? experiments);
        var causes = Cause.SingledOut(rivals);
        var findings = FindingsOf(causes);
        if (findings.Count == 0)
            findings = FirstThatFails(rivals[0].Answers);
        if (state is not null)
            return new Conclusion([.. findings, new Finding(new Mistake.KeepsState(), state.Example)]);

        if (misreadings.Count > 0)
        {
            var rules = Misreading.RulesOf(misreadings.Select(finding => finding.Misreading!));
            return new Conclusion(FindingOrder.InMeasuredOrder(misreadings, findings))
            {
                Imitation = @case => Simulator.Verdicts(CaseView.Of(@case), rules),
            };
        }

        var costs = rivals[0].Costs;
        var namesAllCosts = findings.Count > 0 && causes.Count(cause => cause.Cost is not null) == costs.All.Length;
        var mayBeAll = namesAllCosts && !costs.All.Any(wrong => wrong.IsFarOff);
        return new Conclusion(findings)
        {
            Imitation = mayBeAll ? @case => new Prediction(@case).Verdicts(@case, costs) : null,
        };
    }

    /// <summary>From cases of which one gets another answer than it does in another place.</summary>
    public static Conclusion FromState(Counterexample example) => new([new Finding(new Mistake.KeepsState(), example)]);

    /// <summary>All that can be said when nothing is singled out.</summary>
    private static List<Finding> FirstThatFails(ExperimentAnswers answers)
    {
        var withoutCosts = new Hypothesis(answers, WrongCosts.None);
        return withoutCosts.BrokenRules is [var first, ..] ? FindingsOf([new Cause(first, withoutCosts)]) : [];
    }

    private static List<Finding> FindingsOf(List<Cause> causes)
    {
        var findings = new List<Finding>();
        foreach (var cause in FindingOrder.SimplestFirst(causes))
        {
            var mistake = MistakeNames.Of(cause);
            if (!AddsSomething(mistake, findings))
                continue;
            var example = Counterexamples.For(cause);
            if (example is not null && (example.HasAWordForEach || MayLoseAWord(cause)))
                findings.Add(new Finding(mistake, example) { Cause = cause });
        }
        return FindingOrder.WithTopicsTogether(findings);
    }

    /// <summary>No other rule is about how many words a line has.</summary>
    private static bool MayLoseAWord(Cause cause) => cause.Seen.Experiment.Id
        is ExperimentId.NoBags or ExperimentId.AlreadyLate or ExperimentId.NeverGivesUp;

    /// <summary>
    /// One slip often breaks several rules of a topic, so only a precise mistake comes second in one.
    /// </summary>
    private static bool AddsSomething(Mistake mistake, List<Finding> earlier)
    {
        if (earlier.Any(finding => finding.Mistake == mistake))
            return false;
        return mistake is Mistake.Known or Mistake.OfCost || earlier.All(finding => finding.Topic != mistake.Topic);
    }
}
