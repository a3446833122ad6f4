using Lockers.Explaining;
using Lockers.Model;
using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments;

/// <summary>Makes a control case: an experiment's case without the one feature that the experiment is about.</summary>
internal static class ControlCase
{
    // Longer than any visit in the experiments.
    private const int MinutesApart = 45;

    /// <summary>Returns null if an earlier experiment already serves as the control.</summary>
    /// <param name="id">The experiment.</param>
    /// <param name="case">A case of the experiment.</param>
    /// <param name="traveller">The traveller who gets a wrong verdict in that case.</param>
    public static Case? Without(ExperimentId id, Case @case, Traveller traveller) => id switch
    {
        FirstCase or Unsorted or ByArrival or OtherHours or SharedDeadline => ListedByArrival(@case),
        FirstArrival or Hours => Arriving(@case, _ => 0),
        TimeOfDay or AcrossTheHour or PenaltyAcrossTheHour or Midnight => Arriving(@case, _ => 8 * 60),
        IdleRoom => WithoutAnEmptyRoom(@case),
        Waiting or LongQueue or PenaltyDelaysNobody or NeverGivesUp or AlreadyLate =>
            Arriving(@case, turn => 8 * 60 + turn * MinutesApart),
        StaysTaken or PastATakenOne or TakenLocker or FullRoom or TakenWithBags => new Case(@case.Lockers, [traveller]),
        EqualSides or TurnedAndExact => @case.WithBoxes(Larger, bag => bag),
        Turning => @case.WithBoxes(Sorted, Sorted),
        OneTooLarge or TooLong or Digits => WithAPlainFit(@case, traveller),
        _ => null,
    };

    /// <summary>The case with everyone exactly on time, and with everyone a minute late.</summary>
    public static IEnumerable<Case> Timed(Case @case, Func<int, long> readyMinute)
    {
        var queue = ListedByArrival(@case).Travellers.ToList();
        foreach (var late in (int[])[0, 1])
        {
            var timed = @case.Travellers.Select(each => WithDeadline(each, readyMinute(queue.IndexOf(each)) - late));
            yield return new Case(@case.Lockers, timed);
        }
    }

    private static Traveller WithDeadline(Traveller traveller, long minute)
    {
        var valid = Math.Clamp(minute, traveller.Arrival.Minutes + 1, Contest.LastMinute);
        return new Traveller(traveller.Arrival, new ClockTime(valid), traveller.Bags);
    }

    private static Case ListedByArrival(Case @case) =>
        new(@case.Lockers, @case.Travellers.OrderBy(traveller => traveller.Arrival.Minutes));

    /// <summary>Each traveller gets another arrival, by their turn, and as long until their deadline.</summary>
    private static Case Arriving(Case @case, Func<int, long> arrival) => new(
        @case.Lockers,
        ListedByArrival(@case).Travellers.Select((traveller, turn) => new Traveller(
            new ClockTime(arrival(turn)),
            new ClockTime(arrival(turn) + traveller.Deadline.Minutes - traveller.Arrival.Minutes),
            traveller.Bags)));

    private static Case WithoutAnEmptyRoom(Case @case)
    {
        var visits = Simulator.Walk(@case).ToList();
        var minutes = visits.ConvertAll(visit => visit.Left.Minutes - visit.Entered.Minutes);
        return Arriving(@case, turn => visits[0].Entered.Minutes + minutes.Take(turn).Sum());
    }

    /// <summary>The bag still fits or does not, but by a long way and however it is turned.</summary>
    private static Case WithAPlainFit(Case @case, Traveller traveller)
    {
        var fits = new Fit(traveller.Bags[0], @case.Lockers[0]).Fits;
        var small = new Box(2, 2, 2);
        var large = new Box(9, 9, 9);
        return @case.WithBoxes(_ => fits ? large : small, _ => fits ? small : large);
    }

    private static Box Larger(Box box)
    {
        return new Box(OneMore(box.Height), OneMore(box.Width), OneMore(box.Depth));

        static int OneMore(int size) => Math.Min(size + 1, Contest.Size);
    }

    private static Box Sorted(Box box)
    {
        int[] sizes = [box.Height, box.Width, box.Depth];
        Array.Sort(sizes);
        return new Box(sizes[0], sizes[1], sizes[2]);
    }
}
