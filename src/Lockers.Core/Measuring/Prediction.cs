using System.Collections.Concurrent;
using Lockers.Experiments;
using Lockers.Explaining;

namespace Lockers.Measuring;

/// <summary>
/// What a program would answer to a case if only some costs were wrong. The simulator has decided all that
/// happens; this only adds up its steps again.
/// </summary>
internal sealed class Prediction
{
    private static readonly ConcurrentDictionary<Scenario, Prediction> Made = new();

    private readonly Visit[] visits;

    // For each visit, how often each cost occurs in it, by its id.
    private readonly int[][] counts;

    public Prediction(Case @case, Visit? timed = null)
    {
        var stories = Story.Of(@case).ToArray();
        var costs = Cost.All.OrderBy(cost => cost.Id).ToArray();
        visits = Array.ConvertAll(stories, story => story.Visit);
        counts = Array.ConvertAll(stories, story => Array.ConvertAll(costs, cost => cost.Count(story)));
        TimedPosition = Array.FindIndex(visits, visit => visit.Number == timed?.Number);
    }

    /// <summary>The timed traveller's place in the order of arrival, or -1.</summary>
    public int TimedPosition { get; }

    public static Prediction Of(Scenario scenario) =>
        Made.GetOrAdd(scenario, key => new Prediction(key.Case, key.Timed));

    /// <summary>The answer to the case, or to one that differs only in its deadlines.</summary>
    public bool[] Verdicts(Case @case, WrongCosts costs)
    {
        var verdicts = new bool[visits.Length];
        for (var turn = 0; turn < verdicts.Length; turn++)
            verdicts[turn] = ReadyMinute(turn, costs) <= @case.Travellers[visits[turn].Number - 1].Deadline.Minutes;
        return verdicts;
    }

    /// <summary>The earliest deadline that would give a traveller JA.</summary>
    public long ReadyMinute(int turn, WrongCosts costs)
    {
        var roomIsFree = 0L;
        for (var earlier = 0; earlier < turn; earlier++)
            roomIsFree = visits[earlier].Left.Minutes + Delay(earlier, roomIsFree, costs, Delayed.Queue);
        return visits[turn].ReadyMinute + Delay(turn, roomIsFree, costs, Delayed.Traveller);
    }

    /// <summary>How many minutes too late a visit ends under these costs, for the traveller or for the queue.</summary>
    private long Delay(int turn, long roomIsFree, WrongCosts costs, Delayed who)
    {
        var visit = visits[turn];
        var delay = Math.Max(roomIsFree, visit.Traveller.Arrival.Minutes) - visit.Entered.Minutes;
        foreach (var wrong in costs.All)
        {
            if (wrong.Cost.Delayed == Delayed.Everyone || wrong.Cost.Delayed == who)
                delay += wrong.Excess * counts[turn][(int)wrong.Cost.Id];
        }
        return delay;
    }
}
