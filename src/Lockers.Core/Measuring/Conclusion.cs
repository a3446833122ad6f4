using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>What we tell the author of a program.</summary>
/// <param name="Findings">The mistakes, the most basic first.</param>
internal sealed record Conclusion(IReadOnlyList<Finding> Findings)
{
    public static Conclusion None { get; } = new([]);

    /// <summary>
    /// Predicts the verdicts of a program with only these mistakes. Null unless it reproduces the output.
    /// </summary>
    public Func<Case, bool[]>? Model { get; init; }

    /// <summary>The smallest sets of known misreadings that each give the whole output.</summary>
    public IReadOnlyList<IReadOnlyList<Misreading>> Explanations { get; init; } = [];

    /// <summary>Whether the explanations are certain enough to be reported as the cause.</summary>
    public bool IsConclusive { get; init; }

    /// <summary>Drops the model from this conclusion if the model does not reproduce these further answers.</summary>
    public Conclusion CheckedAgainst(IEnumerable<Answer>? answers)
    {
        var givesAll = Model is not null
            && answers is not null
            && answers.All(answer => Model(answer.Case).SequenceEqual(answer.Printed));
        return givesAll ? this : this with { Model = null };
    }

    /// <summary>
    /// A mistake in the order puts every line in doubt. A model without such a mistake removes all doubt.
    /// </summary>
    public Conclusion WithDoubtsAboutOrder()
    {
        var isOutOfOrder = Findings.Any(finding => finding.Topic is Topic.AnswerOrder or Topic.Queue);
        if (!isOutOfOrder && Model is null)
            return this;

        var findings = Findings.Select(finding =>
            finding with { Example = finding.Example with { IsOrderInDoubt = isOutOfOrder } });
        return this with { Findings = [.. findings] };
    }
}
