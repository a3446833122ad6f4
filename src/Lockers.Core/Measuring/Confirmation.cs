using Lockers.Experiments;
using Lockers.Formats;

namespace Lockers.Measuring;

/// <summary>In a stress test the program can be asked again, so a finding must hold up against more runs.</summary>
/// <param name="ask">Runs an input, and gives its answers if there are any.</param>
internal sealed class Confirmation(Func<IReadOnlyList<Case>, (IReadOnlyList<Answer>? Answers, string Output)> ask)
{
    /// <summary>Those findings that show on their own input, and whose rule is not refuted by a nearby one.</summary>
    public Conclusion Of(Conclusion suspected)
    {
        var shown = suspected.Findings.Select(Alone).OfType<Finding>().ToList();

        // Then the program has answered hundreds of cases without the feature just as the findings say.
        if (suspected.Imitation is not null && shown.Count == suspected.Findings.Count)
            return new Conclusion(shown) { Imitation = suspected.Imitation };

        return new Conclusion([.. shown.Select(AsFarAsItHolds).OfType<Finding>()]);
    }

    private Finding? Alone(Finding finding)
    {
        if (finding.Mistake is Mistake.KeepsState)
            return null;

        var (answers, output) = ask(finding.Example.Cases);
        return answers is not null && answers.Any(answer => answer.IsWrong)
            ? finding with { Example = new Counterexample(answers, output) }
            : null;
    }

    private Finding? AsFarAsItHolds(Finding finding)
    {
        if (finding.Cause is not { Cost: null } cause || WorksWithout(cause.Seen.Experiment, finding, cause))
            return finding;

        // It is not about equal sides or turning, but may still be about fitting.
        var general = ExperimentList.Find(ExperimentId.TooLong);
        if (cause.Seen.Experiment.Topic != Topic.Fit || !WorksWithout(general, finding, cause))
            return null;

        var @case = finding.Example.Cases[0];
        return finding with { Mistake = new Mistake.OfFit(general, @case.Travellers[0].Bags[0], @case.Lockers[0]) };
    }

    /// <summary>Apart from the wrong costs that were measured.</summary>
    private bool WorksWithout(Experiment experiment, Finding finding, Cause cause)
    {
        var @case = finding.Example.Cases[0];
        var traveller = @case.Travellers[(finding.Example.WrongTraveller ?? 1) - 1];
        var nearby = Feature.Without(experiment.Id, @case, traveller);
        if (nearby is null || CaseWriter.Text(nearby) == CaseWriter.Text(@case))
            return true;

        var prediction = new Prediction(nearby);
        var costs = cause.Hypothesis.Costs;
        var isToTheMinute = experiment.Check == LineCheck.EveryWord && experiment.Topic != Topic.Fit;
        var cases = isToTheMinute ? Feature.Timed(nearby, turn => prediction.ReadyMinute(turn, costs)) : [nearby];
        return ask([.. cases]).Answers is { } answers
            && answers.All(answer => answer.Printed.SequenceEqual(prediction.Verdicts(answer.Case, costs)));
    }
}
