namespace Lockers.Model;

/// <summary>The most that we solve, well beyond the <see cref="Contest"/>.</summary>
internal static class Limits
{
    public const int Cases = 1_000_000;
    public const int Lockers = 100_000;
    public const int Travellers = 10_000;
    public const int Bags = 1_000;
    public const int Size = 9_999;
    public const int LineBytes = 4_096;

    // A file ends by itself, but a pipe may not. A valid input has at most 134 MB, and nothing to skip.
    public const int PipedMegabytes = 2_000;
    public const int SkippedMegabytes = 16;

    /// <summary>Copies a caller's items, refusing too few, too many (an endless sequence too) and blanks.</summary>
    public static IReadOnlyList<T> Copy<T>(IEnumerable<T> items, int least, int most, string name)
    {
        ArgumentNullException.ThrowIfNull(items, name);
        var copy = items.Take(most + 1).ToArray();
        if (copy.Length < least || copy.Length > most)
            throw new ArgumentException($"There must be {least} to {most} {name}.", name);
        var blank = Array.FindIndex(copy, item => EqualityComparer<T>.Default.Equals(item, default));
        if (blank >= 0)
            throw new ArgumentException($"{name}[{blank}] is null or default.", name);
        return Array.AsReadOnly(copy);
    }
}

/// <summary>The most that the statement allows.</summary>
internal static class Contest
{
    public const int Cases = 1_000;
    public const int Lockers = 1_000;
    public const int Travellers = 100;
    public const int Bags = 100;
    public const int Size = 100;
    public const int LastMinute = ClockTime.Day - 1;
}
