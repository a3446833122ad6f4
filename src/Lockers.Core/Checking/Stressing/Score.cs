using Lockers.Formats;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>
/// How a program does on small cases, whatever else it prints, and what a mark would count against it.
/// </summary>
/// <param name="CasesRight">The number of cases in which every verdict is right.</param>
/// <param name="IsExplained">Whether it answers all cases, and its findings account for every wrong answer.</param>
/// <param name="Mistakes">The number of findings, and at least 1 if any case goes wrong.</param>
/// <param name="HasAFormFault">Whether it prints more than its verdicts, ends badly after them, or is too slow.</param>
internal sealed record Score(int CasesRight, bool IsExplained, int Mistakes, bool HasAFormFault)
{
    public const int Cases = 100;
    private const int MostLines = 40;

    // These limits keep a guess, or one kind of case, from deciding the score.
    private const int MostWithOneAnswer = 10;
    private const int MostWithoutBags = 15;

    // A program that has answered none of this many cases will not start to.
    private const int CasesToGetAnAnswer = 20;

    /// <summary>Null if we get no answer to any case, since we cannot know whose fault that is.</summary>
    public static Score? Of(Func<string, ProgramRun> program, StressResult result)
    {
        if (result.Failure is not { } failure)
            return new Score(Cases, IsExplained: true, Mistakes: 0, HasAFormFault: false);

        // A program that ignores its input may well be right, and read a file of its own.
        var ignoresItsInput = failure.Symptom == Symptom.IgnoresInput;
        var alwaysHangs = failure is { Symptom: Symptom.FailsOnAnything, Smallest.Run.NeverEnded: true };
        if (ignoresItsInput || (alwaysHangs && !failure.Smallest.AnswersEveryCase) || failure.WasOnlySlow)
            return null;

        var cases = CasesFor(result.Seed);
        var trials = InOneRun(program, cases, failure) ?? (alwaysHangs ? [] : OneByOne(program, cases));
        var answers = trials.Where(trial => trial.AnswersEveryCase).SelectMany(trial => trial.Answers!).ToList();
        if (answers.Count == 0)
            return null;

        var casesRight = answers.Count(answer => !answer.IsWrong);
        var isExplained = answers.Count == Cases
            && (failure.First.Answers ?? (failure.IsOnlyAboutSize ? [] : null)) is { } inTheTest
            && AreExplainedBy(failure.Conclusion, [.. answers, .. inTheTest]);

        var passedTheTest = failure.IsOnlyAboutSize || failure.First.HasOnlyRightVerdicts;
        var leastMistakes = casesRight == Cases && passedTheTest ? 0 : 1;
        var hasAFormFault = failure.IsOnlyAboutSize || trials.Append(failure.First).Any(trial => trial.HasAFormFault);
        return new Score(casesRight, isExplained, Math.Max(leastMistakes, failure.Findings.Count), hasAFormFault);
    }

    /// <summary>
    /// Each case has both a JA and a NEEN. Tiny cases come first, since they have few possible answers.
    /// </summary>
    public static List<Case> CasesFor(ulong seed)
    {
        var generator = new Generator(seed);
        var cases = new List<Case>();
        var answers = new List<string>();
        while (cases.Count < Cases)
        {
            var @case = generator.Cases(cases.Count < Cases / 2 ? Shape.Tiny : Shape.Tricky, count: 1).Single();
            var isOneTooMany = HasSomeoneWithoutBags(@case) && cases.Count(HasSomeoneWithoutBags) == MostWithoutBags;
            if (isOneTooMany || CaseWriter.LineCount(@case) > MostLines)
                continue;

            var answer = AnswerWriter.Text([@case]);
            if (answer.Contains("JA") && answer.Contains("NEEN") && answers.Count(answer.Equals) < MostWithOneAnswer)
            {
                cases.Add(@case);
                answers.Add(answer);
            }
        }

        return cases;
    }

    /// <summary>
    /// Starting a program for each case takes most of the time of grading. One run gives the same answers if nothing
    /// carries over between cases, which a second run in reverse order checks. Returns null if that is in doubt.
    /// </summary>
    private static List<Trial>? InOneRun(Func<string, ProgramRun> program, List<Case> cases, Failure failure)
    {
        if (failure.Findings.Any(finding => finding.Mistake is Mistake.KeepsState))
            return null;

        var forwards = new Trial(program, cases);
        if (!forwards.AnswersEveryCase)
            return null;

        var backwards = new Trial(program, [.. Enumerable.Reverse(cases)]);
        var agree = backwards.AnswersEveryCase && forwards.Answers!.Zip(backwards.Answers!.Reverse())
            .All(pair => pair.First.Printed.SequenceEqual(pair.Second.Printed));
        return agree ? [forwards] : null;
    }

    private static List<Trial> OneByOne(Func<string, ProgramRun> program, List<Case> cases)
    {
        var trials = new List<Trial>();
        foreach (var @case in cases)
        {
            trials.Add(new Trial(program, [@case]));
            if (trials.Count == CasesToGetAnAnswer && !trials.Exists(trial => trial.AnswersEveryCase))
                break;
        }

        return trials;
    }

    private static bool HasSomeoneWithoutBags(Case @case) => @case.Travellers.Any(each => each.Bags.Count == 0);

    private static bool AreExplainedBy(Conclusion conclusion, List<Answer> answers) => conclusion.Findings.Count == 0
        ? !answers.Exists(answer => answer.IsWrong)
        : conclusion.CheckedAgainst(answers).Model is not null;
}
