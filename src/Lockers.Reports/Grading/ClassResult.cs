namespace Lockers.Reports.Grading;

/// <summary>A topic, how many submissions get it wrong, and how many of those break each of its rules.</summary>
internal sealed record ClassMistake(string Topic, int Count, IReadOnlyList<KeyValuePair<string, int>> Rules);

/// <summary>What came of a class.</summary>
/// <param name="Seed">The seed that everyone got.</param>
/// <param name="Submissions">Those that were graded.</param>
/// <param name="Skipped">How many were not, because grading was interrupted.</param>
internal sealed record ClassResult(ulong Seed, IReadOnlyList<Submission> Submissions, int Skipped)
{
    /// <summary>The learning platform whose download it is, if that was recognised.</summary>
    public string? Platform { get; init; }

    /// <summary>The most common first.</summary>
    public IEnumerable<ClassMistake> Mistakes => Submissions
        .SelectMany(submission => submission.Result.Topics)
        .CountBy(topic => topic)
        .Select(topic => new ClassMistake(topic.Key, topic.Value, RulesBrokenIn(topic.Key)))
        .OrderByDescending(mistake => mistake.Count);

    /// <summary>Different mistakes may break one rule, and it is listed once.</summary>
    private List<KeyValuePair<string, int>> RulesBrokenIn(string topic)
    {
        return [.. Submissions.SelectMany(RulesOf).CountBy(rule => rule).OrderByDescending(rule => rule.Value)];

        IEnumerable<string> RulesOf(Submission submission) => submission.Result.Findings
            .Where(finding => finding.Topic == topic)
            .Select(finding => finding.Rule)
            .Distinct();
    }
}
