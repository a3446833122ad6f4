using Contestant;
using Lockers.Explaining;
using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Tests;

public class SimulatorTests
{
    [Fact]
    public void Visits_and_verdicts_are_the_naive_simulators() => Properties.TinyInputs.Hold(5_000, input =>
    {
        foreach (var (@case, naive) in Parse(input).Zip(new Naive().Solve(input)))
        {
            Assert.Equal(naive.Select(o => o.Catches), Simulator.Verdicts(@case));
            Assert.Equal(
                naive.Select(
                    o => (o.Number, (long)o.Entered, (long)o.Left, (long)o.Margin, o.Catches, string.Concat(o.Stored))),
                Simulator.Visits(@case)
                    .Select(v => (v.Number, v.Entered.Minutes, v.Left.Minutes, v.Margin, v.CatchesTrain,
                    string.Concat(v.Stored.Select(s => (s.Bag, s.Locker))))));
        }
    });

    [Fact]
    public void Every_misreading_is_the_naive_mistake_of_that_name() => Properties.TinyInputs.Hold(500, input =>
    {
        foreach (var misreading in Misreading.All)
        {
            Assert.Equal(
                new Naive(misreading.Id).Solve(input).SelectMany(outcomes => outcomes.Select(o => o.Catches)),
                Parse(input).SelectMany(@case => VerdictsUnder(@case, misreading)));
        }
    });

    [Fact]
    public void Steps_add_up_to_the_visit() => Properties.TinyInputs.Hold(2_000, input =>
    {
        foreach (var (visit, steps) in Story.Of(Parse(input)[0]).Select(story => (story.Visit, story.Steps)))
        {
            var clock = visit.Entered.Minutes;
            foreach (var step in steps)
            {
                Assert.Equal(clock, step.Start.Minutes);
                Assert.Equal(clock += 1 + 2 * step.Tries + (step.Stored ? 1 : 0), step.End.Minutes);
            }
            Assert.Equal(visit.Left.Minutes, clock);
        }
    });

    [Fact]
    public void Verdicts_look_at_no_locker_past_the_last_deadline()
    {
        var lockers = new Watched();
        var traveller = new TravellerView(new(0, 0), new(0, 30), [new Box(2, 2, 2)]);
        Assert.Equal([false, false], Simulator.Verdicts(new CaseView(lockers, [traveller, traveller]), Rules.Jury));
        Assert.Equal(11, lockers.Looks);
    }

    private sealed class Watched() : List<Box>(Enumerable.Repeat(new Box(1, 1, 1), 1000)), IReadOnlyList<Box>
    {
        public int Looks { get; private set; }

        Box IReadOnlyList<Box>.this[int index] => this[Looks++];
    }
}
