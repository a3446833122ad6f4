using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>Which known misreadings would give an output with wrong verdicts.</summary>
public sealed class Diagnosis
{
    internal Diagnosis(Conclusion conclusion, WrongVerdicts wrong)
    {
        Explanations = conclusion.Explanations;
        IsConclusive = conclusion.IsConclusive;
        EqualArrivalsOnly = wrong.AreRightInAnotherOrder;
        HasEqualArrivals = wrong.HaveEqualArrivals;
    }

    /// <summary>The smallest sets of up to three known misreadings that each give the whole output.</summary>
    public IReadOnlyList<IReadOnlyList<Misreading>> Explanations { get; }

    /// <summary>Whether there is one explanation, and the input tells it apart from other mistakes.</summary>
    public bool IsConclusive { get; }

    /// <summary>Whether every wrong line is right for some order of the travellers who arrive together.</summary>
    public bool EqualArrivalsOnly { get; }

    /// <summary>Whether a case with a wrong line has travellers who arrive together.</summary>
    public bool HasEqualArrivals { get; }

    /// <summary>The ids, as in <c>no-rotation or upright-only + strict-fit</c>.</summary>
    public override string ToString()
    {

        var sets = Explanations.Select(set => string.Join(" + ", set));
        return Explanations.Count == 0 ? "no known misreading" : string.Join(" or ", sets);
    }
}
