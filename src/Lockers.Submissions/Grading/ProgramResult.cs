using Lockers.Checking;
using Lockers.Measuring;

namespace Lockers.Submissions.Grading;

/// <summary>The verdict of a submission. Its name in JSON is made from the name here.</summary>
internal enum Outcome { Right, Wrong, Layout, Crash, Timeout, DoesNotBuild, NoProgram, NotTested }

/// <summary>The result of testing one version of a program.</summary>
/// <param name="Name">The main file or the project, plus any helper files that tell this version from others.</param>
/// <param name="Language">The id of its programming language.</param>
internal sealed record ProgramResult(string Name, string Language)
{
    // One slip can spoil more cases than this, and a guess can get some right.
    private const int FewestCasesToTrust = 40;

    /// <summary>Why there is nothing to say about the program, if so.</summary>
    public Obstacle? Obstacle { get; init; }

    /// <summary>What the compiler printed, if the program does not build.</summary>
    public string? BuildErrors { get; init; }

    /// <summary>The compiler's warnings, if the program builds but fails.</summary>
    public string? Warnings { get; init; }

    /// <summary>
    /// The compiler or interpreter and its version, if the program fails to build, crashes or is silent.
    /// </summary>
    public string? Tool { get; init; }

    /// <summary>The sources without which it was built, because the build of all of them fails.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>Null if it was never run.</summary>
    public StressResult? Stress { get; init; }

    /// <summary>Null if it answered no case, or if no score was asked for.</summary>
    public Score? Score { get; init; }

    /// <summary>A module, package or header that was not found. It may be misspelt, or not be installed here.</summary>
    public string? MissingDependency { get; init; }

    public bool IsThisComputersFault => Obstacle?.IsThisComputersFault ?? Stress?.Failure?.WasOnlySlow ?? false;

    /// <summary>Whether so few cases are right, for reasons that we cannot explain, that a person must judge.</summary>
    public bool HasFewCasesRight => Score is { CasesRight: < FewestCasesToTrust, IsExplained: false };

    /// <summary>
    /// Whether cases also go wrong on their own, while all that we found is state that carries over between cases. That
    /// state spoils the experiments, so it may hide any number of mistakes.
    /// </summary>
    public bool StateHidesMistakes => Score is { CasesRight: < Score.Cases }
        && Stress?.Failure?.Findings is [{ Mistake: Mistake.KeepsState }];

    public Outcome Outcome
    {
        get
        {
            if (Obstacle is not null || MissingDependency is not null || IsThisComputersFault)
                return Outcome.NotTested;
            return Stress is null ? Outcome.DoesNotBuild : OutcomeOf(Stress.Failure);
        }
    }

    private IEnumerable<string> Topics => Stress?.Failure?.Findings.Select(finding => finding.Topic).Distinct() ?? [];

    /// <summary>Whether a mark would be the same for both.</summary>
    public bool AgreesWith(ProgramResult other) =>
        Outcome == other.Outcome && Score == other.Score && Topics.SequenceEqual(other.Topics);

    private static Outcome OutcomeOf(Failure? failure) => failure switch
    {
        null => Outcome.Right,
        { NotStarted: StartFailure.DoesNotCompile } => Outcome.DoesNotBuild,
        { First.Run.Ending: Ending.TimedOut } => Outcome.Timeout,
        { First.Run.Ending: Ending.TooMuchOutput } => Outcome.Wrong,
        { First.Run.EndedWell: false } => Outcome.Crash,
        { First.Report.Verdict: Verdict.Layout } => Outcome.Layout,
        _ => Outcome.Wrong,
    };
}
