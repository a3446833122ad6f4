namespace Lockers.Measuring;

/// <summary>What we tell the author of a program.</summary>
/// <param name="Findings">The mistakes, the most basic first.</param>
/// <param name="TopicsWithoutFault">
/// The topics whose experiments all have the answers that the findings predict.
/// </param>
/// <param name="TopicsNotJudged">The topics in which the findings may hide other mistakes.</param>
internal sealed record Conclusion(
    IReadOnlyList<Finding> Findings, IReadOnlyList<string> TopicsWithoutFault, IReadOnlyList<string> TopicsNotJudged)
{
    public static Conclusion None { get; } = new([], [], []);

    /// <summary>The smallest sets of known misreadings that each give the whole output.</summary>
    public IReadOnlyList<IReadOnlyList<Misreading>> Explanations { get; init; } = [];

    /// <summary>Whether those name the cause, or only may.</summary>
    public bool IsConclusive { get; init; }
}
