using Lockers.Checking;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;
using Lockers.Stressing;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Grading;

/// <summary>One version of a program after its test. What is not its author's fault is not a mark.</summary>
internal sealed class TestedVersion
{
    private readonly TestSettings settings;

    /// <summary>Runs the test.</summary>
    public TestedVersion(Candidate program, TestSettings settings, Action<Text> progress)
    {
        this.settings = settings;
        Program = program;
        Refusal = program.Refusal;
        if (Refusal is not null)
            return;

        if (program.IsBuilt)
            Stress = new StressTest(program.Run, progress).Run(settings.Seed, settings.Runs);

        var crashesOrHangs = Stress?.Failure is { First.Run.EndedWell: false, WasCutShort: false };
        if (!program.IsBuilt || crashesOrHangs)
            Refusal = Control.Run(program);
    }

    public Candidate Program { get; }

    /// <summary>Why there is nothing to say about the program, if so.</summary>
    public ObstacleException? Refusal { get; }

    /// <summary>Null if it does not build.</summary>
    public StressResult? Stress { get; }

    /// <summary>Those of the compiler, which are of interest only if the program fails.</summary>
    public string? Warnings => Stress?.Failure is null ? null : Program.Warnings;

    public BuildFailure BuildFailure =>
        new(Program.Errors!, Program.Builder.Version ?? Program.Builder.Tool, Program.LackToBuild?.InFull());

    public TestResult Result => field ??= Judge() with { Program = Program.Name, Language = Program.Main.Language!.Id };

    /// <summary>For a test that never came to an end.</summary>
    public static TestResult Untested(ObstacleException refusal)
    {
        var hasNoProgram = refusal is NoProgramException;
        var fact = refusal.Obstacle.Fact;
        var report = hasNoProgram ? GradeMessages.NothingToTest(fact) : GradeMessages.NotTested(fact);
        var outcome = hasNoProgram ? Outcome.NoProgram : Outcome.NotTested;
        return new TestResult(outcome, Findings: [], Say(refusal.Reason), Layout.WrapSafely(Say(report)) + "\n")
        {
            IsOurFailure = refusal is LackException,
        };
    }

    /// <summary>The one that stands for all, or null if they do not agree.</summary>
    public static TestedVersion? ForAll(IReadOnlyList<TestedVersion> versions)
    {
        var agree = versions.Skip(1).All(version => version.Result.AgreesWith(versions[0].Result));
        return agree ? versions.MinBy(version => version.Program.Name.Length) : null;
    }

    private TestResult Judge()
    {
        if (Refusal is not null)
            return Untested(Refusal);
        if (Lack() is { } lack)
            return Untested(new LackException(lack));

        return Stress is null ? NotBuilt() : Judge(Stress);
    }

    private Obstacle? Lack() => Stress switch
    {
        null => Program.LackToBuild,
        { Failure: null } => null,
        { Failure: { Symptom: Symptom.DoesNotRepeat, First.Run.Ending: Ending.TimedOut } } =>
            GradeMessages.TimeOutDoesNotRepeat,
        { Failure: var failure } => Program.LackIn(failure.First.Run),
    };

    private TestResult NotBuilt()
    {
        var again = CommandToRepeat(settings.Seed);
        var report = Terminal.Render(writer => BuildText.Write(writer, BuildFailure, again, Locale.Language));
        return new TestResult(Outcome.DoesNotBuild, Findings: [], BuildText.InOneLine(BuildFailure), report)
        {
            Score = Score.Nothing(settings.Runs),
        };
    }

    private TestResult Judge(StressResult stress)
    {
        // The student did not choose the options.
        var judgement = Judgement.Of(stress) with { AdviceOnTheCommand = null, Warnings = Warnings };
        return new TestResult(
            TestResult.OutcomeOf(stress.Failure),
            [.. judgement.Findings.Select(finding => FindingRecord.Of(finding, Locale.Language))],
            judgement.InOneLine()?.In(Locale.Language),
            Terminal.Render(writer => StressText.Write(writer, judgement, stress.Failure, NextStep, Locale.Language)))
        {
            Score = Score.Of(Program.Run, stress),
        };

        string NextStep(Failure failure) => $"{Say(GradeMessages.FixAndTest)}\n  {CommandToRepeat(failure.Seed)}";
    }

    /// <summary>For a student who has the files unpacked, in the folder that holds the program.</summary>
    private string CommandToRepeat(ulong seed)
    {
        double? seconds = settings.Seconds == StressTest.UsualSeconds ? null : settings.Seconds;
        var file = Path.GetFileName(Program.Main.Name);
        var argument = file.StartsWith('-') ? $"./{file}" : file;
        return RepeatCommand.For(Ourselves.Name, [argument], seed, seconds, settings.Language);
    }
}
