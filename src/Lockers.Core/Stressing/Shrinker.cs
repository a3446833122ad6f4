using Lockers.Formats;
using Lockers.Generating;
using Lockers.Model;

namespace Lockers.Stressing;

/// <summary>Makes a failing input smaller for as long as it fails in the same way.</summary>
/// <param name="run">
/// Runs the program. Null if it does not fail alike; otherwise the numbers of the cases with wrong verdicts,
/// which is empty for other failures.
/// </param>
/// <param name="isOutOfTime">Ends the shrinking with the smallest input so far.</param>
internal sealed class Shrinker(Func<IReadOnlyList<Case>, IReadOnlyList<int>?> run, Func<bool> isOutOfTime)
{
    private const int ReadableLines = 20;
    private const int BatchLines = 20_000;
    private const int FreshBatches = 5;
    private const int SuspectsTried = 4;

    private readonly HashSet<string> tried = [];
    private IReadOnlyList<Case> best = [];
    private InputSize size;
    private bool hasWrongVerdicts;
    private bool casesInterfere;

    public IReadOnlyList<Case> Shrink(IReadOnlyList<Case> cases, IReadOnlyList<int> wrongCases, ulong seed)
    {
        Keep(cases);
        hasWrongVerdicts = wrongCases.Count > 0;
        var box = new Box(1, 1, 1);
        if (Try([new Case([box], [new Traveller(new(8, 0), new(8, 1), [])])]))
            return best;

        TryAlone(wrongCases.Select(number => cases[number - 1]));
        ReduceAllWays();

        // A dead end with too many lines: start again from a smaller case that shows the same.
        var generator = new Generator(seed + 1);
        for (var i = 0; i < FreshBatches && CanTryInBatches && 1 + size.Lines > ReadableLines; i++)
        {
            if (TryInBatches(generator.Cases(Shape.Tricky, Contest.Cases).Where(@case => IsSmaller([@case]))))
                ReduceAllWays();
        }
        return best;
    }

    /// <summary>Starting a program is slow, but one run can try hundreds of cases if each fails on its own.</summary>
    private bool CanTryInBatches => hasWrongVerdicts && best.Count == 1 && !casesInterfere;

    private void ReduceAllWays()
    {
        InputSize previous;
        do
        {
            previous = size;
            ReduceOneWay(() => Reductions.Fewer(best, 1));
            ReduceOneWay(() => InEachCase(Reductions.FewerLines));
            ReduceOneWay(() => InEachCase(c => Reductions.PlainerTimes(c).Concat(Reductions.SmallerSizes(c))));
        }
        while (size != previous);
    }

    /// <summary>Takes one kind of reduction until none is left that still fails.</summary>
    private void ReduceOneWay(Func<IEnumerable<Case[]>> candidates)
    {
        var passed = 0;
        var improved = true;
        while (improved)
            improved = Improve();

        bool Improve()
        {
            if (CanTryInBatches && TryInBatches(candidates().Where(IsSmaller).Select(cases => cases[0])))
                return true;
            // A batch may just have shown that it cannot be trusted.
            return !CanTryInBatches && TryInTurn();
        }

        // What did not work before a success seldom works right after it, so the search resumes where it was.
        bool TryInTurn()
        {
            foreach (var candidate in candidates().Skip(passed).TakeWhile(_ => !isOutOfTime()))
            {
                if (Try(candidate))
                    return true;
                passed++;
            }
            return false;
        }
    }

    private IEnumerable<Case[]> InEachCase(Func<Case, IEnumerable<Case>> reduce) =>
        from index in Enumerable.Range(0, best.Count)
        from reduced in reduce(best[index])
        from variant in Variants(reduced)
        select best.Select((@case, i) => i == index ? variant : @case).ToArray();

    /// <summary>A reduction moves the times, and a wrong time shows only on the very edge of a deadline.</summary>
    private Case[] Variants(Case @case) => hasWrongVerdicts
        ? [@case, Deadlines.WithMargins(@case, _ => 0), Deadlines.WithMargins(@case, _ => -1)]
        : [@case];

    private bool TryInBatches(IEnumerable<Case> candidates)
    {
        using var next = candidates.GetEnumerator();
        while (!isOutOfTime() && !casesInterfere)
        {
            var batch = new List<Case>();
            var lines = 0;
            while (batch.Count < Contest.Cases && lines < BatchLines && next.MoveNext())
            {
                batch.Add(next.Current);
                lines += CaseWriter.LineCount(next.Current);
            }
            if (batch.Count == 0)
                break;
            if (run(batch) is not { } wrong)
                continue;
            if (TryAlone(wrong.Select(number => batch[number - 1])))
                return true;
            // Wrong in company but right alone: the program also keeps state, so batches mislead.
            casesInterfere = true;
        }
        return false;
    }

    private bool TryAlone(IEnumerable<Case> suspects) =>
        suspects.OrderBy(@case => InputSize.Of([@case])).Take(SuspectsTried).Any(@case => Try([@case]));

    private bool Try(Case[] candidate)
    {
        if (!IsSmaller(candidate) || isOutOfTime())
            return false;
        var isNew = tried.Add(CaseWriter.Text(candidate));
        if (!isNew || run(candidate) is null)
            return false;
        Keep(candidate);
        return true;
    }

    private void Keep(IReadOnlyList<Case> cases)
    {
        best = cases;
        size = InputSize.Of(cases);
    }

    private bool IsSmaller(Case[] candidate) => InputSize.Of(candidate).CompareTo(size) < 0;
}
