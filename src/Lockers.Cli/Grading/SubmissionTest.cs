using Lockers.Checking;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Reports.Grading;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;
using Lockers.Stressing;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Grading;

/// <summary>What every submission is tested with.</summary>
internal sealed record TestSettings(ulong Seed, int Runs, double Seconds);

/// <summary>One submission to test.</summary>
/// <param name="Entry">Its file or folder.</param>
/// <param name="Settings">Those of the class.</param>
/// <param name="IsAlone">Whether nothing else is being tested, so that a time-out can be believed.</param>
internal sealed record Job(Entry Entry, TestSettings Settings, bool IsAlone);

/// <summary>Builds and tests one submission.</summary>
internal sealed class SubmissionTest(Job job)
{
    private readonly TestSettings settings = job.Settings;
    private bool timedOutUnderLoad;

    private string Name => job.Entry.Name;

    private string FileName => Path.GetFileName(job.Entry.Path);

    public Submission Run()
    {
        SourceProgram? program = null;
        try
        {
            program = ProgramFinder.FindOne(job.Entry.Path, looksAround: false, FileName);
            return Test(program);
        }
        catch (MissingToolException missing)
        {
            return Untested(program, Outcome.DoesNotBuild, Say(missing.Reason)) with { LacksTool = true };
        }
        catch (Exception exception) when (exception is CommandException || FileError.Is(exception))
        {
            var why = exception is CommandException ours ? Say(ours.Reason) : exception.Message;
            return Untested(program, program is null ? Outcome.NoProgram : Outcome.Crash, why);
        }
        catch (OperationCanceledException)
        {
            return Untested(program, Outcome.Timeout, Say(StressMessages.TimeOut(settings.Seconds)));
        }
    }

    private Submission Test(SourceProgram program)
    {
        var language = program.Language.Id;
        using var build = new BuildFolder(program, show: _ => { }, CancellationToken.None);
        if (build.Build() is { } errors)
        {
            var firstError = BuildText.FirstError(errors);
            var text = Terminal.Render(
                writer => BuildText.Write(writer, errors, CommandToRepeat(settings.Seed), Locale.Language));
            return new Submission(Name, language, Outcome.DoesNotBuild, [], firstError, text);
        }

        var run = build.Start(TimeSpan.FromSeconds(settings.Seconds));
        var result =
            new StressTest(input => StopIfSlowUnderLoad(run(input)), _ => { }).Run(settings.Seed, settings.Runs);
        var failure = result.Failure;
        var outcome = timedOutUnderLoad ? Outcome.Timeout : Submission.OutcomeOf(failure);
        var findings = failure?.Findings.Select(finding => FindingRecord.Of(finding, Locale.Language)) ?? [];
        var report = Terminal.Render(writer => StressText.Write(writer, result, NextStep, Locale.Language));
        return new Submission(Name, language, outcome, [.. findings], NoteFor(result)?.In(Locale.Language), report);
    }

    private string NextStep(Failure failure) => $"{Say(GradeMessages.FixAndTest)}\n  {CommandToRepeat(failure.Seed)}";

    private string CommandToRepeat(ulong seed)
    {
        double? seconds = settings.Seconds == StressTest.UsualSeconds ? null : settings.Seconds;
        return RepeatCommand.For([BuildFolder.AsArgument(FileName)], seed, seconds, language: null);
    }

    private ProgramRun StopIfSlowUnderLoad(ProgramRun run)
    {
        timedOutUnderLoad |= run.Ending == Ending.TimedOut && !job.IsAlone;
        if (timedOutUnderLoad)
            throw new OperationCanceledException();
        return run;
    }

    private static Text? NoteFor(StressResult result)
    {
        if (result.Failure is not { } failure)
            return result.Oddities.Count == 0 ? null : Text.Join(" ", [.. result.Oddities.Select(StressMessages.Note)]);

        return failure.First.Run.EndedWell ? failure.Advise() : Text.Join(" ", failure.Summary(), failure.Advise()!);
    }

    private Submission Untested(SourceProgram? program, Outcome outcome, string why) =>
        Submission.Untested(Name, program?.Language.Id, outcome, why);
}
