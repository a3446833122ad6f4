using Lockers.Experiments;
using Lockers.Generating;
using Lockers.Languages;

namespace Lockers.Checking;

/// <summary>
/// Something that a judge may hold against a program that passes: what its input may hold although the statement does
/// not say what to do with it, and two habits that some judges refuse.
/// </summary>
internal enum Oddity { Minute60, SurplusCases, EqualArrivals, NoFinalNewline, WritesErrors }

/// <summary>What came of a stress test.</summary>
/// <param name="Seed">The seed of the first run.</param>
/// <param name="Runs">How many runs were asked for.</param>
/// <param name="Failure">Null if the program passed.</param>
/// <param name="Oddities">After a pass: those that trip the program.</param>
internal sealed record StressResult(ulong Seed, int Runs, Failure? Failure, IReadOnlyList<Oddity> Oddities)
{
    /// <summary>After a pass: what it wrote on standard error in one run, if anything.</summary>
    public string? Errors { get; init; }

    public int Cases => Runs * Generator.CasesInAMix;
}

/// <summary>Runs a program on the experiments and on generated inputs until it fails.</summary>
/// <param name="program">Throws an <see cref="OperationCanceledException"/> to end the test.</param>
/// <param name="progress">Is told what is going on.</param>
internal sealed class StressTest(Func<string, ProgramRun> program, Action<Text> progress)
{
    public const int UsualRuns = 10;
    public const double UsualSeconds = 5;

    private const string OneBag = "1\n1\n5 5 5\n1\n12 56\n13 0\n2 2 2\n";
    private const int CasesWithEqualArrivals = 30;

    private readonly SortedSet<Oddity> habits = [];
    private string? errors;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public StressResult Run(ulong seed, int runs)
    {
        var failure = FindFailure(seed, runs);
        return new StressResult(seed, runs, failure, failure is null ? [.. habits, .. TryOddities()] : [])
        {
            Errors = errors,
        };
    }

    public Failure? FindFailure(ulong firstSeed, int runs)
    {
        var experiments = new Lazy<Trial>(() => new Trial(program, ExperimentList.Cases));
        foreach (var run in Enumerable.Range(1, runs))
        {
            progress(StressMessages.Running(run, runs));
            var seed = firstSeed + (ulong)(run - 1);
            var trial = new Trial(program, new Generator(seed).Mix());
            if (trial.Passed && experiments.Value.Passed)
            {
                NoteHabits(trial.Run);
                continue;
            }

            progress(StressMessages.Investigating);
            var first = trial.Passed ? experiments.Value : trial;
            return new Investigation(program, first, experiments, Clock).Run(seed);
        }
        return null;
    }

    private IEnumerable<Oddity> TryOddities()
    {
        if (!new Trial(program, [], "1\n" + OneBag.Replace("13 0", "12 60")).Passed)
            yield return Oddity.Minute60;
        if (!new Trial(program, [], "1\n" + OneBag + OneBag).Passed)
            yield return Oddity.SurplusCases;
        if (!CopesWithEqualArrivals())
            yield return Oddity.EqualArrivals;
    }

    private void NoteHabits(ProgramRun run)
    {
        if (!run.Output.EndsWith('\n'))
            habits.Add(Oddity.NoFinalNewline);

        if (run.Errors != "" && !run.Signs.HasFlag(ErrorSigns.OnlyNotices))
        {
            habits.Add(Oddity.WritesErrors);
            errors = run.Errors;
        }
    }

    private bool CopesWithEqualArrivals()
    {
        var cases = new Generator(seed: 1, ties: true).Cases(Shape.Tiny, CasesWithEqualArrivals);
        var trial = new Trial(program, [.. cases]);
        return trial.Passed || trial.Report.Diagnosis is { EqualArrivalsOnly: true };
    }
}
