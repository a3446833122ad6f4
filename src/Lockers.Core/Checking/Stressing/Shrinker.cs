using Lockers.Formats;
using Lockers.Generating;
using Lockers.Model;

namespace Lockers.Checking;

/// <summary>Makes a failing input smaller for as long as it fails in the same way.</summary>
/// <param name="run">
/// Runs the program. It returns null if the original failure does not recur, and otherwise a list of the 1-based
/// numbers of the cases with wrong verdicts, which is empty for other failures.
/// </param>
/// <param name="isOutOfTime">Ends the shrinking with the smallest input so far.</param>
internal sealed class Shrinker(Func<IReadOnlyList<Case>, IReadOnlyList<int>?> run, Func<bool> isOutOfTime)
{
    // Every run starts the program, which may take a second. So one run holds as much as a slow program can read in
    // time, and new random batches and suspect cases are tried only a few times, because they often do not help.
    private const int BatchLines = 20_000;
    private const int MostRandomRestarts = 5;
    private const int MostSuspectsToTry = 4;

    private static readonly Case Simplest = new([new Box(1, 1, 1)], [new Traveller(new(8, 0), new(8, 1), [])]);

    private readonly HashSet<string> tried = [];
    private IReadOnlyList<Case> best = [];
    private InputSize size;
    private bool hasWrongVerdicts;
    private bool casesInterfere;

    public IReadOnlyList<Case> Shrink(IReadOnlyList<Case> cases, IReadOnlyList<int> wrongCases, ulong seed)
    {
        Keep(cases);
        hasWrongVerdicts = wrongCases.Count > 0;
        if (Try([Simplest]))
            return best;

        TryAlone(wrongCases.Select(number => cases[number - 1]));
        ReduceToFixedPoint();

        // Shrinking can stop at a local minimum that is too long to read, so we look for a smaller random case that
        // fails in the same way and shrink that.
        var generator = new Generator(seed + 1);
        for (var i = 0; i < MostRandomRestarts; i++)
        {
            if (size.IsReadable || !CanTryInBatches)
                break;
            if (TryInBatches(generator.Cases(Shape.Tricky, Contest.Cases).Where(@case => IsSmaller([@case]))))
                ReduceToFixedPoint();
        }
        return best;
    }

    /// <summary>Starting a program is slow, but one run can try hundreds of cases if each fails on its own.</summary>
    private bool CanTryInBatches => hasWrongVerdicts && best.Count == 1 && !casesInterfere;

    /// <summary>
    /// The number of cases is reduced first, because every later step has to run all the cases that remain.
    /// </summary>
    private void ReduceToFixedPoint()
    {
        InputSize previous;
        do
        {
            previous = size;
            ShortenIfLong(listIndex: 0);
            ApplyReductionRepeatedly(() => Reductions.Fewer(best, 1));
            if (best.Count > Reductions.LongList)
            {
                // The failure needs this many cases, and shrinking each of them would take hours.
                Try([.. Enumerable.Repeat(Simplest, best.Count)]);
                return;
            }
            for (var index = 1; index < InputList.All(best).Count(); index++)
                ShortenIfLong(index);
            ApplyReductionRepeatedly(() => InEachCase(Reductions.FewerLines));
            ApplyReductionRepeatedly(
                () => InEachCase(c => Reductions.PlainerTimes(c).Concat(Reductions.SmallerSizes(c))));
        }
        while (size != previous);
    }

    private void ShortenIfLong(int listIndex)
    {
        if (List().Count <= Reductions.LongList)
            return;
        BisectList(List(), count => ..count);
        BisectList(List(), count => ^count..);

        InputList List() => InputList.All(best).ElementAt(listIndex);
    }

    /// <summary>A binary search finds the shortest prefix or suffix of the list that still fails.</summary>
    private void BisectList(InputList list, Func<int, Range> part)
    {
        // The extremes are tried first, because one item often fails already, while a program that overflows a
        // fixed-size array may need every item.
        if (list.Count == 1 || Fails(1) || !Fails(list.Count - 1))
            return;
        var passing = 1;
        var failing = list.Count - 1;
        while (failing - passing > 1)
        {
            var middle = (passing + failing) / 2;
            if (Fails(middle))
                failing = middle;
            else
                passing = middle;
        }

        bool Fails(int count)
        {
            var cases = list.Keep(part(count));
            return cases is [var only] ? Variants(only).Any(variant => Try([variant])) : Try(cases);
        }
    }

    /// <summary>Applies one kind of reduction until no further reduction of that kind keeps the failure.</summary>
    private void ApplyReductionRepeatedly(Func<IEnumerable<Case[]>> candidates)
    {
        var alreadyTried = 0;
        var improved = true;
        while (improved)
            improved = Improve();

        bool Improve()
        {
            if (CanTryInBatches && TryInBatches(candidates().Where(IsSmaller).Select(cases => cases[0])))
                return true;
            // CanTryInBatches is checked again, because the last batch may have shown that cases affect each other.
            return !CanTryInBatches && TryOneByOne();
        }

        // What did not work before a success seldom works right after it, so the search resumes where it was.
        bool TryOneByOne()
        {
            foreach (var candidate in candidates().Skip(alreadyTried).TakeWhile(_ => !isOutOfTime()))
            {
                if (Try(candidate))
                    return true;
                alreadyTried++;
            }
            return false;
        }
    }

    private IEnumerable<Case[]> InEachCase(Func<Case, IEnumerable<Case>> reduce) =>
        from index in Enumerable.Range(0, best.Count)
        from reduced in reduce(best[index])
        from variant in Variants(reduced)
        select best.Select((@case, i) => i == index ? variant : @case).ToArray();

    /// <summary>
    /// A reduced case is also tried with each deadline at the correct ready time and one minute before it, because a
    /// small timing error changes a verdict only there.
    /// </summary>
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
            // These cases fail in a batch but pass alone, so the program keeps state between cases and batches cannot
            // be trusted.
            casesInterfere = true;
        }
        return false;
    }

    private bool TryAlone(IEnumerable<Case> suspects) =>
        suspects.OrderBy(@case => InputSize.Of([@case])).Take(MostSuspectsToTry).Any(@case => Try([@case]));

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
