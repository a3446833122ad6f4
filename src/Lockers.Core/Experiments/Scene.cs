using System.Globalization;
using Lockers.Model;

namespace Lockers.Experiments;

/// <summary>
/// A tiny case, written as <c>5 9 | 8:00-8:20 7 | 8:30 2x3x4 3*1</c>: the lockers, and each traveller's times and bags.
/// One number is a cube, and <c>3*1</c> is three of them. Whoever has no deadline is watched.
/// </summary>
internal sealed class Scene
{
    public Scene(string text)
    {
        var parts = Array.ConvertAll(text.Split('|'), part => part.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Case = new Case(parts[0].SelectMany(Boxes), parts[1..].Select(words =>
        {
            var times = words[0].Split('-').Select(time => Numbers(time, ':')).Select(n => new ClockTime(n[0], n[1]));
            return new Traveller(times.First(), times.Last(), words[1..].SelectMany(Boxes));
        }));
        Watched = Simulator.Walk(Case).SingleOrDefault(visit => visit.Traveller.Deadline == visit.Traveller.Arrival);
    }

    public Case Case { get; }
    public Visit? Watched { get; }

    /// <summary>The earliest deadline that the traveller meets.</summary>
    public static long Done(Visit visit) => visit.Traveller.Deadline.Minutes - visit.Margin;

    /// <summary>The case once for each valid deadline of one traveller, which changes only that one verdict.</summary>
    public static IEnumerable<Case> Sweep(Case @case, Visit visit, IEnumerable<long> deadlines) =>
        from deadline in deadlines
        where deadline > visit.Traveller.Arrival.Minutes && deadline <= Contest.LastMinute
        select new Case(@case.Lockers, @case.Travellers.Select((t, i) =>
            i + 1 == visit.Number ? new Traveller(t.Arrival, new(deadline), t.Bags) : t));

    /// <summary>As in "Lockers 5x5x5, 9x9x9. Arriving at 8:00 with bag 7x7x7".</summary>
    public override string ToString() => $"{List("Locker", Case.Lockers)}. Arriving " + string.Join(
        "; ", Case.Travellers.Select(t => $"at {t.Arrival} with {List("bag", t.Bags)}"
            + (t.Deadline == t.Arrival ? "" : $" and deadline {t.Deadline}")));

    private static string List(string noun, IReadOnlyList<Box> boxes) => boxes.Count == 0
        ? $"no {noun}s"
        : $"{noun}{(boxes.Count > 1 ? "s" : "")} " + (boxes.Count > 5
            ? string.Join(", ", boxes.CountBy(box => box).Select(b => $"{b.Key} ({Messages.English.Grammar.Count(b.Value, "time")})"))
            : string.Join(", ", boxes));

    private static IEnumerable<Box> Boxes(string word)
    {
        var sizes = Numbers(word.Split('*')[^1], 'x');
        var count = word.Contains('*') ? Numbers(word, '*')[0] : 1;
        return Enumerable.Repeat(new Box(sizes[0], sizes[sizes.Length / 2], sizes[^1]), count);
    }

    private static int[] Numbers(string text, char separator) =>
        Array.ConvertAll(text.Split(separator), number => int.Parse(number, CultureInfo.InvariantCulture));
}
