using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>Which known misreadings would give an output with wrong verdicts.</summary>
public sealed class Diagnosis
{
    internal Diagnosis()
    {
    }

    /// <summary>The smallest sets of up to three known misreadings that each give the whole output.</summary>
    public IReadOnlyList<IReadOnlyList<Misreading>> Explanations { get; internal init; } = [];

    /// <summary>Whether there is one explanation, and the input tells it apart from other mistakes.</summary>
    public bool IsConclusive { get; internal init; }

    /// <summary>Whether every wrong line is right for some order of the travellers who arrive together.</summary>
    public bool EqualArrivalsOnly { get; internal init; }

    /// <summary>Whether a case with a wrong line has travellers who arrive together.</summary>
    public bool HasEqualArrivals { get; internal init; }

    /// <summary>The ids, as in <c>no-rotation or upright-only + strict-fit</c>.</summary>
    public override string ToString()
    {
        
        var sets = Explanations.Select(set => string.Join(" + ", set));
        return Explanations.Count == 0 ? "no known misreading" : string.Join(" or ", sets);
    }
}
