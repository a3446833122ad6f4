using Lockers.Formats;
using Lockers.Simulation;
using static Lockers.Formats.Wording;

namespace Lockers.Explaining;

/// <summary>A line of a story: when it starts, and the lockers it is about (0 for none).</summary>
internal readonly record struct StoryLine(long Minute, int FirstLocker, int LastLocker, string Text, long Takes = 0)
{
    public string TimedText => Takes == 0 ? Text : $"{Text} ({Number(Takes)} min)";
}

/// <summary>Tells the simulator's steps in words, for the terminal and for the page.</summary>
internal sealed class Story
{
    // Beyond these, runs fold into one line.
    private const int MostMisfitLines = 2, MostReasons = 3, MostFruitlessLockers = 10, FruitlessLockersTold = 3;

    private static readonly string[] SideNames = ["shortest", "middle", "longest"];

    private readonly List<StoryLine> lines = [];
    private readonly IReadOnlyList<Box> lockers, bags;
    private readonly List<int> hand;

    public Story(Case @case, Visit visit, IReadOnlyList<Step> steps)
    {
        var traveller = visit.Traveller;
        (lockers, bags) = (@case.Lockers, traveller.Bags);
        hand = [.. Enumerable.Range(1, bags.Count)];
        Heading = $"Traveller {visit.Number} arrives at {traveller.Arrival} with {Count(bags.Count, "bag")}; "
            + $"deadline {traveller.Deadline}";
        Closing = Sum(visit);

        if (visit.Wait > 0)
            lines.Add(new(traveller.Arrival.Minutes, 0, 0, $"waits {Number(visit.Wait)} min for the room"));
        lines.Add(new(visit.Entered.Minutes, 0, 0, "enters"));
        var fruitless = new List<Step>();
        foreach (var step in steps)
        {
            if (step.Stored)
            {
                TellFruitless(fruitless);
                TellFree(step);
                fruitless.Clear();
            }
            else
            {
                fruitless.Add(step);
            }
        }
        TellFruitless(fruitless);
        lines.Add(new(visit.Left.Minutes, 0, 0, visit.BagsLeft == 0
            ? "leaves empty-handed"
            : $"leaves with {Count(visit.BagsLeft, "bag")} in hand: no lockers left to try"));
    }

    public string Heading { get; }
    public IReadOnlyList<StoryLine> Lines => lines;
    public IReadOnlyList<string> Closing { get; }

    /// <summary>The arithmetic that gives the verdict.</summary>
    public static string[] Sum(Visit visit)
    {
        var margin = visit.Margin switch
        {
            < 0 => $"{Number(-visit.Margin)} min late",
            0 => "exactly on time",
            _ => $"{Number(visit.Margin)} min to spare",
        };
        var penalty = visit.BagsLeft == 0 ? "the deadline; no bags in hand"
            : $"{visit.Traveller.Deadline} - {Count(visit.BagsLeft, "bag")} x {Rules.Jury.PenaltyPerBag} min";
        return
        [
            $"had to leave by {visit.LeaveBy} ({penalty})",
            $"left at {visit.Left}, {margin}: {AnswerWriter.Word(visit.CatchesTrain)}",
        ];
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
        var (locker, clock) = (lockers[step.Locker - 1], step.Start);
        Say(Rules.LookMinutes, $"locker {step.Locker} ({locker}) is free");

        var misfits = hand[..(step.Stored ? step.Tries - 1 : step.Tries)];
        if (misfits.Count > MostMisfitLines)
        {
            var reasons = misfits.Take(MostReasons).Select(bag => TooLong(bags[bag - 1], locker).Sizes);
            var (first, last) = (misfits[0], misfits[^1]);
            var which = last - first + 1 == misfits.Count ? $"bags {first}-{last}" : $"{misfits.Count} bags";
            Say(Rules.TryMinutes * misfits.Count,
                $"  {which} do not fit: {string.Join(", ", reasons)}{(misfits.Count > MostReasons ? ", ..." : "")}");
        }
        else
        {
            foreach (var bag in misfits)
            {
                var (side, sizes) = TooLong(bags[bag - 1], locker);
                Say(Rules.TryMinutes, $"  bag {bag} ({bags[bag - 1]}) does not fit: {side} side {sizes}");
            }
        }

        if (step.Stored)
        {
            Say(step.End - clock,
                $"  bag {step.Bag} ({bags[step.Bag - 1]}) fits and is stored in locker {step.Locker}");
            hand.Remove(step.Bag);
        }

        void Say(long minutes, string text)
        {
            lines.Add(new(clock, step.Locker, step.Locker, text, minutes));
            clock += minutes;
        }
    }

    private void Tell(Step first, Step last, string text) =>
        lines.Add(new(first.Start, first.Locker, last.Locker, text, last.End - first.Start));

    private static (string Side, string Sizes) TooLong(Box bag, Box locker)
    {
        var (has, room) = (Sides.Of(bag, Turning.AnyWay), Sides.Of(locker, Turning.AnyWay));
        var side = Enumerable.Range(0, 3).Last(side => has[side] > room[side]);
        return (SideNames[side], $"{has[side]} > {room[side]}");
    }
}
