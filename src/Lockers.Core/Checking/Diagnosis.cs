using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>What may lie behind wrong verdicts.</summary>
public sealed class Diagnosis
{
    private const int MostAtOnce = 3;

    // With less, other mistakes often give the same output as a misreading.
    private const int LeastCases = 50, LeastWitnesses = 12, LeastOfEach = 2;

    private Diagnosis() { }

    /// <summary>The smallest sets of up to three known misreadings that each give the whole output.</summary>
    public IReadOnlyList<IReadOnlyList<Misreading>> Explanations { get; private set; } = [];

    /// <summary>Whether there is one explanation, and the input tells it apart from other mistakes.</summary>
    public bool IsConclusive { get; private set; }

    /// <summary>Whether every wrong line is right for some order of the travellers who arrive together.</summary>
    public bool EqualArrivalsOnly { get; private init; }

    /// <summary>Whether a case with a wrong line has travellers who arrive together.</summary>
    public bool HasEqualArrivals { get; private init; }

    /// <summary>The ids, as in <c>no-rotation or upright-only + strict-fit</c>.</summary>
    public override string ToString() => Explanations.Count == 0
        ? "no known misreading"
        : string.Join(" or ", Explanations.Select(set => string.Join(" + ", set)));

    /// <summary>The lines are enumerated more than once, but only while some explanation is left.</summary>
    internal static Diagnosis Of(IEnumerable<(CaseView CaseView, bool[] Given)> lines, WrongLines wrong, bool isLadder)
    {
        var diagnosis = new Diagnosis { EqualArrivalsOnly = wrong.HangOnTies, HasEqualArrivals = wrong.HaveTies };
        for (var size = 1; size <= MostAtOnce && diagnosis.Explanations.Count == 0; size++)
        {
            var sets = Sets(size, 0).Select(set => (Set: set, Rules: Misreading.RulesOf(set))).ToList();
            using var line = lines.Prepend(wrong.First).GetEnumerator();
            while (sets.Count > 0 && line.MoveNext() && line.Current is var (view, given))
                sets.RemoveAll(fit => !Simulator.Verdicts(view, fit.Rules).SequenceEqual(given));
            diagnosis.Explanations = [.. sets.Select(fit => fit.Set)];
        }
        diagnosis.IsConclusive = diagnosis is { Explanations: [var only], EqualArrivalsOnly: false }
            && (isLadder || IsWellAttested(only, lines));
        return diagnosis;
    }

    /// <summary>Whether each of the misreadings is needed for enough cases, among enough that differ.</summary>
    private static bool IsWellAttested(IReadOnlyList<Misreading> set, IEnumerable<(CaseView CaseView, bool[] Given)> lines)
    {
        var without = set.Select(one => Misreading.RulesOf(set.Except([one]))).ToArray();
        var (cases, witnesses) = (0, new int[set.Count]);
        // Cases that differ only in their times are one piece of evidence.
        foreach (var (view, given) in lines.DistinctBy(line => Fingerprint(line.CaseView)))
        {
            foreach (var (i, rules) in without.Index())
                witnesses[i] += Simulator.Verdicts(view, rules).SequenceEqual(given) ? 0 : 1;
            if (++cases >= LeastCases && witnesses.Sum() >= LeastWitnesses && witnesses.Min() >= LeastOfEach)
                return true;
        }
        return false;
    }

    private static long Fingerprint(CaseView view) => view.Travellers.SelectMany(traveller => traveller.Bags.Take(3))
        .Concat(view.Lockers.Take(3))
        .Aggregate(0L, (hash, box) => ((hash * 101 + box.Height) * 101 + box.Width) * 101 + box.Depth);

    private static IEnumerable<IReadOnlyList<Misreading>> Sets(int size, int first) => size == 0 ? [[]] :
        from index in Enumerable.Range(first, Misreading.All.Count - first)
        from rest in Sets(size - 1, index + 1)
        select (IReadOnlyList<Misreading>)[Misreading.All[index], .. rest];
}
