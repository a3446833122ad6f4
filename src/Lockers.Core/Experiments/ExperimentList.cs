using Lockers.Experiments.Groups;
using Lockers.Formats;

namespace Lockers.Experiments;

/// <summary>
/// The one list of experiments, the simplest first. Until their turn comes, sizes are cubes of one digit, times stay
/// within the hour, and travellers, deadlines, bags and lockers are listed in rising order: no mistake about those can
/// interfere.
/// </summary>
internal static class ExperimentList
{
    public static IReadOnlyList<Experiment> All { get; } =
    [
        .. Controls.Experiments,
        .. OneLocker.Experiments,
        .. Walking.Experiments,
        .. Fitting.Experiments,
        .. SeveralTravellers.Experiments,
        .. Queueing.Experiments,
        .. Times.Experiments,
    ];

    private static readonly Dictionary<ExperimentId, Experiment> ById = All.ToDictionary(experiment => experiment.Id);
    private static readonly Dictionary<ExperimentId, HashSet<ExperimentId>> Dependencies = FindDependencies();

    /// <summary>Exactly on time, so that one minute more shows.</summary>
    public static Case Repeated { get; } = Scenario.Parse("2 | 8:00-8:04 1");

    /// <summary>
    /// What the input starts with: one case three times, first with nothing before it, then after itself, and then
    /// after a later traveller who keeps a bag. If its answer changes, something has carried over.
    /// </summary>
    public static IReadOnlyList<Case> Opening { get; } =
        [Repeated, Repeated, Scenario.Parse("1 | 9:00-9:30 7"), Repeated];

    /// <summary>The experiments as one valid input.</summary>
    public static IReadOnlyList<Case> Cases => field ??=
    [
        .. Opening,
        .. All.SelectMany(experiment => experiment.Parsed)
            .OrderBy(scenario => scenario.IsNewer)
            .SelectMany(scenario => scenario.Cases)
            .DistinctBy(@case => CaseWriter.Text(@case)),
    ];

    /// <summary>The inputs of versions 1.2 and 1.1, which people may have kept.</summary>
    public static IEnumerable<IReadOnlyList<Case>> OfEarlierReleases => new Range[][]
    {
        [0..807],
        [4..13, 14..289, 292..527, 532..760, 762..807],
    }.Select(ranges => ranges.SelectMany(range => Cases.Take(range)).ToList());

    public static bool Contains(Case @case) =>
        Cases.Select(own => CaseWriter.Text(own)).Contains(CaseWriter.Text(@case));

    /// <summary>
    /// An experiment's index in the list. The order of the names in <see cref="ExperimentId"/> means nothing.
    /// </summary>
    public static int PositionOf(Experiment experiment) => All.TakeWhile(other => other != experiment).Count();

    public static Experiment Find(ExperimentId id) => ById[id];

    /// <summary>Whether a mistake in the rule of the second experiment may fail the first.</summary>
    public static bool DependsOn(Experiment experiment, Experiment other) =>
        Dependencies[experiment.Id].Contains(other.Id);

    private static Dictionary<ExperimentId, HashSet<ExperimentId>> FindDependencies()
    {
        var dependencies = new Dictionary<ExperimentId, HashSet<ExperimentId>>();
        foreach (var experiment in All)
        {
            var indirect = experiment.Needs.SelectMany(needed => dependencies[needed]);
            dependencies[experiment.Id] = [.. experiment.Needs, .. experiment.AlsoFailsWith, .. indirect];
        }
        return dependencies;
    }
}
