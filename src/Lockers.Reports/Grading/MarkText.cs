using System.Globalization;
using Lockers.Experiments;
using Lockers.Languages;

namespace Lockers.Reports.Grading;

/// <summary>A proposed mark, and the reason for it.</summary>
internal static class MarkText
{
    public static string Number(decimal mark, Language language) =>
        mark.ToString("0.##", CultureInfo.InvariantCulture).Replace('.', language == Language.Dutch ? ',' : '.');

    /// <summary>As in "2 mistakes (costs, fit) and the form".</summary>
    public static Text Reason(Submission submission)
    {
        var result = submission.Result;
        var topics = Text.Join(", ", [.. result.Topics.Select(TopicMessages.Label)]);
        if (submission.Mark is null)
            return result.Findings.Count == 0 ? ClassMessages.Review : ClassMessages.With(ClassMessages.Review, topics);

        var score = result.Score!;
        if (score.Mistakes == 0)
            return score.HasAFormFault ? ClassMessages.OnlyTheForm : ClassMessages.Passes;

        var cause = result.Findings.Count == 0 ? ClassMessages.CauseUnknown : topics;
        var mistakes = ClassMessages.With(ClassMessages.Mistakes(score.Mistakes), cause);
        return score.HasAFormFault ? ClassMessages.AndTheForm(mistakes) : mistakes;
    }
}
