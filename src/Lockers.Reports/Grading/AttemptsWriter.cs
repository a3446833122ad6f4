using Lockers.Submissions.Grading;
using Lockers.Submissions.Platforms;

namespace Lockers.Reports.Grading;

/// <summary>Adds the mark to a result, and what follows from the student's other attempts.</summary>
/// <param name="results">The result of each entry. After an interruption some are missing.</param>
/// <param name="scheme">Proposes the marks.</param>
/// <param name="language">The language of the notes.</param>
internal sealed class AttemptsWriter(
    IReadOnlyDictionary<Entry, ResultView> results, MarkScheme scheme, Language language)
{
    public Submission Describe(Entry entry, Attempts attempts)
    {
        var counts = entry == attempts.Counted;
        var result = counts ? Counted(attempts) : NotCounted(entry, attempts);
        return new Submission(entry.Name, entry.Student, result)
        {
            Id = entry.Id,
            IsLatest = counts,
            HandedIn = entry.HandedIn,
            IsLate = entry.IsLate,
            Mark = counts && !result.NeedsReview ? scheme.MarkFor(result.Score!) : null,
        };
    }

    private ResultView Counted(Attempts attempts)
    {
        var result = results[attempts.Counted];
        var scored = attempts.All.LastOrDefault(attempt => results.GetValueOrDefault(attempt)?.Score is not null);
        if (result.Score is null && scored is not null)
        {
            var earlier = ClassText.Version(results[scored]);
            result = result.WithNote(ResultMessages.EarlierHasAScore(scored.Name, earlier).In(language));
        }

        if (attempts.IsOrderUnknown)
            return result.WithDoubt(ResultMessages.OrderUnknown.In(language));
        return attempts.LaterWithoutAProgram is { } later
            ? result.WithDoubt(ResultMessages.LaterHasNoProgram(later.Name).In(language))
            : result;
    }

    private ResultView NotCounted(Entry entry, Attempts attempts)
    {
        var notice = Layout.WrapSafely(ResultMessages.DoesNotCount(attempts.Counted.Name).In(language));
        return results[entry] with { Report = $"{notice}\n\n{results[entry].Report}" };
    }
}
