using Lockers.Formats;
using Lockers.Model;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>A case in the reader's reused memory, and the verdicts that a program printed for it.</summary>
internal readonly record struct PrintedLine(CaseView Case, bool[] Printed)
{
    public bool Follows(Rules rules) => Simulator.Verdicts(Case, rules).SequenceEqual(Printed);
}

/// <summary>How strongly an output supports a set of misreadings.</summary>
/// <param name="DifferentCases">Cases that differ only in their times count as one.</param>
/// <param name="CasesThatNeed">For each misreading, the cases whose line the others alone do not give.</param>
internal readonly record struct Evidence(int DifferentCases, IReadOnlyList<int> CasesThatNeed);

/// <summary>Tries the known misreadings on an output for any input.</summary>
internal static class MisreadingSearch
{
    // Each set is simulated on its own, and with more misreadings some set gives nearly any small output.
    private const int MostAtOnce = 3;

    // Cases may be huge, and their first boxes tell them apart well enough.
    private const int BoxesHashed = 3;

    // Enough to find a short one, without walking through a million.
    private const int ExamplesCompared = 100;

    /// <summary>The smallest sets that give every line. The lines are read again while any set is left.</summary>
    public static IReadOnlyList<IReadOnlyList<Misreading>> Explain(IEnumerable<PrintedLine> lines)
    {
        for (var size = 1; size <= MostAtOnce; size++)
        {
            var candidates = Sets(size, 0).Select(set => (Set: set, Rules: Misreading.RulesOf(set))).ToList();
            foreach (var line in lines)
            {
                candidates.RemoveAll(candidate => !line.Follows(candidate.Rules));
                if (candidates.Count == 0)
                    break;
            }
            if (candidates.Count > 0)
                return [.. candidates.Select(candidate => candidate.Set)];
        }
        return [];
    }

    /// <summary>The evidence so far after each case, so that reading can stop once there is enough.</summary>
    public static IEnumerable<Evidence> GrowingEvidence(IReadOnlyList<Misreading> set, IEnumerable<PrintedLine> lines)
    {
        var without = set.Select(one => Misreading.RulesOf(set.Except([one]))).ToArray();
        var casesThatNeed = new int[set.Count];
        var cases = 0;
        foreach (var line in lines.DistinctBy(line => HashOfBoxes(line.Case)))
        {
            cases++;
            for (var i = 0; i < set.Count; i++)
                casesThatNeed[i] += line.Follows(without[i]) ? 0 : 1;
            yield return new Evidence(cases, [.. casesThatNeed]);
        }
    }

    /// <summary>
    /// A finding for each misreading of a set that gives every line, with a short case that needs it.
    /// </summary>
    public static IReadOnlyList<Finding> Findings(IReadOnlyList<Misreading> set, IEnumerable<PrintedLine> lines)
    {
        var findings = new List<Finding>();
        foreach (var misreading in set)
        {
            var others = Misreading.RulesOf(set.Except([misreading]));
            var best = lines.Where(line => !line.Follows(others) && !line.Follows(Rules.Jury))
                .Take(ExamplesCompared)
                .Select(line => new Answer(line.Case.ToCase(), line.Printed))
                .MinBy(answer => (!IsUnambiguous(answer.Case), CaseWriter.LineCount(answer.Case)));
            if (best is not null)
                findings.Add(new Finding(new Mistake.Known(misreading), new Counterexample([best])));
        }
        return findings;
    }

    private static bool IsUnambiguous(Case @case)
    {
        var hasValidTimes =
            @case.Travellers.All(t => t.Arrival < t.Deadline && t.Deadline.Minutes <= Contest.LastMinute);
        return hasValidTimes && !CaseView.Of(@case).HasEqualArrivals();
    }

    private static long HashOfBoxes(CaseView view)
    {
        var bags = view.Travellers.SelectMany(traveller => traveller.Bags.Take(BoxesHashed));
        var boxes = bags.Concat(view.Lockers.Take(BoxesHashed));
        var sizes = boxes.SelectMany(box => new[] { box.Height, box.Width, box.Depth });
        return sizes.Aggregate(0L, (hash, size) => hash * (Contest.Size + 1) + size);
    }

    private static IEnumerable<IReadOnlyList<Misreading>> Sets(int size, int first)
    {
        if (size == 0)
            return [[]];
        return from index in Enumerable.Range(first, Misreading.All.Count - first)
               from rest in Sets(size - 1, index + 1)
               select (IReadOnlyList<Misreading>)[Misreading.All[index], .. rest];
    }
}
