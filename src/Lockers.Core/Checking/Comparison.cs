using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>How an output compares with our answers.</summary>
/// <param name="Kind">What is wrong with it.</param>
/// <param name="Fault">The first fault other than a wrong verdict.</param>
/// <param name="Expected">Our answers.</param>
/// <param name="Printed">The output's lines, up to the first line that holds other text.</param>
/// <param name="Wrong">The wrong verdicts before the fault, if there are any.</param>
/// <param name="Recovered">
/// The verdicts with a line for each case, whatever else the output holds; null if there is no telling.
/// </param>
/// <param name="Clutter">What else it holds.</param>
internal sealed record Comparison(
    OutputFault Kind,
    Diagnostic? Fault,
    VerdictLines Expected,
    VerdictLines Printed,
    WrongVerdicts? Wrong,
    VerdictLines? Recovered,
    Clutter? Clutter)
{
    /// <summary>Whether it is wrong although it has a verdict for everyone, and no other text.</summary>
    public bool HasAllWords => Kind is OutputFault.Verdicts or OutputFault.SurplusCases;
}

/// <summary>The lines of an output that have a word for each traveller, but not the right ones.</summary>
/// <param name="Cases">The numbers of the cases with a wrong verdict.</param>
/// <param name="Count">How many words are wrong.</param>
/// <param name="First">The first of those.</param>
/// <param name="FirstLine">The output line with the first wrong verdict.</param>
/// <param name="HaveEqualArrivals">Whether one of the cases has travellers who arrive together.</param>
/// <param name="AreRightInAnotherOrder">Whether each line is right for some order of those travellers.</param>
internal sealed record WrongVerdicts(
    IReadOnlyList<int> Cases,
    int Count,
    Difference First,
    PrintedLine FirstLine,
    bool HaveEqualArrivals,
    bool AreRightInAnotherOrder);
