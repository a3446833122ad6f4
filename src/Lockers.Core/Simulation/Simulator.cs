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
        return Verdicts(Lineup.Of(@case), Rules.Answering(order));
    }

    /// <summary>Every traveller's visit, walked to its end, so that all times are exact.</summary>
    /// <exception cref="ArgumentException">The case is null or the order is not defined.</exception>
    public static IReadOnlyList<Visit> Visits(Case @case, TravellerOrder order = TravellerOrder.Arrival)
    {
        ArgumentNullException.ThrowIfNull(@case);
        var visits = Walk(@case);
        return [.. Rules.Answering(order) == Rules.Jury ? visits : visits.OrderBy(visit => visit.Number)];
    }

    internal static bool[] Verdicts(Lineup lineup, Rules rules)
    {
        // Every step costs time, so past the last deadline all verdicts keep the false that they start with.
        var lastDeadline = 0L;
        foreach (var ticket in lineup.Tickets)
            lastDeadline = Math.Max(lastDeadline, ticket.Deadline.Minutes);

        var queue = lineup.Queue(rules.QueueOrder, stackalloc int[lineup.Tickets.Length]);
        var (room, verdicts) = (new LockerRoom(lineup.Lockers, rules), new bool[queue.Length]);
        for (var turn = 0; turn < queue.Length && room.Clock <= lastDeadline; turn++)
        {
            var traveller = lineup.Tickets[queue[turn]];
            room.Enter(traveller);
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
        var (lineup, room) = (Lineup.Of(@case), new LockerRoom(@case.Lockers, Rules.Jury));
        foreach (var index in lineup.Queue())
        {
            room.Enter(lineup.Tickets[index]);
            var (entered, stored) = (room.Clock, new List<StoredBag>());
            var told = (traveller ?? index + 1) == index + 1 ? steps : null;
            while (room.IsWalking)
            {
                var step = room.LookAtNextLocker();
                told?.Add(step);
                if (step.Stored)
                    stored.Add(new StoredBag(step.Bag, step.Locker));
            }
            yield return new Visit(
                index + 1, @case.Travellers[index], entered, room.Clock, room.Leave(lineup.Tickets[index]), stored);
        }
    }
}
