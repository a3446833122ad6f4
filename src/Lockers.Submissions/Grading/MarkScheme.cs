using Lockers.Checking;

namespace Lockers.Submissions.Grading;

/// <summary>
/// Proposes a mark. It goes by mistakes and not by cases, since one wrong character can spoil most cases.
/// </summary>
/// <param name="PointsPerMistake">What each mistake costs.</param>
internal sealed record MarkScheme(decimal PointsPerMistake)
{
    public const decimal Maximum = 10;
    public const decimal UsualPointsPerMistake = 2;
    private const decimal PointsForTheForm = 1;

    public decimal MarkFor(Score score)
    {
        var deduction = score.Mistakes * PointsPerMistake + (score.HasAFormFault ? PointsForTheForm : 0);
        return Math.Max(0, Maximum - deduction);
    }
}
