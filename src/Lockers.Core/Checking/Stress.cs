using System.Diagnostics;
using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>Looks for an input on which a program fails, for the cause, and for the smallest input.</summary>
public static class Stress
{
    private const int ShrinkingSeconds = 30, MinutesMeasured = 60;

    /// <summary>Tries the experiments and generated inputs of 200 cases, and shrinks for up to half a minute.</summary>
    /// <param name="program">From input to output. Exceptions of one type and HResult are the same crash.</param>
    /// <param name="seed">The seed of the first run; each run has the next.</param>
    /// <param name="runs">How many generated inputs to try.</param>
    /// <param name="progress">Is told what is going on, in a few words.</param>
    /// <returns>Null if nothing failed.</returns>
    public static Failure? Run(
        Func<string, string> program, ulong seed = 1, int runs = 60, Action<string>? progress = null)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(runs);
        var ladder = new Lazy<Trial>(() => new Trial(program, Ladder.Cases));
        for (var run = 1; run <= runs; run++, seed++)
        {
            progress?.Invoke($"run {run} of {runs}");
            var trial = new Trial(program, new Generator(seed).Mix());
            if (trial.Passed && ladder.Value.Passed)
                continue;

            progress?.Invoke("found a failure; shrinking it");
            var failure = new Failure(run, seed, trial.Passed ? ladder.Value : trial);
            Investigate(program, failure, ladder);
            return failure;
        }
        return null;
    }

    private static void Investigate(Func<string, string> program, Failure failure, Lazy<Trial> ladder)
    {
        var first = failure.First;
        var hasWrongWords = first.Report.Problem is Problem.Verdicts or Problem.MissingWords or Problem.ExtraWords;
        var report = hasWrongWords && ladder.Value.Report.Findings.Count > 0 ? ladder.Value.Report : first.Report;
        (failure.Findings, failure.RightTopics) = (report.Findings, report.RightTopics);

        var clock = Stopwatch.StartNew();
        var cases = new Shrinker(FailsAlike, IsOutOfTime).Shrink(first.Cases, first.WrongCases, failure.Seed);
        failure.WasCutShort = IsOutOfTime();
        if (failure.Smallest.Cases != cases)
            _ = FailsAlike(cases);
        if (hasWrongWords && failure.Findings.Count == 0)
            Measure(program, failure);

        bool IsOutOfTime() => clock.Elapsed.TotalSeconds > ShrinkingSeconds;

        IReadOnlyList<int>? FailsAlike(IReadOnlyList<Case> candidate)
        {
            var trial = new Trial(program, candidate);
            if (trial.Kind != first.Kind)
                return null;
            if (Reductions.Size(candidate).CompareTo(Reductions.Size(failure.Smallest.Cases)) < 0)
                failure.Smallest = trial;
            return trial.WrongCases;
        }
    }

    /// <summary>No experiment is off, so the smallest input becomes one.</summary>
    private static void Measure(Func<string, string> program, Failure failure)
    {
        var cases = failure.Smallest.Cases;
        if (cases.Count is 2 or 3 && cases.All(@case => new Trial(program, [@case]).Passed))
        {
            const string Does = "your program is right for each case alone, but not for one after another.";
            failure.Findings = [new Finding(Topic.Reset, $"{Does} {Ladder.Named("next-case").Rule}")];
        }
        else if (cases is [var @case] && failure.Smallest.Report.FirstDifference?.Visit is { } visit)
        {
            var around = Enumerable.Range(-MinutesMeasured, 2 * MinutesMeasured).Select(by => Scene.Done(visit) + by);
            var deadlines = around.Append(visit.Traveller.Deadline.Minutes);
            var sweep = new Trial(program, [.. Scene.Sweep(@case, visit, deadlines)]);
            var turn = Simulator.Walk(@case).TakeWhile(earlier => earlier.Number != visit.Number).Count();
            var answers = new AnswerReader(Utf8Source.Of(sweep.Output), "");
            if (sweep.Report.Problem == Problem.Verdicts)
            {
                failure.Measurement = Measurement.Of(sweep.Cases.Select(swept =>
                    (swept.Travellers[visit.Number - 1].Deadline.Minutes, answers.ReadLine()![turn])))
                    .Tell(visit, $"traveller {visit.Number}");
            }
        }
    }
}
