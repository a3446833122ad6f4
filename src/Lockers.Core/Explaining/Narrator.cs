using Lockers.Languages;
using Lockers.Simulation;

namespace Lockers.Explaining;

/// <summary>Tells the simulator's steps in words.</summary>
internal sealed class Narrator(IReadOnlyList<Box> lockers, Visit visit, Language language)
{
    // Beyond these, a run of the same thing is told in one line.
    private const int MostMisfitLines = 2;
    private const int MostSizesCompared = 3;
    private const int MostFreeLockersInVain = 10;
    private const int FreeLockersToldFirst = 3;

    private const string Indent = "  ";

    private readonly List<StoryLine> lines = [];
    private readonly IReadOnlyList<Box> bags = visit.Traveller.Bags;
    private readonly List<int> hand = [.. Enumerable.Range(1, visit.Traveller.Bags.Count)];
    private ClockTime clock = visit.Traveller.Arrival;

    public IReadOnlyList<StoryLine> Tell(IReadOnlyList<Step> steps)
    {
        if (visit.Entered > clock)
            Add(Doing.Waiting, StoryMessages.Waits(visit.Entered.Minutes - clock.Minutes));
        clock = visit.Entered;
        Add(Doing.Entering, StoryMessages.Enters);

        var inVain = new List<Step>();
        foreach (var step in steps)
        {
            if (!step.Stored)
            {
                inVain.Add(step);
                continue;
            }
            TellInVain(inVain);
            inVain.Clear();
            TellFree(step);
        }
        TellInVain(inVain);

        Add(
            Doing.Leaving,
            visit.BagsLeft == 0 ? StoryMessages.LeavesWithoutBags : StoryMessages.LeavesWithBags(visit.BagsLeft));
        return lines.AsReadOnly();
    }

    /// <summary>A row of lockers at which nothing was stored.</summary>
    private void TellInVain(List<Step> steps)
    {
        var free = steps.Count(step => !step.WasTaken);
        var freeTold = 0;
        var at = 0;
        while (at < steps.Count)
        {
            if (free > MostFreeLockersInVain && freeTold == FreeLockersToldFirst)
            {
                TellTogether(steps[at], steps[^1], free - freeTold);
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

    private void TellTogether(Step first, Step last, int free)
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

        var misfits = hand[..(step.Stored ? step.Tries - 1 : step.Tries)];
        var bagsALine = misfits.Count > MostMisfitLines ? misfits.Count : 1;
        foreach (var run in misfits.Chunk(bagsALine))
            Add(Doing.Failing, Misfits(run, locker), Rules.TryMinutes * run.Length, here, run);

        if (step.Stored)
        {
            hand.Remove(step.Bag);
            var text = StoryMessages.BagStored(step.Bag, bags[step.Bag - 1], step.Locker);
            Add(Doing.Storing, text, MinutesUntil(step.End), here, step.Bag);
        }
    }

    private Text Misfits(int[] numbers, Box locker)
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
