using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>
/// State that carries over shows in one way only: the same case gets different answers. In one output it can show where
/// the experiments repeat a case, exactly or with sizes that make no difference.
/// </summary>
/// <param name="Example">The cases that show it.</param>
/// <param name="AnsweredBefore">The experiments that were answered before it showed.</param>
internal sealed record CarriedState(Counterexample Example, ExperimentAnswers AnsweredBefore)
{
    public static CarriedState? In(ExperimentAnswers answers)
    {
        var repeated = answers.Opening.Where(answer => answer.Case == ExperimentList.Repeated).ToList();
        if (FirstThatDiffers(repeated) is { } repeat)
            return new CarriedState(UpTo(repeat, answers.Opening), answers.Before(ExperimentId.FirstCase));

        var likeTheFirst = AnswersTo(ExperimentId.FirstCase).Concat(AnswersTo(ExperimentId.NextCase)).ToList();
        if (FirstThatDiffers(likeTheFirst) is { } next)
            return new(UpTo(next, [.. answers.Opening, .. likeTheFirst]), answers.Before(ExperimentId.NextCase));

        var simplest = AnswersTo(ExperimentId.SeveralCases).ToList();
        if (FirstThatDiffers(simplest) is { } later)
            return new CarriedState(UpTo(later, simplest), answers.Before(ExperimentId.SeveralCases));

        return null;

        IEnumerable<Answer> AnswersTo(ExperimentId id) => answers.Of(id).SelectMany(observation => observation.Answers);
    }

    private static Answer? FirstThatDiffers(List<Answer> alike) =>
        alike.Find(answer => !answer.Printed.SequenceEqual(alike[0].Printed));

    /// <summary>State shows only with the cases that came before.</summary>
    private static Counterexample UpTo(Answer last, IReadOnlyList<Answer> answers) =>
        new([.. answers.TakeWhile(answer => answer != last), last]);
}
