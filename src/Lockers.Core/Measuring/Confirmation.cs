using Lockers.Experiments;
using Lockers.Formats;

namespace Lockers.Measuring;

/// <summary>In a stress test the program can be asked again, so a finding must hold up against more runs.</summary>
/// <param name="ask">Runs an input, and gives its answers if there are any.</param>
internal sealed class Confirmation(Func<IReadOnlyList<Case>, (IReadOnlyList<Answer>? Answers, string Output)> ask)
{
    /// <summary>Keeps the findings that also fail on their own input, and whose control case passes.</summary>
    public Conclusion Of(Conclusion suspected)
    {
        var shown = suspected.Findings.Select(Alone).OfType<Finding>().ToList();

        // A model that reproduces hundreds of answers is better evidence than any control case.
        if (suspected.Model is not null && shown.Count == suspected.Findings.Count)
            return new Conclusion(shown) { Model = suspected.Model };

        return new Conclusion([.. shown.Select(NarrowedByControlCase).OfType<Finding>()]);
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

    private Finding? NarrowedByControlCase(Finding finding)
    {
        if (finding.Cause is not { Cost: null } cause)
            return finding;
        if (PassesControlCase(cause.Observation.Experiment, finding, cause))
            return finding;

        // The control case fails too, so equal sides or turning are not the cause. Fitting in general may be.
        var general = ExperimentList.Find(ExperimentId.TooLong);
        if (cause.Observation.Experiment.Topic != Topic.Fit || !PassesControlCase(general, finding, cause))
            return null;

        var @case = finding.Example.Cases[0];
        return finding with { Mistake = new Mistake.WrongFit(general, @case.Travellers[0].Bags[0], @case.Lockers[0]) };
    }

    /// <summary>
    /// Whether the case is answered right, allowing for wrong costs, once the experiment's feature is removed.
    /// </summary>
    private bool PassesControlCase(Experiment experiment, Finding finding, Cause cause)
    {
        var @case = finding.Example.Cases[0];
        var traveller = @case.Travellers[(finding.Example.WrongTraveller ?? 1) - 1];
        var nearby = ControlCase.Without(experiment.Id, @case, traveller);
        if (nearby is null || CaseWriter.Text(nearby) == CaseWriter.Text(@case))
            return true;

        var prediction = new Prediction(nearby);
        var costs = cause.Hypothesis.Costs;
        var isToTheMinute = experiment.Check == LineCheck.EveryWord && experiment.Topic != Topic.Fit;
        var cases = isToTheMinute ? ControlCase.Timed(nearby, turn => prediction.ReadyMinute(turn, costs)) : [nearby];
        return ask([.. cases]).Answers is { } answers
            && answers.All(answer => answer.Printed.SequenceEqual(prediction.Verdicts(answer.Case, costs)));
    }
}
