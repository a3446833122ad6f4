using Lockers.Simulation;
using static Lockers.Model.Wording;

namespace Lockers.Explaining;

/// <summary>Tells the simulator's steps in words.</summary>
internal sealed class Narrator(IReadOnlyList<Box> lockers, Visit visit)
{
    // Beyond these, runs fold into one line.
    private const int MostMisfitLines = 2, MostReasons = 3, MostFruitlessLockers = 10, FruitlessLockersTold = 3;

    private readonly List<StoryLine> lines = [];
    private readonly IReadOnlyList<Box> bags = visit.Traveller.Bags;
    private readonly List<int> hand = [.. Enumerable.Range(1, visit.Traveller.Bags.Count)];
    private ClockTime clock = visit.Traveller.Arrival;

    public IReadOnlyList<StoryLine> Tell(IReadOnlyList<Step> steps)
    {
        if (visit.Entered > clock)
            Say($"waits {Number(visit.Entered.Minutes - clock.Minutes)} min for the room");
        clock = visit.Entered;
        Say("enters");
        var fruitless = new List<Step>();
        foreach (var step in steps)
        {
            if (!step.Stored)
            {
                fruitless.Add(step);
                continue;
            }
            TellFruitless(fruitless);
            TellFree(step);
            fruitless.Clear();
        }
        TellFruitless(fruitless);
        Say(visit.BagsLeft == 0
            ? "leaves empty-handed"
            : $"leaves with {Count(visit.BagsLeft, "bag")} in hand: no lockers left to try");
        return lines.AsReadOnly();
    }

    /// <summary>A stretch of lockers at which nothing was stored.</summary>
    private void TellFruitless(List<Step> stretch)
    {
        var (free, told) = (stretch.Count(step => !step.WasTaken), 0);
        for (var at = 0; at < stretch.Count;)
        {
            if (free > MostFruitlessLockers && told == FruitlessLockersTold)
            {
                var taken = stretch.Count - at - (free - told);
                var rest = taken == 0 ? "no bag fits in any" : $"{taken} taken, no bag fits in the other {free - told}";
                Tell(stretch[at], stretch[^1], $"lockers {stretch[at].Locker}-{stretch[^1].Locker}: {rest}");
                return;
            }

            var first = stretch[at++];
            if (!first.WasTaken)
            {
                TellFree(first);
                told++;
                continue;
            }
            while (at < stretch.Count && stretch[at].WasTaken)
                at++;
            var last = stretch[at - 1];
            Tell(first, last, first == last
                ? $"locker {first.Locker} is taken"
                : $"lockers {first.Locker}-{last.Locker} are taken");
        }
    }

    private void TellFree(Step step)
    {
        var (number, locker) = (step.Locker, lockers[step.Locker - 1]);
        Say($"locker {number} ({locker}) is free", Rules.LookMinutes, number, number);

        var misfits = hand[..(step.Stored ? step.Tries - 1 : step.Tries)];
        if (misfits.Count > MostMisfitLines)
        {
            var reasons = misfits.Take(MostReasons).Select(bag => new Fit(bags[bag - 1], locker).Sizes);
            var (first, last, more) = (misfits[0], misfits[^1], misfits.Count > MostReasons ? ", ..." : "");
            var which = last - first + 1 == misfits.Count ? $"bags {first}-{last}" : $"{misfits.Count} bags";
            Say($"  {which} do not fit: {string.Join(", ", reasons)}{more}",
                Rules.TryMinutes * misfits.Count, number, number);
        }
        else
        {
            foreach (var bag in misfits)
                Say($"  {Name(bag)} {new Fit(bags[bag - 1], locker)}", Rules.TryMinutes, number, number);
        }

        if (hand.Remove(step.Bag))
        {
            Say($"  {Name(step.Bag)} fits and is stored in locker {number}",
                step.End.Minutes - clock.Minutes, number, number);
        }
    }

    private string Name(int bag) => $"bag {bag} ({bags[bag - 1]})";

    private void Tell(Step first, Step last, string text) =>
        Say(text, last.End.Minutes - clock.Minutes, first.Locker, last.Locker);

    private void Say(string text, long minutes = 0, int firstLocker = 0, int lastLocker = 0)
    {
        lines.Add(new StoryLine(clock, minutes, firstLocker, lastLocker, text));
        clock = new ClockTime(clock.Minutes + minutes);
    }
}
