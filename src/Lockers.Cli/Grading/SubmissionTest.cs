using Lockers.Cli.Building;
using Lockers.Reports;
using Lockers.Reports.Grading;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Grading;

/// <summary>One submission to test, with the settings of its class.</summary>
internal sealed record Job(List<OwnFile> Files, TestSettings Settings);

/// <summary>Finds, builds and tests the versions of the program in one submission.</summary>
internal static class SubmissionTest
{
    public static TestResult Run(Job job)
    {
        try
        {
            using var copy = new WorkingCopy();
            copy.Fill(job.Files);
            return FindAndTest(copy, job.Settings);
        }
        catch (ObstacleException refusal)
        {
            return TestedVersion.Untested(refusal);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return TestedVersion.Untested(new LackException(BuildMessages.CannotCopy(exception.Message)));
        }
    }

    private static TestResult FindAndTest(WorkingCopy copy, TestSettings settings)
    {
        var quietly = new BuildSettings(TimeSpan.FromSeconds(settings.Seconds), Show: _ => { }, CancellationToken.None);
        var found = new ProgramSearch(copy, quietly).InAll();
        var tested = found.Versions.Select(version => new TestedVersion(version, settings, _ => { })).ToList();
        var versions = tested.ConvertAll(version => version.Result);
        var result = TestedVersion.ForAll(tested)?.Result ?? Disagreeing(versions);
        if (found.Broken.Count > 0)
            result = result.WithNote(Say(GradeMessages.PassedOver(found.Broken)));
        if (found.Doubtful.Count > 0)
            result = result.WithDoubt(Say(GradeMessages.MayBeAnotherVersion(found.Doubtful)));

        return result with { Candidates = versions.Count > 1 ? versions : null };
    }

    private static TestResult Disagreeing(List<TestResult> versions)
    {
        var note = Say(GradeMessages.VersionsDiffer(ClassText.Versions(versions)));
        var opening = Layout.Wrap(Say(GradeMessages.EachVersionFollows)) + "\n";
        var report = string.Join('\n', versions.Select(version => version.Report).Prepend(opening));
        return new TestResult(Outcome.NotTested, Findings: [], note, report)
        {
            Language = versions.DistinctBy(version => version.Language).Count() == 1 ? versions[0].Language : null,
            IsOurFailure = versions.Exists(version => version.IsOurFailure),
        };
    }
}
