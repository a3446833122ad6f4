using Lockers.Formats;

namespace Lockers.Checking;

/// <summary>What shrinking lowers, in order of importance.</summary>
/// <param name="Lines">The lines of the cases.</param>
/// <param name="Numbers">The sizes added up, and how far the arrivals lie from 8:00 and from each other.</param>
/// <param name="Deadlines">The minutes from each arrival to its deadline, added up.</param>
internal readonly record struct InputSize(int Lines, long Numbers, long Deadlines) : IComparable<InputSize>
{
    public const long Morning = 8 * 60;

    // With its count of cases such an input fits on a screen, under a finding.
    private const int MostReadableLines = 19;

    // Nobody reads or copies a longer input from a report.
    private const int MostLinesToShow = 60;

    public bool IsReadable => Lines <= MostReadableLines;
    public bool IsTooLongToShow => Lines > MostLinesToShow;

    public static InputSize Of(IReadOnlyList<Case> cases) => new(
        cases.Sum(CaseWriter.LineCount),
        cases.Sum(@case => Sizes(@case) + Arrivals(@case)),
        cases.Sum(@case => @case.Travellers.Sum(t => t.Deadline.Minutes - t.Arrival.Minutes)));

    public int CompareTo(InputSize other) =>
        (Lines, Numbers, Deadlines).CompareTo((other.Lines, other.Numbers, other.Deadlines));

    private static long Sizes(Case @case)
    {
        var boxes = @case.Lockers.Concat(@case.Travellers.SelectMany(traveller => traveller.Bags));
        return boxes.Sum(box => box.Height + box.Width + box.Depth);
    }

    private static long Arrivals(Case @case)
    {
        var first = @case.Travellers.Min(traveller => traveller.Arrival.Minutes);
        return Math.Abs(first - Morning) + @case.Travellers.Sum(traveller => traveller.Arrival.Minutes - first);
    }
}
