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

/// <summary>One submission to test.</summary>
/// <param name="Download">The folder or the zip that holds it.</param>
/// <param name="Entry">Its files.</param>
/// <param name="Settings">Those of the class.</param>
/// <param name="IsAlone">Whether nothing else is being tested, so that a time-out can be believed.</param>
internal sealed record Job(string Download, Entry Entry, TestSettings Settings, bool IsAlone)
{
    public Submission Untested(Outcome outcome, Text why) =>
        Submission.Untested(Entry.Name, Entry.Student, outcome, Say(why));
}

/// <summary>
/// Finds, builds and tests the program of one submission. What is not its author's fault is not a mark.
/// </summary>
internal sealed class SubmissionTest(Job job)
{
    private readonly TestSettings settings = job.Settings;

    public Submission Run()
    {
        try
        {
            using var copy = new WorkingCopy();
            new Download(job.Download, ours: []).CopyTo(copy, job.Entry);
            copy.OpenZips();
            return FindAndTest(copy);
        }
        catch (SlowUnderLoadException)
        {
            return job.Untested(Outcome.Timeout, StressMessages.TimeOut(settings.Seconds));
        }
        catch (NoProgramException none)
        {
            return job.Untested(Outcome.NoProgram, none.Reason);
        }
        catch (DoubtException doubt)
        {
            return job.Untested(Outcome.NotTested, Text.Join(" ", doubt.Doubt, GradeMessages.ChooseAndTest));
        }
        catch (LackException lack)
        {
            return Lacking(lack.Reason) with { Language = lack.Language?.Id };
        }
        catch (CommandException refusal)
        {
            return job.Untested(Outcome.NotTested, refusal.Reason);
        }
        catch (Exception exception) when (FileError.Is(exception) || exception is InvalidDataException)
        {
            return job.Untested(Outcome.NotTested, GradeMessages.CannotCopy(exception.Message));
        }
    }

    private Submission FindAndTest(WorkingCopy copy)
    {
        var search = new ProgramSearch(copy, settings, show: _ => { }, CancellationToken.None) { Watch = StopIfSlow };
        var program = search.InAll(job.Entry.Name, job.Entry.MayBeOtherWork);
        var submission = program.Run is null ? NotBuilt(program) : Test(program);
        if (submission.Outcome is not (Outcome.Right or Outcome.NotTested) && search.Untried is { } untried)
            submission = Lacking(GradeMessages.MayBeAnother(program.File.Name, untried));

        var broken = search.Broken.FindAll(name => name != program.File.Name);
        var tested = Say(ReportMessages.Tested(Diagnostic.Escape(program.File.Name)));
        return submission with
        {
            Program = program.File.Name,
            Language = program.Language.Id,
            Warning = broken.Count == 0 ? null : Say(GradeMessages.PassedOver(program.File.Name, broken)),
            Report = $"{tested}\n{submission.Report}",
        };
    }

    private Submission NotBuilt(Candidate program)
    {
        if (program.LackToBuild is { } lack)
            return Lacking(lack);

        var failure = new BuildFailure(program.Errors!, program.Compiler, Lack: null);
        var again = CommandToRepeat(program, settings.Seed);
        var report = Terminal.Render(writer => BuildText.Write(writer, failure, again, Locale.Language));
        var note = BuildText.InOneLine(failure);
        return new Submission(job.Entry.Name, job.Entry.Student, Outcome.DoesNotBuild, [], note, report);
    }

    private Submission Test(Candidate program)
    {
        var result = new StressTest(program.Run!, _ => { }).Run(settings.Seed, settings.Runs);
        if (result.Failure is { } failed && program.LackIn(failed.First) is { } lack)
            return Lacking(lack);

        var judgement = Judgement.Of(result);
        return new Submission(
            job.Entry.Name,
            job.Entry.Student,
            Submission.OutcomeOf(result.Failure),
            [.. judgement.Findings.Select(finding => FindingRecord.Of(finding, Locale.Language))],
            judgement.InOneLine()?.In(Locale.Language),
            Terminal.Render(writer => StressText.Write(writer, result, NextStep, Locale.Language)));

        string NextStep(Failure failure) =>
            $"{Say(GradeMessages.FixAndTest)}\n  {CommandToRepeat(program, failure.Seed)}";
    }

    private Submission Lacking(Text lack) => job.Untested(Outcome.NotTested, lack) with { LacksSomething = true };

    /// <summary>For a student who has the files unpacked, in the folder that holds the program.</summary>
    private string CommandToRepeat(Candidate program, ulong seed)
    {
        double? seconds = settings.Seconds == StressTest.UsualSeconds ? null : settings.Seconds;
        var file = Path.GetFileName(program.File.Name);
        return RepeatCommand.For([file.StartsWith('-') ? $"./{file}" : file], seed, seconds, language: null);
    }

    /// <summary>The grader then tests it again, when nothing else runs.</summary>
    private void StopIfSlow(ProgramRun run)
    {
        if (run.Ending == Ending.TimedOut && !job.IsAlone)
            throw new SlowUnderLoadException();
    }

    private sealed class SlowUnderLoadException : Exception;
}
