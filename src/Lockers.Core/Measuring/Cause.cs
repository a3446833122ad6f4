namespace Lockers.Measuring;

/// <summary>A scenario that fails, and what is blamed for it.</summary>
/// <param name="Observation">The failing scenario, with the program's answers.</param>
/// <param name="Hypothesis">The wrong costs that are assumed along with it.</param>
/// <param name="Cost">The wrong cost that is blamed. If this is null, the experiment's rule is blamed.</param>
internal sealed record Cause(Observation Observation, Hypothesis Hypothesis, WrongCost? Cost = null)
{
    /// <summary>
    /// The broken rules of the best hypothesis, which comes first, and the wrong costs that all of them share.
    /// </summary>
    public static List<Cause> Identify(List<Hypothesis> hypotheses)
    {
        var best = hypotheses[0];
        var agreed = best.Costs.Where(wrong => hypotheses.All(other => other.Costs.All.Contains(wrong)));
        return [.. Rules(best), .. Costs(best, agreed)];
    }

    private static IEnumerable<Cause> Rules(Hypothesis best) =>
        best.BrokenRules.Where(observation => !best.MayBeASideEffect(observation))
            .Select(observation => new Cause(observation, best));

    private static IEnumerable<Cause> Costs(Hypothesis best, WrongCosts agreed)
    {
        foreach (var wrong in agreed.All)
        {
            var supporting = best.ObservationsSupporting(wrong.Cost).ToList();
            if (supporting.Exists(observation => observation.Measured!.Value.IsExact))
                yield return new Cause(supporting[0], best, wrong);
        }
    }
}
