namespace Contestant;

/// <summary>This part: the clock, the penalty and the verdict.</summary>
public sealed partial class Naive
{
    private int Minutes(int[] time) =>
        Has("hour-is-100") ? time[0] * 100 + time[1]
        : Has("minutes-only") ? time[1]
        : Has("hour-plus-minute") ? time[0] + time[1]
        : Has("twelve-hour-clock") ? time[0] % 12 * 60 + time[1]
        : time[1] == 60 && Has("refuses-minute-60") ? throw new FormatException("minute must be in 0..59")
        : time[0] * 60 + time[1];

    private int Penalty(int inHand, int storedBags)
    {
        var bags = Has("one-penalty") ? Math.Min(1, inHand) : Has("penalty-for-all-bags") ? inHand + storedBags
            : Has("penalty-for-stored") ? storedBags : inHand;
        var each = Has("no-bag-penalty") ? 0 : Has("penalty-of-five") ? 5 : Has("penalty-of-one") ? 1
            : Has("penalty-twice") ? 20
            : Has("penalty-extends-deadline") ? -10 : 10;
        return penalties = (Has("penalty-accumulates") ? penalties : 0) + bags * each;
    }

    private bool Catches(Person t, int entered, int left, int penalty, int inHand)
    {
        if ((Has("no-bags-always-ja") && t.Bags.Count == 0) || (Has("empty-hands-always-ja") && inHand == 0))
            return true;
        if ((Has("bag-left-is-neen") && inHand > 0) || (Has("late-once-late-forever") && outcomes.Any(o => !o.Catches)))
            return false;
        var deadline = Minutes(Has("last-deadline-for-all") ? everyone[^1].Deadline : t.Deadline)
            + (Has("strict-deadline") ? -1 : Has("minute-of-grace") ? 1 : 0);
        left = Has("compares-entering") ? entered : Has("ignores-wait-in-verdict") ? Minutes(t.Arrival) + left - entered
            : left;
        return IsInTime(t.Arrival[0], left, penalty, deadline) != Has("verdict-inverted");
    }

    private bool IsInTime(int startHour, int left, int penalty, int deadline)
    {
        var (done, due) = (left + penalty, (deadline / 60, deadline % 60));
        var hour = Math.Min(done / 60, startHour + (Has("carries-once") ? 1 : 0));
        return Has("wraps-at-midnight") ? left % 1440 + penalty <= deadline
            : Has("deadline-wraps") ? left <= ((deadline - penalty) % 1440 + 1440) % 1440
            : Has("compares-parts-apart") ? done / 60 <= due.Item1 && done % 60 <= due.Item2
            : Has("compares-hours-only") ? done / 60 <= due.Item1
            : Has("carries-once") || Has("never-carries") ? (hour, done - hour * 60).CompareTo(due) <= 0
            : Has("no-borrow") ? (left / 60, left % 60).CompareTo((due.Item1, due.Item2 - penalty)) <= 0
            : Has("hours-as-floats") ? startHour + (left - startHour * 60 - 1) / 60.0
                + (penalty + 1) / 60.0 <= due.Item1 + due.Item2 / 60.0
            : Has("times-compared-as-text") ? string.CompareOrdinal(
                $"{done / 60}:{done % 60}", $"{due.Item1}:{due.Item2}") <= 0
            : done <= deadline;
    }
}
