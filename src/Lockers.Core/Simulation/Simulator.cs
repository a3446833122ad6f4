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
        Check(@case, order);
        return Verdicts(@case, Rules.Jury with { AnswerOrder = order });
    }

    /// <summary>Every traveller's visit, walked to its end, so that all times are exact.</summary>
    /// <exception cref="ArgumentException">The case is null or the order is not defined.</exception>
    public static IReadOnlyList<Visit> Visits(Case @case, TravellerOrder order = TravellerOrder.Arrival)
    {
        Check(@case, order);
        var visits = Walk(@case).Select(walk => walk.Visit);
        return [.. order == TravellerOrder.Input ? visits.OrderBy(visit => visit.Number) : visits];
    }

    internal static bool[] Verdicts(Case @case, Rules rules)
    {
        var travellers = @case.TravellerSpan;
        var lastDeadline = 0L;
        foreach (var traveller in travellers)
            lastDeadline = Math.Max(lastDeadline, traveller.Deadline.Minutes);

        // Whoever is still queueing after the last deadline keeps the false they start with.
        var verdicts = new bool[travellers.Length];
        var room = new LockerRoom(@case.Lockers, rules, cutOff: lastDeadline);
        var queue = TicketQueue.Of(travellers, rules.QueueOrder);
        for (var turn = 0; turn < queue.Length && !room.IsPastCutOff; turn++)
        {
            var place = rules.AnswerOrder == TravellerOrder.Input ? queue[turn] : turn;
            verdicts[place] = room.Admit(travellers[queue[turn]]).CatchesTrain;
        }
        return verdicts;
    }

    /// <summary>The visits in order of arrival. To bound memory, each list of steps is reused for the next.</summary>
    internal static IEnumerable<(Visit Visit, IReadOnlyList<Step> Steps)> Walk(Case @case)
    {
        var room = new LockerRoom(@case.Lockers, Rules.Jury);
        var steps = new List<Step>();
        foreach (var index in TicketQueue.Of(@case.TravellerSpan, TravellerOrder.Arrival))
        {
            steps.Clear();
            var traveller = @case.Travellers[index];
            var stay = room.Admit(traveller, steps);
            var stored = steps.Where(step => step.Stored).Select(step => new StoredBag(step.Bag, step.Locker));
            yield return (new Visit(index + 1, traveller, stay, [.. stored]), steps);
        }
    }

    private static void Check(Case @case, TravellerOrder order)
    {
        ArgumentNullException.ThrowIfNull(@case);
        if (order is not (TravellerOrder.Arrival or TravellerOrder.Input))
            throw new ArgumentOutOfRangeException(nameof(order), order, "The order must be Arrival or Input.");
    }
}
