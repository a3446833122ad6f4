using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>Orders findings. The simplest experiment comes first, since its mistake may cause the others.</summary>
internal static class FindingOrder
{
    public static List<Cause> SimplestFirst(IEnumerable<Cause> causes)
    {
        var ordered = causes.OrderBy(cause => ExperimentList.PositionOf(cause.Observation.Experiment)).ToList();
        PreferAShortCaseAboutOrder(ordered);
        return ordered;
    }

    public static List<Finding> WithTopicsTogether(List<Finding> findings) =>
        [.. findings.GroupBy(finding => finding.Topic).SelectMany(topic => topic)];

    /// <summary>
    /// Uses the order and the examples of the measured findings. A misreading that was not measured stays, at the end.
    /// </summary>
    public static List<Finding> InMeasuredOrder(IReadOnlyList<Finding> misreadings, List<Finding> measured)
    {
        var inBoth = measured.Where(finding => misreadings.Any(known => known.Mistake == finding.Mistake));
        return [.. inBoth.UnionBy(misreadings, finding => finding.Mistake)];
    }

    /// <summary>
    /// The first experiment shows a wrong order of answers with a long case. A later one may show it with a short one.
    /// </summary>
    private static void PreferAShortCaseAboutOrder(List<Cause> causes)
    {
        if (causes.Count == 0 || causes[0].Observation.Experiment.Id != ExperimentId.FirstCase)
            return;
        var shorter = causes.Skip(1).FirstOrDefault(cause => cause.Observation.Experiment.Topic == Topic.AnswerOrder);
        if (shorter is not null)
            causes[0] = shorter;
    }
}
