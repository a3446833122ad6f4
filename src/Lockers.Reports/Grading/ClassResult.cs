using Lockers.Reports.Json;

namespace Lockers.Reports.Grading;

/// <summary>A topic, how many submissions get it wrong, and the finding that most of those have.</summary>
internal sealed record ClassMistake(string Topic, int Count, FindingRecord Commonest, int CommonestCount);

/// <summary>What came of a class.</summary>
/// <param name="Seed">The seed that everyone got.</param>
/// <param name="Submissions">Those that were graded.</param>
/// <param name="Skipped">How many were not, because grading was interrupted.</param>
internal sealed record ClassResult(ulong Seed, IReadOnlyList<Submission> Submissions, int Skipped)
{
    /// <summary>The most common first.</summary>
    public IEnumerable<ClassMistake> Mistakes => Submissions
        .SelectMany(submission => submission.Findings.DistinctBy(finding => finding.Topic))
        .GroupBy(finding => finding.Topic)
        .Select(Summarise)
        .OrderByDescending(mistake => mistake.Count);

    private static ClassMistake Summarise(IGrouping<string, FindingRecord> topic)
    {
        var commonest = topic.GroupBy(finding => finding.Key).MaxBy(alike => alike.Count())!;
        return new ClassMistake(topic.Key, topic.Count(), commonest.First(), commonest.Count());
    }
}
