namespace Lockers.Measuring;

/// <summary>Picks, among a program's answers to the experiments, the one that shows a mistake best.</summary>
internal static class CounterexamplePicker
{
    /// <summary>Returns null if other mistakes hide this cause in every answer that it affects.</summary>
    public static Counterexample? For(Cause cause)
    {
        var hypothesis = cause.Hypothesis;
        if (cause.Cost is { } wrong)
        {
            // A time that was measured to the minute is the clearest.
            var supporting =
                hypothesis.ObservationsSupporting(wrong.Cost)
                    .OrderBy(observation => !observation.Measured!.Value.IsExact);
            return Best(supporting, hypothesis.Costs.Without(wrong.Cost));
        }

        return Best([cause.Observation], hypothesis.Costs);
    }

    /// <summary>
    /// Picks a wrong answer that the other costs do not explain, preferably one that they leave right.
    /// </summary>
    private static Counterexample? Best(IEnumerable<Observation> observations, WrongCosts otherCosts)
    {
        var candidates =
            from observation in observations
            from answer in ClearestFirst(observation)
            let without = answer with { Printed = observation.Predicted(answer, otherCosts) }
            where answer.IsWrong && !answer.Printed.SequenceEqual(without.Printed)
            orderby without.IsWrong
            select answer;
        return candidates.FirstOrDefault() is { } best ? new Counterexample([best]) : null;
    }

    /// <summary>
    /// A deadline close to the right time shows a wrong time best, and a late one shows any other fault.
    /// </summary>
    private static IEnumerable<Answer> ClearestFirst(Observation observation)
    {
        if (observation.Scenario.Timed is not { } timed || !observation.Experiment.MeasuresTime)
            return observation.Answers.Reverse();
        return observation.Answers.OrderBy(answer =>
            Math.Abs(answer.Case.Travellers[timed.Number - 1].Deadline.Minutes - timed.ReadyMinute));
    }
}
