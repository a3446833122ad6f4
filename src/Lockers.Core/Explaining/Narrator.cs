using Lockers.Simulation;
using static Lockers.Messages.English.Grammar;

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
            Say(Doing.Waiting, $"waits {Number(visit.Entered.Minutes - clock.Minutes)} min for the room");
        clock = visit.Entered;
        Say(Doing.Entering, "enters");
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
        Say(Doing.Leaving, visit.BagsLeft == 0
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
                var (from, to) = (stretch[at], stretch[^1]);
                Pass(Doing.PassingMany, from, to, $"lockers {from.Locker}-{to.Locker}: {rest}");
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
            Pass(Doing.PassingTaken, first, last, first == last
                ? $"locker {first.Locker} is taken"
                : $"lockers {first.Locker}-{last.Locker} are taken");
        }
    }

    private void TellFree(Step step)
    {
        var (at, locker) = ((step.Locker, step.Locker), lockers[step.Locker - 1]);
        Say(Doing.Looking, $"locker {step.Locker} ({locker}) is free", Rules.LookMinutes, at);

        var misfits = hand[..(step.Stored ? step.Tries - 1 : step.Tries)];
        foreach (var run in misfits.Chunk(misfits.Count > MostMisfitLines ? misfits.Count : 1))
        {
            var reasons = run.Take(MostReasons).Select(bag => new Fit(bags[bag - 1], locker).Sizes);
            var which = run[^1] - run[0] + 1 == run.Length ? $"bags {run[0]}-{run[^1]}" : $"{run.Length} bags";
            var text = run is [var only] ? $"{Name(only)} {new Fit(bags[only - 1], locker)}"
                : $"{which} do not fit: {string.Join(", ", reasons)}{(run.Length > MostReasons ? ", ..." : "")}";
            Say(Doing.Failing, $"  {text}", Rules.TryMinutes * run.Length, at, run);
        }

        if (hand.Remove(step.Bag))
        {
            var text = $"  {Name(step.Bag)} fits and is stored in locker {step.Locker}";
            Say(Doing.Storing, text, step.End.Minutes - clock.Minutes, at, step.Bag);
        }
    }

    private string Name(int bag) => $"bag {bag} ({bags[bag - 1]})";

    private void Pass(Doing doing, Step first, Step last, string text) =>
        Say(doing, text, last.End.Minutes - clock.Minutes, (first.Locker, last.Locker));

    private void Say(Doing doing, string text, long minutes = 0, (int, int) at = default, params int[] tried)
    {
        lines.Add(new StoryLine(doing, clock, minutes, at, tried.AsReadOnly(), text));
        clock = new ClockTime(clock.Minutes + minutes);
    }
}
