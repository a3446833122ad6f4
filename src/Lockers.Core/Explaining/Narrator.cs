using Lockers.Languages;
using Lockers.Simulation;

namespace Lockers.Explaining;

/// <summary>Tells the simulator's steps in words.</summary>
internal sealed class Narrator(IReadOnlyList<Box> lockers, Visit visit, Language language)
{
    // These limits keep a story short: a longer sequence of similar steps is summarised in one line.
    private const int MostMisfitLines = 2;
    private const int MostSizesCompared = 3;
    private const int MostFreeLockersInVain = 10;
    private const int FreeLockersBeforeSummary = 3;

    private const string Indent = "  ";

    private readonly List<StoryLine> lines = [];
    private readonly IReadOnlyList<Box> bags = visit.Traveller.Bags;
    private readonly List<int> bagsInHand = [.. Enumerable.Range(1, visit.Traveller.Bags.Count)];
    private ClockTime clock = visit.Traveller.Arrival;

    public IReadOnlyList<StoryLine> Tell(IReadOnlyList<Step> steps)
    {
        if (visit.Entered > clock)
            Add(Doing.Waiting, StoryMessages.Waits(visit.Entered.Minutes - clock.Minutes));
        clock = visit.Entered;
        Add(Doing.Entering, StoryMessages.Enters);

        var stepsWithoutStoring = new List<Step>();
        foreach (var step in steps)
        {
            if (!step.Stored)
            {
                stepsWithoutStoring.Add(step);
                continue;
            }
            DescribeStepsWithoutStoring(stepsWithoutStoring);
            stepsWithoutStoring.Clear();
            TellFree(step);
        }
        DescribeStepsWithoutStoring(stepsWithoutStoring);

        Add(
            Doing.Leaving,
            visit.BagsLeft == 0 ? StoryMessages.LeavesWithoutBags : StoryMessages.LeavesWithBags(visit.BagsLeft));
        return lines.AsReadOnly();
    }

    /// <summary>
    /// Describes consecutive lockers at which nothing was stored, and summarises the rest if many of them were free.
    /// </summary>
    private void DescribeStepsWithoutStoring(List<Step> steps)
    {
        var free = steps.Count(step => !step.WasTaken);
        var freeTold = 0;
        var at = 0;
        while (at < steps.Count)
        {
            if (free > MostFreeLockersInVain && freeTold == FreeLockersBeforeSummary)
            {
                SummariseLockers(steps[at], steps[^1], free - freeTold);
                return;
            }

            var first = steps[at];
            at++;
            if (first.WasTaken)
            {
                while (at < steps.Count && steps[at].WasTaken)
                    at++;
                TellTaken(first, steps[at - 1]);
            }
            else
            {
                TellFree(first);
                freeTold++;
            }
        }
    }

    private void SummariseLockers(Step first, Step last, int free)
    {
        var taken = last.Locker - first.Locker + 1 - free;
        var text = taken == 0
            ? StoryMessages.NothingFits(first.Locker, last.Locker)
            : StoryMessages.TakenOrNothingFits(first.Locker, last.Locker, taken, free);
        Add(Doing.PassingMany, text, MinutesUntil(last.End), (first.Locker, last.Locker));
    }

    private void TellTaken(Step first, Step last)
    {
        var text = first == last
            ? StoryMessages.LockerTaken(first.Locker)
            : StoryMessages.LockersTaken(first.Locker, last.Locker);
        Add(Doing.PassingTaken, text, MinutesUntil(last.End), (first.Locker, last.Locker));
    }

    private void TellFree(Step step)
    {
        var locker = lockers[step.Locker - 1];
        var here = (step.Locker, step.Locker);
        Add(Doing.Looking, StoryMessages.LockerFree(step.Locker, locker), Rules.LookMinutes, here);

        var misfits = bagsInHand[..(step.Stored ? step.Tries - 1 : step.Tries)];
        var bagsPerLine = misfits.Count > MostMisfitLines ? misfits.Count : 1;
        foreach (var run in misfits.Chunk(bagsPerLine))
            Add(Doing.Failing, DescribeBagsThatDoNotFit(run, locker), Rules.TryMinutes * run.Length, here, run);

        if (step.Stored)
        {
            bagsInHand.Remove(step.Bag);
            var text = StoryMessages.BagStored(step.Bag, bags[step.Bag - 1], step.Locker);
            Add(Doing.Storing, text, MinutesUntil(step.End), here, step.Bag);
        }
    }

    private Text DescribeBagsThatDoNotFit(int[] numbers, Box locker)
    {
        var sides = numbers.Take(MostSizesCompared).Select(bag => new Fit(bags[bag - 1], locker).TooLong).ToList();
        if (numbers is [var only])
            return StoryMessages.BagDoesNotFit(only, bags[only - 1], sides[0].Side, sides[0].Bag, sides[0].Locker);

        var sizes = string.Join(", ", sides.Select(side => $"{side.Bag} > {side.Locker}"));
        if (numbers.Length > MostSizesCompared)
            sizes += ", ...";
        var isRange = numbers[^1] - numbers[0] + 1 == numbers.Length;
        return isRange
            ? StoryMessages.BagRangeDoesNotFit(numbers[0], numbers[^1], sizes)
            : StoryMessages.BagsDoNotFit(numbers.Length, sizes);
    }

    private long MinutesUntil(ClockTime end) => end.Minutes - clock.Minutes;

    private void Add(Doing doing, Text text, long minutes = 0, (int, int) at = default, params int[] tried)
    {
        var indent = tried.Length > 0 ? Indent : "";
        lines.Add(new StoryLine(doing, clock, minutes, at, tried.AsReadOnly(), indent + text.In(language)));
        clock = new ClockTime(clock.Minutes + minutes);
    }
}
