using Lockers.Checking;
using Lockers.Languages;
using Lockers.Reports.Json;
using Lockers.Reports.PlainText;
using Lockers.Submissions;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Grading;

/// <summary>Puts the result of a submission into words: a note for the teacher, and a report for the student.</summary>
internal sealed class ResultWriter(Language language)
{
    private const int MostNamesLeftOut = 8;

    private readonly StudentReport reports = new(language);

    /// <summary>Null if no file was left out.</summary>
    public static Text? LeftOut(IReadOnlyList<string> files)
    {
        var names = files.Count > MostNamesLeftOut ? files.Take(MostNamesLeftOut).Append("...") : files;
        return files.Count == 0 ? null : ResultMessages.LeftOut(string.Join(", ", names));
    }

    public ResultView Describe(SubmissionResult result)
    {
        var versions = result.Versions.Select(Describe).ToList();
        var view = result switch
        {
            { Obstacle: { } obstacle } => Blocked(obstacle),
            { Agreed: { } agreed } => versions[result.Versions.ToList().IndexOf(agreed)],
            _ => Disagreeing(versions),
        };

        if (result.BrokenOtherExercises.Count > 0)
            view = view.WithNote(Say(ResultMessages.PassedOver(result.BrokenOtherExercises)));
        if (result.Untested.Count > 0)
            view = view.WithDoubt(Say(ResultMessages.MayBeAnotherVersion(result.Untested)));
        return view with
        {
            Outcome = result.Outcome,
            Candidates = versions.Count > 1 ? versions : null,
            IsThisComputersFault = result.IsThisComputersFault,
        };
    }

    /// <summary>For a program that killed the process that was testing it.</summary>
    public ResultView EndedTheTest()
    {
        var crash = Say(ResultMessages.EndedTheTest);
        return new ResultView(Outcome.Crash, Findings: [], crash, Report: $"{crash}\n");
    }

    private ResultView Describe(ProgramResult program)
    {
        var view = program switch
        {
            { Obstacle: { } obstacle } => Blocked(obstacle),
            { Stress: { } stress } => Tested(program, stress),
            _ => NotBuilt(program),
        };

        if (program.MissingDependency is { } missing)
            view = view with { Note = $"{Say(ResultMessages.NotFound(missing))} {view.Note}" };

        var heading = Say(ReportMessages.Tested(Diagnostic.Escape(program.Name)));
        if (LeftOut(program.LeftOut) is { } leftOut)
        {
            heading += $"\n{Layout.WrapSafely(Say(leftOut))}";
            view = view.WithNote(Say(leftOut));
        }

        return view with
        {
            Outcome = program.Outcome,
            Program = program.Name,
            Language = program.Language,
            LeftOut = program.LeftOut,
            Report = $"{heading}\n\n{view.Report}",
        };
    }

    private ResultView Blocked(Obstacle obstacle)
    {
        var wording = ObstacleText.Of(obstacle);
        var report = obstacle.Kind == ObstacleKind.NoProgram
            ? ResultMessages.NothingToTest(wording.Fact)
            : ResultMessages.NotTested(wording.Fact);
        return new ResultView(
            Outcome.NotTested, Findings: [], Say(wording.InFull()), Layout.WrapSafely(Say(report)) + "\n");
    }

    private ResultView Disagreeing(List<ResultView> versions)
    {
        var note = Say(ResultMessages.VersionsDiffer(ClassText.Versions(versions)));
        var opening = Layout.Wrap(Say(ResultMessages.EachVersionFollows)) + "\n";
        var report = string.Join('\n', versions.Select(version => version.Report).Prepend(opening));
        return new ResultView(Outcome.NotTested, Findings: [], note, report)
        {
            Language = versions.DistinctBy(version => version.Language).Count() == 1 ? versions[0].Language : null,
        };
    }

    private ResultView NotBuilt(ProgramResult program)
    {
        var failure = new BuildFailure(program.BuildErrors!, program.Tool!);
        var note = WithTheTool(BuildText.FirstError(failure.Errors), program);
        return new ResultView(Outcome.DoesNotBuild, Findings: [], note, reports.NotBuilt(failure));
    }

    private ResultView Tested(ProgramResult program, StressResult stress)
    {
        var judgement = Judgement.Of(stress) with { Warnings = program.Warnings };
        var view = new ResultView(
            program.Outcome,
            [.. judgement.Findings.Select(finding => FindingRecord.Of(finding, language))],
            NoteFor(program, judgement, stress.Failure),
            reports.Tested(program, judgement))
        {
            Score = program.Score,
        };
        if (program.StateHidesMistakes)
            view = view.WithDoubt(Say(ResultMessages.AlsoWrongAlone));
        return program.HasFewCasesRight
            ? view.WithDoubt(Say(ResultMessages.FewRight(program.Score!.CasesRight, Score.Cases)))
            : view;
    }

    /// <summary>What we saw besides the findings, without any advice.</summary>
    private string? NoteFor(ProgramResult program, Judgement judgement, Failure? failure)
    {
        if (failure is null)
            return null;

        if (failure.IsOnlyAboutSize)
            return Say(ResultMessages.OnlyOnLargeInputs(failure.First.Describe()));

        var run = failure.Smallest.Run;
        if (!run.EndedWell)
            return WithTheTool($"{Say(run.Describe())} {ErrorText.Headline(run.Errors)}", program);
        if (program.Score is not null)
            return judgement.Findings.Count > 0 ? null : Say(judgement.Summary).Replace('\n', ' ');

        var printed = ErrorText.Headline(run.Output);
        if (printed == "")
            return WithTheTool($"{Say(ResultMessages.PrintsNothing)} {ErrorText.Headline(run.Errors)}", program);

        var ignoresInput = failure.Symptom == Symptom.IgnoresInput;
        return Say(ignoresInput ? ResultMessages.PrintsTheSame(printed) : ResultMessages.PrintsNoVerdicts(printed));
    }

    private static string WithTheTool(string error, ProgramResult program) =>
        $"{error.TrimEnd()} ({Diagnostic.Escape(program.Tool!)})";

    private string Say(Text text) => text.In(language);
}
