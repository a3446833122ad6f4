namespace Lockers.Measuring;

/// <summary>Picks, among a program's answers to the experiments, the one that shows a mistake best.</summary>
internal static class Counterexamples
{
    /// <summary>Null if other mistakes hide this one in every answer that it touches.</summary>
    public static Counterexample? For(Cause cause)
    {
        var hypothesis = cause.Hypothesis;
        if (cause.Cost is { } wrong)
        {
            // A time that was measured to the minute is the clearest.
            var supporting = hypothesis.Supporting(wrong.Cost).OrderBy(seen => !seen.Measured!.Value.IsExact);
            return Best(supporting, hypothesis.Costs.Without(wrong.Cost));
        }

        return Best([cause.Seen], hypothesis.Costs);
    }

    /// <summary>A wrong answer that the other costs do not give, if possible one that they would leave right.</summary>
    private static Counterexample? Best(IEnumerable<Observation> observations, WrongCosts otherCosts)
    {
        var candidates =
            from seen in observations
            from answer in ClearestFirst(seen)
            let without = answer with { Printed = seen.Predicted(answer, otherCosts) }
            where answer.IsWrong && !answer.Printed.SequenceEqual(without.Printed)
            orderby without.IsWrong
            select answer;
        return candidates.FirstOrDefault() is { } best ? new Counterexample([best]) : null;
    }

    /// <summary>
    /// A deadline close to the right time shows a wrong time best, and a late one shows any other fault.
    /// </summary>
    private static IEnumerable<Answer> ClearestFirst(Observation seen)
    {
        if (seen.Scenario.Timed is not { } timed || !seen.Experiment.MeasuresTime)
            return seen.Answers.Reverse();
        return seen.Answers.OrderBy(answer =>
            Math.Abs(answer.Case.Travellers[timed.Number - 1].Deadline.Minutes - timed.ReadyMinute));
    }
}
