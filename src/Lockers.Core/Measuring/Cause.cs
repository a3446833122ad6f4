namespace Lockers.Measuring;

/// <summary>A scenario that fails, and what is blamed for it.</summary>
/// <param name="Seen">The scenario.</param>
/// <param name="Hypothesis">What else is supposed to be wrong.</param>
/// <param name="Cost">The wrong cost that is blamed. Without one, the rule of the experiment is.</param>
internal sealed record Cause(Observation Seen, Hypothesis Hypothesis, WrongCost? Cost = null)
{
    /// <summary>What the answers single out. The best hypothesis comes first, and then its rivals.</summary>
    public static List<Cause> SingledOut(List<Hypothesis> rivals)
    {
        var best = rivals[0];
        var agreed = best.Costs.Where(wrong => rivals.All(rival => rival.Costs.All.Contains(wrong)));
        return [.. Rules(best), .. Costs(best, agreed)];
    }

    private static IEnumerable<Cause> Rules(Hypothesis best) =>
        best.BrokenRules.Where(seen => !best.MayBeMisplaced(seen)).Select(seen => new Cause(seen, best));

    private static IEnumerable<Cause> Costs(Hypothesis best, WrongCosts agreed)
    {
        foreach (var wrong in agreed.All)
        {
            var supporting = best.Supporting(wrong.Cost).ToList();
            if (supporting.Exists(seen => seen.Measured!.Value.IsExact))
                yield return new Cause(supporting[0], best, wrong);
        }
    }
}
