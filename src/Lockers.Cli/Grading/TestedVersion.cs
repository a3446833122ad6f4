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
    // One slip can spoil more cases than this, and a guess can get some right.
    private const int FewestCasesToTrust = 40;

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

    public BuildFailure BuildFailure => new(Program.Errors!, Tool);

    private string Tool => Program.Builder.Toolchain.Version;

    public TestResult Result => field ??= WithItsName(Judge());

    public static string NoScore => Layout.Wrap(Say(GradeMessages.NoScore));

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

    private TestResult WithItsName(TestResult result) => result with
    {
        Program = Program.Name,
        Language = Program.Main.Language!.Id,
        Report = $"{Say(ReportMessages.Tested(Diagnostic.Escape(Program.Name)))}\n{result.Report}",
    };

    private TestResult Judge()
    {
        if (Refusal is not null)
            return Untested(Refusal);

        var result = Stress is null ? NotBuilt() : Judge(Stress);
        var errors = Program.Errors ?? Stress?.Failure?.First.Run.Errors ?? "";
        var mayBeOurFault = Stress?.Failure?.WasOnlySlow == true
            || (result.Score is null && Program.Builder.Toolchain.LacksSomething(errors));
        return mayBeOurFault ? result with { Outcome = Outcome.NotTested, IsOurFailure = true } : result;
    }

    private TestResult NotBuilt()
    {
        var again = CommandToRepeat(settings.Seed);
        var report = Terminal.Render(writer => BuildText.Write(writer, BuildFailure, again, Locale.Language));
        var note = WithTheTool(BuildText.FirstError(Program.Errors!));
        return new TestResult(Outcome.DoesNotBuild, Findings: [], note, $"{NoScore}\n\n{report}");
    }

    private TestResult Judge(StressResult stress)
    {
        var judgement = Judgement.Of(stress) with { Warnings = Warnings };
        var report =
            Terminal.Render(writer => StressText.Write(writer, judgement, stress.Failure, NextStep, Locale.Language));
        var score = Score.Of(Program.Run, stress);
        var result = new TestResult(
            TestResult.OutcomeOf(stress.Failure),
            [.. judgement.Findings.Select(finding => FindingRecord.Of(finding, Locale.Language))],
            ForTheTeacher(judgement, stress.Failure, score),
            $"{HowItWasCounted(score, stress)}\n\n{report}")
        {
            Score = score,
        };
        var isLow = score?.CasesRight < FewestCasesToTrust;
        return isLow ? result.WithDoubt(Say(GradeMessages.FewRight(score!.CasesRight, Score.Cases))) : result;

        string NextStep(Failure failure) => $"{Say(GradeMessages.FixAndTest)}\n  {CommandToRepeat(failure.Seed)}";
    }

    private static string HowItWasCounted(Score? score, StressResult stress)
    {
        if (score is null)
            return NoScore;

        return Layout.Wrap(Say(stress.Failure is null
            ? GradeMessages.FullScore(Score.Cases)
            : GradeMessages.Scored(score.CasesRight, Score.Cases, stress.Seed)));
    }

    /// <summary>What was seen beside the findings, without advice.</summary>
    private string? ForTheTeacher(Judgement judgement, Failure? failure, Score? score)
    {
        if (failure is null)
            return null;

        var run = failure.Smallest.Run;
        if (!run.EndedWell)
            return WithTheTool($"{Say(run.Describe())} {ErrorText.Headline(run.Errors)}".TrimEnd());
        if (score is not null)
            return judgement.Findings.Count > 0 ? null : Say(judgement.Summary).Replace('\n', ' ');

        var printed = ErrorText.Headline(run.Output);
        if (printed == "")
            return WithTheTool($"{Say(GradeMessages.PrintsNothing)} {ErrorText.Headline(run.Errors)}".TrimEnd());

        var ignoresInput = failure.Symptom == Symptom.IgnoresInput;
        return Say(ignoresInput ? GradeMessages.PrintsTheSame(printed) : GradeMessages.PrintsNoVerdicts(printed));
    }

    private string WithTheTool(string error) => $"{error} ({Diagnostic.Escape(Tool)})";

    /// <summary>For a student who has the files unpacked, in the folder that holds the program.</summary>
    private string CommandToRepeat(ulong seed)
    {
        double? seconds = settings.Seconds == StressTest.UsualSeconds ? null : settings.Seconds;
        var file = Path.GetFileName(Program.Builder.Main.Name);
        var argument = file.StartsWith('-') ? $"./{file}" : file;
        return RepeatCommand.For(Ourselves.Name, [argument], seed, seconds, settings.Language);
    }
}
