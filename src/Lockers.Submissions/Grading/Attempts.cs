using Lockers.Submissions.Platforms;

namespace Lockers.Submissions.Grading;

/// <summary>The attempts of one student, and which of them counts.</summary>
/// <param name="All">The attempts in order of time.</param>
/// <param name="Counted">The last attempt that holds a program, or else the last one.</param>
internal sealed record Attempts(IReadOnlyList<Entry> All, Entry Counted)
{
    public bool IsOrderUnknown => All.Count > 1 && All.Any(attempt => attempt.Order is null);

    /// <summary>The last attempt, if that was passed over because it holds no program.</summary>
    public Entry? LaterWithoutAProgram => Counted == All[^1] ? null : All[^1];

    public static IEnumerable<Attempts> OfEachStudent(IEnumerable<Entry> entries, Func<Entry, Outcome?> outcomeOf) =>
        entries.GroupBy(entry => entry.Student).Select(own =>
            new Attempts(
                [.. own], own.LastOrDefault(attempt => outcomeOf(attempt) != Outcome.NoProgram) ?? own.Last()));
}
