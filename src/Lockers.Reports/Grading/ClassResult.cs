using Lockers.Reports.Json;

namespace Lockers.Reports.Grading;

/// <summary>A topic, how many submissions get it wrong, and how many of those break each of its rules.</summary>
internal sealed record ClassMistake(string Topic, int Count, IReadOnlyList<KeyValuePair<string, int>> Rules);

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
        var rules = topic.CountBy(finding => finding.Rule).OrderByDescending(rule => rule.Value);
        return new ClassMistake(topic.Key, topic.Count(), [.. rules]);
    }
}
