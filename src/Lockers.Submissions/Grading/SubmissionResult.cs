namespace Lockers.Submissions.Grading;

/// <summary>The result of testing one person's files.</summary>
/// <param name="Versions">Each version of the program. There are none if an obstacle came first.</param>
internal sealed record SubmissionResult(IReadOnlyList<ProgramResult> Versions)
{
    /// <summary>Why no program was found or could be tested.</summary>
    public Obstacle? Obstacle { get; private init; }

    /// <summary>The names of other work that does not build, or crashes.</summary>
    public IReadOnlyList<string> BrokenOtherExercises { get; init; } = [];

    /// <summary>The names of files that were not tested, and yet may be what is meant.</summary>
    public IReadOnlyList<string> Untested { get; init; } = [];

    /// <summary>The version that stands for all. Null if there is none, or if their results differ.</summary>
    public ProgramResult? Agreed => Versions.All(version => version.AgreesWith(Versions[0]))
        ? Versions.MinBy(version => version.Name.Length)
        : null;

    public Outcome Outcome =>
        Obstacle?.Kind == ObstacleKind.NoProgram ? Outcome.NoProgram : Agreed?.Outcome ?? Outcome.NotTested;

    public bool IsThisComputersFault =>
        Obstacle?.IsThisComputersFault ?? Versions.Any(version => version.IsThisComputersFault);

    public static SubmissionResult Blocked(Obstacle obstacle) => new(Versions: []) { Obstacle = obstacle };
}
