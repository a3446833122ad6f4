namespace Lockers;

/// <summary>A minute on the station's clock, which keeps counting past midnight.</summary>
public readonly record struct ClockTime : IComparable<ClockTime>
{
    internal const int Day = 24 * 60;

    /// <summary>Makes a time on the first day. Minute 60 is the next full hour, as in the jury's files.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The hour is not 0 to 23, or the minute not 0 to 60.</exception>
    public ClockTime(int hour, int minute)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(hour);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(hour, 23);
        ArgumentOutOfRangeException.ThrowIfNegative(minute);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(minute, 60);
        Minutes = hour * 60 + minute;
    }

    internal ClockTime(long minutes) => Minutes = minutes;

    /// <summary>Minutes since the first midnight.</summary>
    public long Minutes { get; }

    /// <summary>Whether the left time is earlier.</summary>
    public static bool operator <(ClockTime left, ClockTime right) => left.Minutes < right.Minutes;

    /// <summary>Whether the left time is later.</summary>
    public static bool operator >(ClockTime left, ClockTime right) => left.Minutes > right.Minutes;

    /// <summary>Whether the left time is earlier or the same.</summary>
    public static bool operator <=(ClockTime left, ClockTime right) => left.Minutes <= right.Minutes;

    /// <summary>Whether the left time is later or the same.</summary>
    public static bool operator >=(ClockTime left, ClockTime right) => left.Minutes >= right.Minutes;

    /// <inheritdoc/>
    public int CompareTo(ClockTime other) => Minutes.CompareTo(other.Minutes);

    /// <summary>The time as in <c>8:04</c>, or <c>0:20 +1d</c> on another day than the first.</summary>
    public override string ToString()
    {
        var minute = (Minutes % Day + Day) % Day;
        var day = (Minutes - minute) / Day;
        var time = $"{minute / 60}:{minute % 60 / 10}{minute % 10}";
        return day == 0 ? time : $"{time} {(day < 0 ? '-' : '+')}{Math.Abs(day)}d";
    }
}
