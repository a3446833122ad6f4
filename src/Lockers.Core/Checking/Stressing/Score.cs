using Lockers.Formats;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>How a program does on small cases, each in a run of its own, whatever else it prints.</summary>
/// <param name="CasesRight">The number of cases in which every verdict is right.</param>
/// <param name="IsExplained">Whether it answers them all, and its findings account for every wrong answer.</param>
internal sealed record Score(int CasesRight, bool IsExplained)
{
    public const int Cases = 100;

    private const int MostLines = 40;

    // These limits keep a guess, or one kind of case, from deciding the score.
    private const int MostWithOneAnswer = 10;
    private const int MostWithoutBags = 15;

    // A program that has answered none of this many will not start to.
    private const int CasesToGetAnAnswer = 20;

    /// <summary>Null if we get no answer to any case, since we cannot know whose fault that is.</summary>
    public static Score? Of(Func<string, ProgramRun> program, StressResult result)
    {
        if (result.Failure is not { } failure)
            return new Score(Cases, IsExplained: true);

        // A program that ignores its input may well be right, and read a file of its own.
        var ignoresItsInput = failure.Symptom == Symptom.IgnoresInput;
        var alwaysHangs = failure.Symptom == Symptom.FailsOnAnything && failure.Smallest.Run.NeverEnded;
        if (ignoresItsInput || alwaysHangs || failure.WasOnlySlow)
            return null;

        var answers = new List<Answer>();
        foreach (var (index, @case) in CasesFor(result.Seed).Index())
        {
            if (new Trial(program, [@case]).Answers is [{ IsComplete: true } answer])
                answers.Add(answer);
            if (answers.Count == 0 && index + 1 == CasesToGetAnAnswer)
                return null;
        }

        var isExplained = answers.Count == Cases
            && failure.First.Answers is { } inTheTest
            && AreExplainedBy(failure.Conclusion, [.. answers, .. inTheTest]);
        return new Score(answers.Count(answer => !answer.IsWrong), isExplained);
    }

    /// <summary>Each has both a JA and a NEEN. Tiny ones come first, since they have few possible answers.</summary>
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

    private static bool HasSomeoneWithoutBags(Case @case) => @case.Travellers.Any(each => each.Bags.Count == 0);

    private static bool AreExplainedBy(Conclusion conclusion, List<Answer> answers) => conclusion.Findings.Count == 0
        ? !answers.Exists(answer => answer.IsWrong)
        : conclusion.CheckedAgainst(answers).Model is not null;
}
