using Lockers.Experiments;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>A case, and the verdicts that a program printed for it.</summary>
internal sealed record Answer(Case Case, bool[] Printed)
{
    public bool IsWrong => !Printed.SequenceEqual(Simulator.Verdicts(Case));

    /// <summary>An answer is complete if it has one verdict for each traveller, whether right or wrong.</summary>
    public bool IsComplete => Printed.Length == Case.Travellers.Count;

    public bool[] VerdictsUnder(Rules rules) => Simulator.Verdicts(CaseView.Of(Case), rules);
}

/// <summary>What a program answered in one scenario.</summary>
internal sealed class Observation
{
    private readonly Prediction prediction;
    private readonly bool ignoresWrongCosts;

    /// <summary>Takes an answer for each of the scenario's cases.</summary>
    public Observation(Scenario scenario, Answer[] answers)
    {
        Scenario = scenario;
        Answers = answers;
        prediction = Prediction.Of(scenario);
        ignoresWrongCosts = ExperimentList.DependsOn(ExperimentList.Find(ExperimentId.OneBag), Experiment);

        var travellers = scenario.Case.Travellers.Count;
        if (scenario.Timed is { } timed && answers.All(answer => answer.Printed.Length == travellers))
        {
            Measured = Measurement.Of(answers.Select(answer =>
                (answer.Case.Travellers[timed.Number - 1].Deadline.Minutes, answer.Printed[prediction.TimedPosition])));
        }
    }

    public Scenario Scenario { get; }
    public Experiment Experiment => Scenario.Experiment;
    public IReadOnlyList<Answer> Answers { get; }

    /// <summary>
    /// The measurement is null if the scenario varies no traveller's deadline, or if a line has too few or too many
    /// verdicts.
    /// </summary>
    public Measurement? Measured { get; }

    /// <summary>The earliest deadline that would give the timed traveller JA.</summary>
    public long Predicted(WrongCosts costs) => prediction.ReadyMinute(prediction.TimedPosition, costs);

    public bool[] Predicted(Answer answer, WrongCosts costs) => prediction.Verdicts(answer.Case, costs);

    /// <summary>
    /// Whether these costs predict the answers to the minute. The experiment's tolerance does not apply.
    /// </summary>
    public bool IsExplainedBy(WrongCosts costs)
    {
        if (Measured is not { } measured || ignoresWrongCosts)
            return !Fails(costs);

        var ready = Predicted(costs);
        return measured.Allows(ready, ready);
    }

    /// <summary>
    /// A scenario fails if its answers differ, beyond the experiment's tolerance, from those of a program that gets
    /// only these costs wrong.
    /// </summary>
    public bool Fails(WrongCosts costs)
    {
        // Wrong costs are ignored in the experiments on which OneBag depends, because enough wrong costs could explain
        // any verdict there.
        if (ignoresWrongCosts)
            costs = WrongCosts.None;
        if (Scenario.Timed is not null)
        {
            var (early, late) = Experiment.Tolerance;
            var ready = Predicted(costs);
            return Measured is not { } measured || !measured.Allows(ready - early, ready + late);
        }

        var printed = Answers[0].Printed;
        // An experiment about order is compared with the correct verdicts, because wrong costs cannot change the order
        // in which verdicts are printed.
        var expected = Predicted(Answers[0], Experiment.Check == LineCheck.Order ? WrongCosts.None : costs);
        var hasRightVerdictCounts = printed.Length == expected.Length && printed.Count(true) == expected.Count(true);
        return Experiment.Check switch
        {
            LineCheck.EveryWord => !printed.SequenceEqual(expected),
            LineCheck.NumberOfJa => !hasRightVerdictCounts,
            LineCheck.Order => hasRightVerdictCounts && !printed.SequenceEqual(expected),
        };
    }

    /// <summary>
    /// The answers resemble some rules if those rules print the same verdicts. In a scenario about fitting, it is
    /// enough that both pass or both fail.
    /// </summary>
    public bool Resembles(Rules rules, WrongCosts costs)
    {
        if (Experiment.Topic != Topic.Fit)
            return Answers.All(answer => answer.VerdictsUnder(rules).SequenceEqual(answer.Printed));
        var rulesFail =
            Answers.Any(answer => !answer.VerdictsUnder(rules).SequenceEqual(answer.VerdictsUnder(Rules.Jury)));
        return rulesFail == Fails(costs);
    }
}
