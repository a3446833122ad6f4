using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>When a program has a traveller done: after the last deadline it says NEEN to, by the first JA.</summary>
internal readonly record struct Measurement(long LastNeen, long FirstJa)
{
    private const long Never = 100_000;

    /// <summary>A later deadline can only help, so this is no time at all.</summary>
    public bool IsErratic => FirstJa < LastNeen;

    public bool IsExact => FirstJa == LastNeen + 1;

    public static Measurement Of(IEnumerable<(long Deadline, bool Catches)> verdicts) => verdicts.Aggregate(
        new Measurement(-Never, Never),
        (m, v) => v.Catches
            ? m with { FirstJa = Math.Min(m.FirstJa, v.Deadline) }
            : m with { LastNeen = Math.Max(m.LastNeen, v.Deadline) });

    public bool Allows(long earliest, long latest) => FirstJa >= earliest && LastNeen < latest;

    /// <summary>As in "your program has traveller 2 done at 8:17; it should be 8:24".</summary>
    public string Tell(Visit visit, string who)
    {
        var (neen, ja) = (new ClockTime(LastNeen), new ClockTime(FirstJa));
        var measured = IsErratic ? $"gives {who} JA with deadline {ja}, but NEEN with {neen}"
            : IsExact ? $"has {who} done at {ja}"
            : LastNeen >= Scene.Done(visit) ? $"has {who} not yet done at {neen}"
            : $"has {who} done by {ja}";
        var penalty = visit.BagsLeft == 0 ? "" : $" (leaving at {visit.Left}, plus the penalty)";
        return $"your program {measured}; it should be {new ClockTime(Scene.Done(visit))}{penalty}.";
    }
}
