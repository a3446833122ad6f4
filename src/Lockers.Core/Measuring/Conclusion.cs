namespace Lockers.Measuring;

/// <summary>What we tell the author of a program.</summary>
/// <param name="Findings">The mistakes, the most basic first.</param>
internal sealed record Conclusion(IReadOnlyList<Finding> Findings)
{
    public static Conclusion None { get; } = new([]);

    /// <summary>Answers as a program with only those mistakes does. Null unless that gives the whole output.</summary>
    public Func<Case, bool[]>? Imitation { get; init; }

    /// <summary>The smallest sets of known misreadings that each give the whole output.</summary>
    public IReadOnlyList<IReadOnlyList<Misreading>> Explanations { get; init; } = [];

    /// <summary>Whether those name the cause, or only may.</summary>
    public bool IsConclusive { get; init; }

    /// <summary>The same, but without its imitation if that does not give these answers.</summary>
    public Conclusion HeldAgainst(IEnumerable<Answer>? answers)
    {
        var givesAll = Imitation is not null
            && answers is not null
            && answers.All(answer => Imitation(answer.Case).SequenceEqual(answer.Printed));
        return givesAll ? this : this with { Imitation = null };
    }
}
