using Lockers.Model;

namespace Lockers.Generating;

internal static class Deadlines
{
    /// <summary>The valid deadline nearest to the one wanted.</summary>
    public static ClockTime Nearest(ClockTime arrival, long wanted) =>
        new(Math.Clamp(wanted, arrival.Minutes + 1, Contest.LastMinute));

    /// <summary>Moves each deadline to give the margin wanted. Deadlines change nothing inside the room.</summary>
    public static Case WithMargins(Case @case, Func<Visit, long> margin)
    {
        var travellers = new Traveller[@case.Travellers.Count];
        foreach (var visit in Simulator.Walk(@case))
        {
            var arrival = visit.Traveller.Arrival;
            var deadline = Nearest(arrival, visit.ReadyMinute + margin(visit));
            travellers[visit.Number - 1] = new Traveller(arrival, deadline, visit.Traveller.Bags);
        }
        return new Case(@case.Lockers, travellers);
    }
}
