using System.Collections.Concurrent;
using Lockers.Experiments;
using Lockers.Explaining;

namespace Lockers.Measuring;

/// <summary>
/// What a program would answer in a scenario if only some costs were wrong. The simulator has decided all that
/// happens; this only adds up its steps again.
/// </summary>
internal sealed class Prediction
{
    private static readonly ConcurrentDictionary<Scenario, Prediction> Made = new();

    private readonly Visit[] visits;

    // For each visit, how often each cost occurs in it.
    private readonly Dictionary<CostId, int>[] counts;

    private Prediction(Scenario scenario)
    {
        var stories = Story.Of(scenario.Case).ToArray();
        visits = Array.ConvertAll(stories, story => story.Visit);
        counts = Array.ConvertAll(stories, story => Cost.All.ToDictionary(cost => cost.Id, cost => cost.Count(story)));
        TimedTurn = Array.FindIndex(visits, visit => visit.Number == scenario.Timed?.Number);
    }

    /// <summary>The timed traveller's place in the order of arrival, or -1.</summary>
    public int TimedTurn { get; }

    public static Prediction Of(Scenario scenario) => Made.GetOrAdd(scenario, key => new Prediction(key));

    /// <summary>The answer to one of the scenario's cases.</summary>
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

    /// <summary>How much later than it should a visit is over, for the traveller or for the queue.</summary>
    private long Delay(int turn, long roomIsFree, WrongCosts costs, Delayed who)
    {
        var visit = visits[turn];
        var delay = Math.Max(roomIsFree, visit.Traveller.Arrival.Minutes) - visit.Entered.Minutes;
        foreach (var wrong in costs.All)
        {
            if (wrong.Cost.Delayed == Delayed.Everyone || wrong.Cost.Delayed == who)
                delay += wrong.Excess * counts[turn][wrong.Cost.Id];
        }
        return delay;
    }
}
