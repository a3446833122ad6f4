using Lockers.Languages;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Grading;

/// <summary>A topic, how many submissions get it wrong, and how many of those break each of its rules.</summary>
internal sealed record ClassMistake(string Topic, int Count, IReadOnlyList<KeyValuePair<string, int>> Rules);

/// <summary>The results of a class.</summary>
/// <param name="Seed">The seed that everyone got.</param>
/// <param name="Submissions">The submissions that were graded.</param>
/// <param name="Skipped">The student of each submission that was not graded, because of an interruption.</param>
internal sealed record ClassResult(ulong Seed, IReadOnlyList<Submission> Submissions, IReadOnlyList<string> Skipped)
{
    /// <summary>Our page of a class has this in its head.</summary>
    public const string PageGenerator = "lockers grade";

    public MarkScheme Scheme { get; init; } = new(MarkScheme.UsualPointsPerMistake);

    /// <summary>The learning platform whose download it is, if that was recognised.</summary>
    public string? Platform { get; init; }

    /// <summary>The attempt that counts, of each student.</summary>
    public IEnumerable<Submission> Latest => Submissions.Where(submission => submission.IsLatest);

    /// <summary>The most common first.</summary>
    public IEnumerable<ClassMistake> Mistakes => Latest
        .SelectMany(submission => submission.Result.Topics)
        .CountBy(topic => topic)
        .Select(topic => new ClassMistake(topic.Key, topic.Value, RulesBrokenIn(topic.Key)))
        .OrderByDescending(mistake => mistake.Count);

    /// <summary>Whether a text is empty, or holds the results of a class in any of our formats.</summary>
    public static bool IsWrittenIn(string text) => text == ""
        || text.Replace(',', ';').Replace("\"", "").StartsWith("name;language;verdict", StringComparison.Ordinal)
        || text.Contains($"<meta name=\"generator\" content=\"{PageGenerator}\">")
        || text.StartsWith("{\"submissions\":", StringComparison.Ordinal)
        || (text.Contains(" (seed ") && LanguageCodes.All.Any(language => HasTheTable(text, language)));

    private static bool HasTheTable(string text, Language language) =>
        text.Contains($"  {ClassMessages.Verdict.In(language)}  ");

    /// <summary>Different mistakes may break one rule, and it is listed once.</summary>
    private List<KeyValuePair<string, int>> RulesBrokenIn(string topic)
    {
        return [.. Latest.SelectMany(RulesOf).CountBy(rule => rule).OrderByDescending(rule => rule.Value)];

        IEnumerable<string> RulesOf(Submission submission) => submission.Result.Findings
            .Where(finding => finding.Topic == topic && finding.Rule != "")
            .Select(finding => finding.Rule)
            .Distinct();
    }
}
