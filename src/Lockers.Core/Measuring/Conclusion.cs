namespace Lockers.Measuring;

/// <summary>What we tell the author of a program.</summary>
/// <param name="Findings">The mistakes, the most basic first.</param>
/// <param name="TopicsWithoutFault">The topics in which every experiment could be judged, and none failed.</param>
internal sealed record Conclusion(IReadOnlyList<Finding> Findings, IReadOnlyList<string> TopicsWithoutFault)
{
    public static Conclusion None { get; } = new([], []);
}
