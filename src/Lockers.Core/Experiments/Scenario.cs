using System.Globalization;
using Lockers.Model;

namespace Lockers.Experiments;

/// <summary>
/// A tiny case, written as <c>5 9 | 8:00-8:20 7 | 8:30 2x3x4 3*1</c>: the lockers, and each traveller's times and bags.
/// One number is a cube, and <c>3*1</c> is three of them. A traveller without a deadline is timed: the case is repeated
/// with several deadlines for them, and the first that gets JA is the minute at which the program has them ready.
/// </summary>
internal sealed class Scenario
{
    public Scenario(string text, Experiment experiment)
    {
        Experiment = experiment;
        IsNewer = experiment.NewerScenarios.Contains(text);
        Case = Parse(text);
        Timed = Simulator.Walk(Case).SingleOrDefault(visit => visit.Traveller.Deadline == visit.Traveller.Arrival);
        Cases = Timed is null ? [Case] : [.. WithDeadlines(Case, Timed, experiment.DeadlinesFor(Timed))];
    }

    public Experiment Experiment { get; }
    public bool IsNewer { get; }
    public Case Case { get; }
    public Visit? Timed { get; }

    /// <summary>What a program is given.</summary>
    public IReadOnlyList<Case> Cases { get; }

    public static Case Parse(string text)
    {
        var parts = text.Split('|').Select(part => part.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList();
        return new Case(parts[0].SelectMany(ParseBoxes), parts.Skip(1).Select(ParseTraveller));
    }

    /// <summary>The case once for each valid deadline of one traveller, which changes only that one verdict.</summary>
    public static IEnumerable<Case> WithDeadlines(Case @case, Visit visit, IEnumerable<long> deadlines)
    {
        var arrival = visit.Traveller.Arrival;
        foreach (var deadline in deadlines.Where(minute => minute > arrival.Minutes && minute <= Contest.LastMinute))
        {
            var travellers = @case.Travellers.ToArray();
            travellers[visit.Number - 1] = new Traveller(arrival, new ClockTime(deadline), visit.Traveller.Bags);
            yield return new Case(@case.Lockers, travellers);
        }
    }

    private static Traveller ParseTraveller(string[] words)
    {
        var times = words[0].Split('-').Select(ParseTime).ToList();
        return new Traveller(times[0], times[^1], words.Skip(1).SelectMany(ParseBoxes));
    }

    private static ClockTime ParseTime(string text)
    {
        var parts = text.Split(':');
        return new ClockTime(Number(parts[0]), Number(parts[1]));
    }

    private static IEnumerable<Box> ParseBoxes(string word)
    {
        var parts = word.Split('*');
        var count = parts.Length == 2 ? Number(parts[0]) : 1;
        var sizes = Array.ConvertAll(parts[^1].Split('x'), Number);
        var box = sizes is [var side] ? new Box(side, side, side) : new Box(sizes[0], sizes[1], sizes[2]);
        return Enumerable.Repeat(box, count);
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
