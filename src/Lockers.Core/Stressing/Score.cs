using Lockers.Checking;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Stressing;

/// <summary>How a program does on all the generated cases of a test, whatever else it prints.</summary>
/// <param name="CasesRight">Those in which every verdict is right.</param>
/// <param name="Cases">How many there are.</param>
/// <param name="IsExplained">Whether it answers them all, and its findings account for every wrong answer.</param>
internal sealed record Score(int CasesRight, int Cases, bool IsExplained)
{
    /// <summary>For what cannot be run.</summary>
    public static Score Nothing(int runs) => new(CasesRight: 0, runs * Generator.CasesInAMix, IsExplained: false);

    /// <summary>A test ends at its first failure, so this gives the program the inputs from there on.</summary>
    public static Score Of(Func<string, ProgramRun> program, StressResult result)
    {
        if (result.Failure is not { } failure)
            return new Score(result.Cases, result.Cases, IsExplained: true);

        var right = (failure.Run - 1) * Generator.CasesInAMix;
        var isExplained = IsExplainedBy(failure.Conclusion, failure.First);
        for (var run = failure.Run; run <= result.Runs; run++)
        {
            var cases = new Generator(result.Seed + (ulong)(run - 1)).Mix();
            var isKnown = CaseWriter.Text(cases) == failure.First.Input;
            var trial = isKnown ? failure.First : new Trial(program, cases);
            right += CountRight(trial);
            isExplained &= IsExplainedBy(failure.Conclusion, trial);

            // Waiting out an endless loop on every input would take too long.
            if (trial is { Run.Ending: Ending.TimedOut or Ending.TooMuchOutput, Answers: null })
                break;
        }

        return new Score(right, result.Cases, isExplained);
    }

    private static bool IsExplainedBy(Conclusion conclusion, Trial trial)
    {
        if (trial.Answers is not { } answers)
            return false;

        return conclusion.Findings.Count == 0
            ? !answers.Any(answer => answer.IsWrong)
            : conclusion.HeldAgainst(answers).Imitation is not null;
    }

    /// <summary>Of an output that stops early, the lines that there are count.</summary>
    private static int CountRight(Trial trial)
    {
        if (trial.Answers is { } answers)
            return answers.Count(answer => !answer.IsWrong);

        var readings = new ClutterReader(start: [], trial.Run.Output.Split('\n')).Readings;
        return readings.Max(
            reading => trial.Cases.Zip(reading.Lines).Count(pair => !new Answer(pair.First, pair.Second).IsWrong));
    }
}
