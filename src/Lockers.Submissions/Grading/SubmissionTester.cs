using Lockers.Checking;
using Lockers.Languages;
using Lockers.Submissions.Discovery;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Grading;

/// <summary>
/// Finds, builds and tests the program in one person's files. Both stress and grade come through here.
/// </summary>
/// <param name="computer">Runs the compilers and the programs.</param>
/// <param name="settings">What each version is tested with.</param>
/// <param name="interrupted">Ends the test with an <see cref="OperationCanceledException"/>.</param>
internal sealed class SubmissionTester(Computer computer, TestSettings settings, CancellationToken interrupted)
{
    /// <summary>Is told of each command that builds or starts a program.</summary>
    public Action<CommandPurpose, string[]> OnCommand { get; init; } = (_, _) => { };

    /// <summary>Is told how far the test of a version has come.</summary>
    public Action<Text> OnProgress { get; init; } = _ => { };

    public IReadOnlyList<ProgrammingLanguage> Languages { get; init; } = FileKinds.Languages;

    private RunSettings RunSettings => new(computer, TimeSpan.FromSeconds(settings.Seconds), interrupted);

    public SubmissionResult Test(IReadOnlyList<SourceFile> files) => FindAndTest(context =>
    {
        context.Copy.Fill(files);
        return new ProgramSearch(context, Languages).InAllFiles();
    });

    /// <summary>Tests the program of a source file or a project on disk.</summary>
    public SubmissionResult TestNamedFile(string path) => FindAndTest(context => NamedFile.FindProgram(path, context));

    /// <summary>Tests a command that the user gave, which needs no finding or building.</summary>
    /// <exception cref="ObstacleException">The command cannot be started.</exception>
    public StressResult TestCommand(string[] words)
    {
        var program = new UserProgram(new Command(words) { HasAMemoryLimit = true }, RunSettings, ErrorReader.SignsIn);
        return Stress(program.Run);
    }

    private SubmissionResult FindAndTest(Func<BuildContext, Found> find)
    {
        try
        {
            using var copy = new WorkingCopy();
            try
            {
                var found = find(new BuildContext(copy, RunSettings, OnCommand));
                var needsAScore = settings.WantsAScore || found.Versions.Count > 1;
                return new SubmissionResult([.. found.Versions.Select(version => Test(version, needsAScore))])
                {
                    BrokenOtherExercises = found.BrokenOtherExercises,
                    Untested = found.Untested,
                };
            }
            finally
            {
                // A process that is still running could keep the copy from being removed.
                Orphans.KillAll();
            }
        }
        catch (ObstacleException exception)
        {
            return SubmissionResult.Blocked(exception.Obstacle);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return SubmissionResult.Blocked(new Obstacle(ObstacleKind.CannotCopy, Detail: exception.Message));
        }
    }

    private ProgramResult Test(Candidate program, bool needsAScore)
    {
        var result = new ProgramResult(program.Name, program.Language.Id);
        if (program.Obstacle is { } obstacle)
            return result with { Obstacle = obstacle };

        var stress = program.IsBuilt ? Stress(program.Run) : null;
        var failure = stress?.Failure;
        var crashesOrHangs = failure is { First.Run.EndedWell: false, WasCutShort: false };
        if ((stress is null || crashesOrHangs) && ControlRun.Check(program) is { } ofThisComputer)
            return result with { Obstacle = ofThisComputer };

        var score = stress is not null && needsAScore ? Score.Of(program.RunWithTheWholeTimeLimit, stress) : null;
        var givesNoAnswers = stress is null || (failure is not null && score is null);
        var mayBeTheTool = givesNoAnswers || failure is { Smallest.Run.EndedWell: false };
        var errors = program.Errors ?? failure?.First.Run.Errors ?? "";
        return result with
        {
            Stress = stress,
            Score = score,
            BuildErrors = program.Errors,
            Warnings = failure is null ? null : program.Warnings,
            LeftOut = [.. program.LeftOut.Select(file => file.Name).Order(StringComparer.Ordinal)],
            MissingDependency = givesNoAnswers ? ErrorReader.MissingDependencyIn(errors) : null,
            Tool = mayBeTheTool && (stress is null || needsAScore) ? program.Language.VersionOn(computer) : null,
        };
    }

    private StressResult Stress(Func<string, ProgramRun> program) =>
        new StressTest(program, OnProgress) { Clock = computer.Clock }.Run(settings.Seed, settings.Runs);
}
