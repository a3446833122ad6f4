using Lockers.Experiments;
using Lockers.Measuring;
using Lockers.Model;

namespace Lockers.Checking;

/// <summary>
/// Measures from which deadline on a program gives JA to each traveller of some small cases, in one run. The input
/// repeats each case many times, and changes the deadline of one traveller at a time.
/// </summary>
internal static class Timing
{
    // An hour is enough for a wrong hour, and for the penalty of several bags.
    private const int MostMinutesEitherWay = 60;
    private const int LeastMinutesEitherWay = 10;

    // Besides its minutes around the right time, a traveller gets their own deadline and the two extreme ones.
    private const int FurtherDeadlines = 3;

    /// <summary>
    /// For each answer, the travellers who could be timed. The answers must each be for one case alone.
    /// </summary>
    public static List<List<MeasuredTime>> Of(Func<string, ProgramRun> program, IReadOnlyList<Answer> answers)
    {
        var mostTravellers = Contest.Cases / (2 * LeastMinutesEitherWay + FurtherDeadlines);
        var travellers = answers
            .SelectMany(answer => Simulator.Visits(answer.Case).Select(visit => (Answer: answer, Visit: visit)))
            .Take(mostTravellers)
            .ToList();
        var casesEach = Contest.Cases / Math.Max(travellers.Count, 1);
        var minutes = Math.Min(MostMinutesEitherWay, (casesEach - FurtherDeadlines) / 2);
        var series = travellers.ConvertAll(each => SeriesFor(each.Answer.Case, each.Visit, minutes));

        var printed = travellers.Count == 0 ? null : new Trial(program, [.. series.SelectMany(cases => cases)]).Answers;
        var times = answers.ToDictionary(answer => answer, _ => new List<MeasuredTime>());
        var start = 0;
        foreach (var ((answer, visit), cases) in printed is null ? [] : travellers.Zip(series))
        {
            if (TimeIn([.. printed!.Skip(start).Take(cases.Count)], answer, visit) is { } time)
                times[answer].Add(time);
            start += cases.Count;
        }

        return [.. answers.Select(answer => times[answer])];
    }

    private static List<Case> SeriesFor(Case @case, Visit visit, int minutesEitherWay)
    {
        var aroundTheRightTime = Enumerable.Range(-minutesEitherWay, 2 * minutesEitherWay)
            .Select(minutes => visit.ReadyMinute + minutes);
        var traveller = visit.Traveller;
        long[] further = [traveller.Deadline.Minutes, traveller.Arrival.Minutes + 1, Contest.LastMinute];
        return [.. Scenario.WithDeadlines(@case, visit, aroundTheRightTime.Union(further).Order())];
    }

    /// <summary>Null unless one word turns from NEEN to JA at one minute, or no word ever changes.</summary>
    private static MeasuredTime? TimeIn(List<Answer> series, Answer alone, Visit visit)
    {
        // If the case is answered otherwise than on its own, the cases before it have had an effect.
        var original = series.Find(answer => DeadlineIn(answer) == visit.Traveller.Deadline.Minutes);
        var repeats = original?.Printed.SequenceEqual(alone.Printed) == true;
        if (!repeats || !series.TrueForAll(answer => answer.IsComplete))
            return null;

        // Looking for the word that changes works in whatever order the program prints its words.
        var changing = Enumerable.Range(0, alone.Printed.Length)
            .Where(word => series.Exists(answer => answer.Printed[word] != alone.Printed[word]))
            .ToList();
        if (changing is [var position])
        {
            var measured = Measurement.Of(series.Select(answer => (DeadlineIn(answer), answer.Printed[position])));
            return measured.IsExact ? new MeasuredTime(visit, new ClockTime(measured.FirstJa), position) : null;
        }

        var shouldChange = DeadlineIn(series[0]) < visit.ReadyMinute && visit.ReadyMinute <= Contest.LastMinute;
        return changing.Count == 0 && shouldChange ? new MeasuredTime(visit, FirstJa: null, Position: null) : null;

        long DeadlineIn(Answer answer) => answer.Case.Travellers[visit.Number - 1].Deadline.Minutes;
    }
}
