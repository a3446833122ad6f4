using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>What may lie behind wrong verdicts.</summary>
public sealed class Diagnosis
{
    private const int MostAtOnce = 3;

    private Diagnosis() { }

    /// <summary>The smallest sets of up to three known misreadings that each give the whole output.</summary>
    public IReadOnlyList<IReadOnlyList<Misreading>> Explanations { get; private set; } = [];

    /// <summary>Whether every wrong line is right for some order of the travellers who arrive together.</summary>
    public bool EqualArrivalsOnly { get; private init; }

    /// <summary>Whether a case with a wrong line has travellers who arrive together.</summary>
    public bool HasEqualArrivals { get; private init; }

    /// <summary>The ids, as in <c>no-rotation or upright-only + strict-fit</c>.</summary>
    public override string ToString() => Explanations.Count == 0
        ? "no known misreading"
        : string.Join(" or ", Explanations.Select(set => string.Join(" + ", set)));

    /// <summary>The lines are enumerated more than once, but only while some explanation is left.</summary>
    internal static Diagnosis Of(IEnumerable<(Lineup Lineup, bool[] Given)> lines, WrongLines wrong)
    {
        var diagnosis = new Diagnosis { EqualArrivalsOnly = wrong.HangOnTies, HasEqualArrivals = wrong.HaveTies };
        for (var size = 1; size <= MostAtOnce && diagnosis.Explanations.Count == 0; size++)
        {
            var sets = Sets(size, 0).Select(set => (Set: set, Rules: Misreading.RulesOf(set))).ToList();
            using var line = lines.Prepend(wrong.First).GetEnumerator();
            while (sets.Count > 0 && line.MoveNext() && line.Current is var (lineup, given))
                sets.RemoveAll(fit => !Simulator.Verdicts(lineup, fit.Rules).SequenceEqual(given));
            diagnosis.Explanations = [.. sets.Select(fit => fit.Set)];
        }
        return diagnosis;
    }

    private static IEnumerable<IReadOnlyList<Misreading>> Sets(int size, int first) => size == 0 ? [[]] :
        from index in Enumerable.Range(first, Misreading.All.Count - first)
        from rest in Sets(size - 1, index + 1)
        select (IReadOnlyList<Misreading>)[Misreading.All[index], .. rest];
}
