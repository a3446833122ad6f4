using Lockers.Languages;
using Lockers.Reports.PlainText;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Grading;

/// <summary>
/// The report that a student gets back. It opens with what was found, and ends with the count of the cases. It states
/// no mark, since the teacher may change that, and no next step, since the work has been handed in.
/// </summary>
internal sealed class StudentReport(Language language)
{
    public string NotBuilt(BuildFailure failure) => Layout.Paragraphs(BuildText.Describe(failure, language));

    public string Tested(ProgramResult program, Judgement judgement)
    {
        if (program.Stress!.Failure is null)
            return Layout.Paragraphs(StressText.Pass(judgement, language));

        IEnumerable<string?> found = judgement.Findings.Count == 0
            ? [CheckText.Summary(judgement, language), .. StressText.Evidence(judgement, language), Advice(judgement)]
            : WithFindings(judgement, program);
        var cases = program.Score is { } score
            ? ResultMessages.CasesRight(score.CasesRight, Checking.Score.Cases)
            : ResultMessages.NoScore;
        return Layout.Paragraphs([.. found, Wrap(cases)]);
    }

    /// <summary>Every finding counts for the mark, so each comes with its own input.</summary>
    private IEnumerable<string?> WithFindings(Judgement judgement, ProgramResult program)
    {
        var found = ResultMessages.Found(judgement.Findings.Count);
        var isAll = program.Score?.IsExplained == true;
        yield return Wrap(isAll ? found : Text.Join(" ", found, ResultMessages.MayHideMore));
        foreach (var (index, finding) in judgement.Findings.Index())
        {
            yield return FindingsText.Full(finding, language, prefix: $"{index + 1}. ");
            foreach (var paragraph in new InputPanel(FailingInput.Of(finding), language).Paragraphs())
                yield return paragraph;
        }

        // The summary of wrong verdicts only repeats the findings, with the counts of another input.
        if (program.Stress!.Failure!.First.WrongCases.Count == 0)
            yield return CheckText.Summary(judgement, language);
        yield return CheckText.Messages(judgement, language);
        yield return Advice(judgement);
    }

    private string? Advice(Judgement judgement) => CheckText.Advice(judgement, language);

    private string Wrap(Text text) => Layout.Wrap(text.In(language));
}
