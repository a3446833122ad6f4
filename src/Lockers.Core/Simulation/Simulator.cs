using Lockers.Simulation;

namespace Lockers;

/// <summary>Solves cases by the jury's rules.</summary>
public static class Simulator
{
    /// <summary>
    /// Whether each traveller catches the train. Fast on any case: it stops once the last deadline has passed.
    /// </summary>
    /// <exception cref="ArgumentException">The case is null or the order is not defined.</exception>
    public static IReadOnlyList<bool> Verdicts(Case @case, TravellerOrder order = TravellerOrder.Arrival)
    {
        ArgumentNullException.ThrowIfNull(@case);
        return Verdicts(CaseView.Of(@case), Rules.Answering(order));
    }

    /// <summary>Every traveller's visit, walked to its end, so that all times are exact.</summary>
    /// <exception cref="ArgumentException">The case is null or the order is not defined.</exception>
    public static IReadOnlyList<Visit> Visits(Case @case, TravellerOrder order = TravellerOrder.Arrival)
    {
        ArgumentNullException.ThrowIfNull(@case);
        var visits = Walk(@case);
        if (Rules.Answering(order).AnswerOrder == TravellerOrder.Input)
            visits = visits.OrderBy(visit => visit.Number);
        return [.. visits];
    }

    internal static bool[] Verdicts(CaseView view, Rules rules) => Verdicts(view, new LockerRoom(rules));

    /// <summary>One room can serve many cases, which saves memory.</summary>
    internal static bool[] Verdicts(CaseView view, LockerRoom room)
    {
        var rules = room.Rules;
        room.Open(view.Lockers);

        // Every step costs time, so past the last deadline all verdicts keep the false that they start with.
        var lastDeadline = 0L;
        foreach (var traveller in view.Travellers)
            lastDeadline = Math.Max(lastDeadline, traveller.Deadline.Minutes);

        var queue = view.Queue(rules.QueueOrder, stackalloc int[view.Travellers.Length]);
        var verdicts = new bool[queue.Length];
        for (var turn = 0; turn < queue.Length && room.Clock <= lastDeadline; turn++)
        {
            var traveller = view.Travellers[queue[turn]];
            room.Enter(traveller);
            room.WalkToFirstFreeLocker();
            while (room.IsWalking && room.Clock <= lastDeadline)
                room.LookAtNextLocker();
            var place = rules.AnswerOrder == TravellerOrder.Input ? queue[turn] : turn;
            verdicts[place] = room.Leave(traveller) >= rules.LeastMargin;
        }
        return verdicts;
    }

    /// <summary>The visits in order of arrival. The steps of everyone, or of one, are added to the list.</summary>
    internal static IEnumerable<Visit> Walk(Case @case, List<Step>? steps = null, int? traveller = null)
    {
        var view = CaseView.Of(@case);
        var room = new LockerRoom(Rules.Jury);
        room.Open(@case.Lockers);
        foreach (var index in view.Queue())
        {
            var number = index + 1;
            var keepsSteps = traveller is null || traveller == number;
            var stored = new List<StoredBag>();

            room.Enter(view.Travellers[index]);
            var entered = room.Clock;
            while (room.IsWalking)
            {
                var step = room.LookAtNextLocker();
                if (keepsSteps)
                    steps?.Add(step);
                if (step.Stored)
                    stored.Add(new StoredBag(step.Bag, step.Locker));
            }
            var left = room.Clock;
            var margin = room.Leave(view.Travellers[index]);
            yield return new Visit(number, @case.Travellers[index], entered, left, margin, stored);
        }
    }
}
