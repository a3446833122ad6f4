using Lockers.Experiments;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>
/// Works out a program's mistakes from its output alone. Start reading here.
/// <para>
/// An <see cref="Experiment"/> is about one rule, and has a few tiny <see cref="Scenario">scenarios</see>. Most
/// scenarios repeat a case with later and later deadlines for one traveller. The deadline at which NEEN becomes JA is
/// the minute at which the program has that traveller ready, so an output of only JA and NEEN measures times.
/// </para>
/// <list type="number">
/// <item><see cref="ExperimentAnswers"/> groups the lines of the output into one <see cref="Observation"/> for each
/// scenario, with its <see cref="Measurement"/>.</item>
/// <item><see cref="CarriedState"/> checks whether equal cases got different answers. If so, the program keeps state
/// between cases, and only the observations before that point are used.</item>
/// <item><see cref="HypothesisSearch"/> looks for the simplest <see cref="Hypothesis"/>: a set of wrong costs, such as
/// "a taken locker takes 0 minutes", that predicts the measurements. An experiment that still fails under those costs
/// counts as a broken rule, unless it depends on an earlier experiment that fails.</item>
/// <item><see cref="Cause"/> keeps the broken rules, and those wrong costs on which all good hypotheses agree.</item>
/// <item><see cref="MistakeClassifier"/> turns each cause into a <see cref="Mistake"/>,
/// <see cref="CounterexamplePicker"/> adds the case that shows it best, and <see cref="FindingOrder"/> puts the most
/// basic <see cref="Finding"/> first.</item>
/// </list>
/// <para>
/// Apart from that, <see cref="MisreadingSearch"/> simulates the ten known misreadings. This works on any input. If
/// exactly one set of them reproduces the whole output, those are the findings. A stress test can run the program
/// again, and so puts each finding through a <see cref="Confirmation"/>.
/// </para>
/// </summary>
internal static class Diagnoser
{
    // An input other than the experiments needs this much evidence, because other mistakes often give the same output
    // as a misreading. The limits are for distinct cases, for cases that need a misreading (summed over the set), and
    // for cases that need each misreading.
    private const int LeastDifferentCases = 50;
    private const int LeastCasesThatNeedTheSet = 12;
    private const int LeastCasesThatNeedEach = 2;

    /// <summary>Diagnoses a program from one of its outputs.</summary>
    /// <param name="lines">Its lines, which may be read several times.</param>
    /// <param name="firstWrong">
    /// This is the first line with a wrong verdict. It is null if some line has too few or too many verdicts.
    /// </param>
    /// <param name="isRightUnderOtherTieBreak">
    /// This is true if the output is right under another order of the travellers who arrive in the same minute.
    /// </param>
    public static Conclusion Conclude(
        IEnumerable<PrintedLine> lines, PrintedLine? firstWrong, bool isRightUnderOtherTieBreak)
    {
        var experiments = ExperimentAnswers.Read(lines);

        // The line that is known to be wrong is tested first, because it rules out most sets of misreadings before the
        // output has to be read again.
        var explanations = firstWrong is { } wrong ? MisreadingSearch.Explain(lines.Prepend(wrong)) : [];
        var isConclusive = !isRightUnderOtherTieBreak && IsConclusive(explanations, lines, experiments);
        var misreadings = isConclusive ? MisreadingSearch.Findings(explanations[0], lines) : [];
        var conclusion = experiments is null ? new Conclusion(misreadings) : Measure(experiments, misreadings);
        var answers = lines.Select(line => new Answer(line.Case.ToCase(), line.Printed));
        var checkedConclusion = conclusion.CheckedAgainst(answers).WithDoubtsAboutOrder();
        return checkedConclusion with { Explanations = explanations, IsConclusive = isConclusive };
    }

    private static bool IsConclusive(
        IReadOnlyList<IReadOnlyList<Misreading>> sets, IEnumerable<PrintedLine> lines, ExperimentAnswers? experiments)
    {
        if (sets.Count != 1)
            return false;
        // A single matching set is enough on the experiments, because they were designed to tell mistakes apart.
        if (experiments is not null)
            return true;
        return MisreadingSearch.GrowingEvidence(sets[0], lines).Any(IsEnough);

        static bool IsEnough(Evidence evidence) => evidence.DifferentCases >= LeastDifferentCases
            && evidence.CasesThatNeed.Sum() >= LeastCasesThatNeedTheSet
            && evidence.CasesThatNeed.Min() >= LeastCasesThatNeedEach;
    }

    /// <summary>
    /// Concludes from the experiments. Conclusive misreadings, if any, take the place of measured findings.
    /// </summary>
    private static Conclusion Measure(ExperimentAnswers experiments, IReadOnlyList<Finding> misreadings)
    {
        var state = CarriedState.In(experiments);
        var hypotheses = HypothesisSearch.Best(state?.AnsweredBefore ?? experiments);
        var causes = Cause.Identify(hypotheses);
        var findings = FindingsOf(causes);
        if (findings.Count == 0)
            findings = FirstFailedExperiment(hypotheses[0].Answers);
        if (state is not null)
            return new Conclusion([.. findings, new Finding(new Mistake.KeepsState(), state.Example)]);

        if (misreadings.Count > 0)
        {
            var rules = Misreading.RulesOf(misreadings.Select(finding => finding.Misreading!));
            return new Conclusion(FindingOrder.InMeasuredOrder(misreadings, findings))
            {
                Model = @case => Simulator.Verdicts(CaseView.Of(@case), rules),
            };
        }

        var costs = hypotheses[0].Costs;
        var reportsEveryWrongCost =
            findings.Count > 0 && causes.Count(cause => cause.Cost is not null) == costs.All.Length;
        var costsMayExplainEverything = reportsEveryWrongCost && !costs.All.Any(wrong => wrong.IsLarge);
        return new Conclusion(findings)
        {
            Model = costsMayExplainEverything ? @case => new Prediction(@case).Verdicts(@case, costs) : null,
        };
    }

    /// <summary>Concludes from an input in which a case gets another answer than it gets on its own.</summary>
    public static Conclusion FromState(Counterexample example) => new([new Finding(new Mistake.KeepsState(), example)]);

    /// <summary>The fallback for when no cause is identified: the simplest experiment that fails.</summary>
    private static List<Finding> FirstFailedExperiment(ExperimentAnswers answers)
    {
        var withoutCosts = new Hypothesis(answers, WrongCosts.None);
        return withoutCosts.BrokenRules is [var first, ..] ? FindingsOf([new Cause(first, withoutCosts)]) : [];
    }

    private static List<Finding> FindingsOf(List<Cause> causes)
    {
        var findings = new List<Finding>();
        foreach (var cause in FindingOrder.SimplestFirst(causes))
        {
            var mistake = MistakeClassifier.Of(cause);
            if (!IsNotARepeat(mistake, findings))
                continue;
            var example = CounterexamplePicker.For(cause);
            if (example is not null && (example.HasAWordForEach || IsAboutTheWordCount(cause)))
                findings.Add(new Finding(mistake, example) { Cause = cause });
        }
        return FindingOrder.WithTopicsTogether(findings);
    }

    /// <summary>Only these experiments can explain a line with too few or too many words.</summary>
    private static bool IsAboutTheWordCount(Cause cause) => cause.Observation.Experiment.Id
        is ExperimentId.NoBags or ExperimentId.AlreadyLate or ExperimentId.NeverGivesUp;

    /// <summary>
    /// A topic gets a second finding only for a known misreading or a wrong number of minutes, because one bug often
    /// breaks several rules of the same topic.
    /// </summary>
    private static bool IsNotARepeat(Mistake mistake, List<Finding> earlier)
    {
        if (earlier.Any(finding => finding.Mistake == mistake))
            return false;
        return mistake is Mistake.Known or Mistake.WrongMinutes
            || earlier.All(finding => finding.Topic != mistake.Topic);
    }
}
