using Lockers.Formats;
using Lockers.Model;

namespace Lockers.Generating;

/// <summary>Makes a failing input smaller for as long as it fails in the same way.</summary>
/// <param name="run">
/// Runs the program. Null if it does not fail alike; otherwise the numbers of the cases with wrong verdicts,
/// which is empty for other failures.
/// </param>
/// <param name="isOutOfTime">Ends the shrinking with the smallest input so far.</param>
internal sealed class Shrinker(Func<IReadOnlyList<Case>, IReadOnlyList<int>?> run, Func<bool> isOutOfTime)
{
    private const int ReadableLines = 20, BatchLines = 20_000, FreshBatches = 5, SuspectsTried = 4;

    private readonly HashSet<string> tried = [];
    private IReadOnlyList<Case> best = [];
    private (int Lines, long, long) size;
    private bool hasWrongVerdicts, casesInterfere;

    public IReadOnlyList<Case> Shrink(IReadOnlyList<Case> cases, IReadOnlyList<int> wrongCases, ulong seed)
    {
        (best, size, hasWrongVerdicts) = (cases, Reductions.Size(cases), wrongCases.Count > 0);
        var box = new Box(1, 1, 1);
        if (Try([new Case([box], [new Traveller(new(8, 0), new(8, 1), [])])]))
            return best;

        TryAlone(wrongCases.Select(number => cases[number - 1]));
        Descend();

        // A dead end with too many lines: start again from a smaller case that shows the same.
        var generator = new Generator(seed + 1);
        for (var i = 0; i < FreshBatches && CanScreen && 1 + size.Lines > ReadableLines; i++)
        {
            if (Screen(generator.Cases(Shape.Tricky, Contest.Cases).Where(@case => IsSmaller([@case]))))
                Descend();
        }
        return best;
    }

    /// <summary>Starting a program is slow, but one run can try hundreds of cases if each fails on its own.</summary>
    private bool CanScreen => hasWrongVerdicts && best.Count == 1 && !casesInterfere;

    private void Descend()
    {
        for (var previous = default((int, long, long)); previous != size;)
        {
            previous = size;
            Exhaust(() => Reductions.Fewer(best, 1));
            Exhaust(() => InEachCase(Reductions.FewerLines));
            Exhaust(() => InEachCase(@case => Reductions.PlainerTimes(@case).Concat(Reductions.SmallerSizes(@case))));
        }
    }

    /// <summary>Takes one kind of reduction until none is left that still fails.</summary>
    private void Exhaust(Func<IEnumerable<Case[]>> candidates)
    {
        var (passed, improved) = (0, true);
        while (improved)
        {
            improved = CanScreen && Screen(candidates().Where(IsSmaller).Select(cases => cases[0]));
            improved = improved || (!CanScreen && TryInTurn());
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

    private bool Screen(IEnumerable<Case> candidates)
    {
        using var next = candidates.GetEnumerator();
        while (!isOutOfTime() && !casesInterfere)
        {
            var batch = new List<Case>();
            for (var lines = 0; batch.Count < Contest.Cases && lines < BatchLines && next.MoveNext();)
            {
                batch.Add(next.Current);
                lines += Reductions.LineCount(next.Current);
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
        suspects.OrderBy(@case => Reductions.Size([@case])).Take(SuspectsTried).Any(@case => Try([@case]));

    private bool Try(Case[] candidate)
    {
        if (!IsSmaller(candidate) || isOutOfTime() || !tried.Add(CaseWriter.Text(candidate)) || run(candidate) is null)
            return false;
        (best, size) = (candidate, Reductions.Size(candidate));
        return true;
    }

    private bool IsSmaller(Case[] candidate) => Reductions.Size(candidate).CompareTo(size) < 0;
}
